// Model-translated.
import type { PanelMessages } from './index.js';

export default {
  visitedCount: { one: '{count} página vista de {total}', other: '{count} páginas vistas de {total}' },
  searchCourse: 'Pesquisar no curso',
  searchResults: { one: '{count} página encontrada', other: '{count} páginas encontradas' },
  searchNothing: 'Sem resultados para «{query}».',
  textSize: 'Tamanho do texto',
  smaller: 'Diminuir o texto',
  larger: 'Aumentar o texto',
  easyFont: 'Letra de leitura fácil',
  printPage: 'Imprimir esta página',
  printCourse: 'Imprimir todo o curso',
  about: 'Sobre este curso',
  author: 'Autoria',
  language: 'Idioma',
  downloadCourse: 'Transferir o ficheiro do curso',
  totalScore: 'Pontuação: {score} %',
  startOver: 'Recomeçar',
  startOverQuestion: 'Apagar as suas respostas, pontuações e páginas visitadas?',
  cancel: 'Cancelar',
  coursePassed: 'Aprovado',
  courseNotPassed: 'Ainda não aprovado',
} satisfies PanelMessages;
