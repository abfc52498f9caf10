// Model-translated.
import type { PanelMessages } from './index.js';

export default {
  visitedCount: { one: '{count} página vista de {total}', other: '{count} páginas vistas de {total}' },
  searchCourse: 'Buscar en el curso',
  searchResults: { one: '{count} página encontrada', other: '{count} páginas encontradas' },
  searchNothing: 'No hay resultados para «{query}».',
  textSize: 'Tamaño del texto',
  smaller: 'Reducir el texto',
  larger: 'Aumentar el texto',
  easyFont: 'Letra de fácil lectura',
  printPage: 'Imprimir esta página',
  printCourse: 'Imprimir todo el curso',
  about: 'Acerca de este curso',
  author: 'Autoría',
  language: 'Idioma',
  downloadCourse: 'Descargar el archivo del curso',
  totalScore: 'Puntuación: {score} %',
  startOver: 'Empezar de nuevo',
  startOverQuestion: '¿Borrar tus respuestas, puntuaciones y páginas visitadas?',
  cancel: 'Cancelar',
  coursePassed: 'Superado',
  courseNotPassed: 'Aún no superado',
} satisfies PanelMessages;
