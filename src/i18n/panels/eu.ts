// Model-translated.
import type { PanelMessages } from './index.js';

export default {
  visitedCount: { one: 'Orri {count} ikusita, guztira {total}', other: '{count} orri ikusita, guztira {total}' },
  searchCourse: 'Bilatu ikastaroan',
  searchResults: { one: 'Orri {count} aurkitu da', other: '{count} orri aurkitu dira' },
  searchNothing: 'Ez dago emaitzarik: «{query}».',
  textSize: 'Testuaren tamaina',
  smaller: 'Txikitu testua',
  larger: 'Handitu testua',
  easyFont: 'Erraz irakurtzeko letra',
  printPage: 'Inprimatu orri hau',
  printCourse: 'Inprimatu ikastaro osoa',
  about: 'Ikastaro honi buruz',
  author: 'Egilea',
  language: 'Hizkuntza',
  downloadCourse: 'Deskargatu ikastaroaren fitxategia',
  totalScore: 'Puntuazioa: % {score}',
  startOver: 'Hasi berriro',
  startOverQuestion: 'Zure erantzunak, puntuazioak eta bisitatutako orriak ezabatu?',
  cancel: 'Utzi',
  coursePassed: 'Gaindituta',
  courseNotPassed: 'Oraindik gainditu gabe',
} satisfies PanelMessages;
