// Model-translated.
import type { PanelMessages } from './index.js';

export default {
  visitedCount: { one: '{count} page vue sur {total}', other: '{count} pages vues sur {total}' },
  searchCourse: 'Rechercher dans le cours',
  searchResults: { one: '{count} page trouvée', other: '{count} pages trouvées' },
  searchNothing: 'Aucun résultat pour « {query} ».',
  textSize: 'Taille du texte',
  smaller: 'Réduire le texte',
  larger: 'Agrandir le texte',
  easyFont: 'Police facile à lire',
  printPage: 'Imprimer cette page',
  printCourse: 'Imprimer tout le cours',
  about: 'À propos de ce cours',
  author: 'Auteur',
  language: 'Langue',
  downloadCourse: 'Télécharger le fichier du cours',
  totalScore: 'Score : {score} %',
  startOver: 'Recommencer',
  startOverQuestion: 'Effacer vos réponses, vos scores et les pages consultées ?',
  cancel: 'Annuler',
  coursePassed: 'Réussi',
  courseNotPassed: 'Pas encore réussi',
} satisfies PanelMessages;
