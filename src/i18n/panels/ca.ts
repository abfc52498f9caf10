// Model-translated.
import type { PanelMessages } from './index.js';

export default {
  visitedCount: { one: '{count} pàgina vista de {total}', other: '{count} pàgines vistes de {total}' },
  searchCourse: 'Cerca al curs',
  searchResults: { one: '{count} pàgina trobada', other: '{count} pàgines trobades' },
  searchNothing: 'No hi ha resultats per a «{query}».',
  textSize: 'Mida del text',
  smaller: 'Redueix el text',
  larger: 'Augmenta el text',
  easyFont: 'Lletra de lectura fàcil',
  printPage: 'Imprimeix aquesta pàgina',
  printCourse: 'Imprimeix tot el curs',
  about: 'Quant a aquest curs',
  author: 'Autoria',
  language: 'Idioma',
  downloadCourse: 'Baixa el fitxer del curs',
  totalScore: 'Puntuació: {score} %',
  startOver: 'Torna a començar',
  startOverQuestion: 'Vols esborrar les respostes, les puntuacions i les pàgines visitades?',
  cancel: 'Cancel·la',
  coursePassed: 'Superat',
  courseNotPassed: 'Encara no superat',
} satisfies PanelMessages;
