// Model-translated.
import type { PanelMessages } from './index.js';

export default {
  visitedCount: { one: '{count} páxina vista de {total}', other: '{count} páxinas vistas de {total}' },
  searchCourse: 'Buscar no curso',
  searchResults: { one: '{count} páxina atopada', other: '{count} páxinas atopadas' },
  searchNothing: 'Non hai resultados para «{query}».',
  textSize: 'Tamaño do texto',
  smaller: 'Reducir o texto',
  larger: 'Aumentar o texto',
  easyFont: 'Letra de lectura fácil',
  printPage: 'Imprimir esta páxina',
  printCourse: 'Imprimir todo o curso',
  about: 'Sobre este curso',
  author: 'Autoría',
  language: 'Idioma',
  downloadCourse: 'Descargar o ficheiro do curso',
  totalScore: 'Puntuación: {score} %',
  startOver: 'Comezar de novo',
  startOverQuestion: 'Borrar as túas respostas, puntuacións e páxinas visitadas?',
  cancel: 'Cancelar',
  coursePassed: 'Superado',
  courseNotPassed: 'Aínda non superado',
} satisfies PanelMessages;
