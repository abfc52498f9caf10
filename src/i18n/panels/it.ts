// Model-translated.
import type { PanelMessages } from './index.js';

export default {
  visitedCount: { one: '{count} pagina vista su {total}', other: '{count} pagine viste su {total}' },
  searchCourse: 'Cerca nel corso',
  searchResults: { one: '{count} pagina trovata', other: '{count} pagine trovate' },
  searchNothing: 'Nessun risultato per «{query}».',
  textSize: 'Dimensione del testo',
  smaller: 'Riduci il testo',
  larger: 'Ingrandisci il testo',
  easyFont: 'Carattere ad alta leggibilità',
  printPage: 'Stampa questa pagina',
  printCourse: 'Stampa tutto il corso',
  about: 'Informazioni sul corso',
  author: 'Autore',
  language: 'Lingua',
  downloadCourse: 'Scarica il file del corso',
  totalScore: 'Punteggio: {score} %',
  startOver: 'Ricomincia',
  startOverQuestion: 'Cancellare risposte, punteggi e pagine visitate?',
  cancel: 'Annulla',
  coursePassed: 'Superato',
  courseNotPassed: 'Non ancora superato',
} satisfies PanelMessages;
