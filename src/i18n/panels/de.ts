// Model-translated.
import type { PanelMessages } from './index.js';

export default {
  visitedCount: { one: '{count} Seite von {total} gesehen', other: '{count} Seiten von {total} gesehen' },
  searchCourse: 'Im Kurs suchen',
  searchResults: { one: '{count} Seite gefunden', other: '{count} Seiten gefunden' },
  searchNothing: 'Keine Treffer für „{query}“.',
  textSize: 'Textgröße',
  smaller: 'Text verkleinern',
  larger: 'Text vergrößern',
  easyFont: 'Gut lesbare Schrift',
  printPage: 'Diese Seite drucken',
  printCourse: 'Ganzen Kurs drucken',
  about: 'Über diesen Kurs',
  author: 'Erstellt von',
  language: 'Sprache',
  downloadCourse: 'Kursdatei herunterladen',
  totalScore: 'Ergebnis: {score} %',
  startOver: 'Neu beginnen',
  startOverQuestion: 'Antworten, Ergebnisse und besuchte Seiten löschen?',
  cancel: 'Abbrechen',
  coursePassed: 'Bestanden',
  courseNotPassed: 'Noch nicht bestanden',
} satisfies PanelMessages;
