import type { RuntimeMessages } from './index.js';

export default {
  'runtime.menu': 'Menu',
  'runtime.skip': 'Aller au contenu',
  'runtime.previous': 'Précédent',
  'runtime.next': 'Suivant',
  'runtime.page': 'Page',
  'runtime.toggle': 'Afficher ou masquer le contenu',
  'runtime.license': 'Licence',
  'runtime.credit': 'Créé avec eXeLearning',
  'runtime.newWindow': 'nouvelle fenêtre',
  'runtime.block': 'Bloc',
  'runtime.search': 'Rechercher',
  'runtime.noResults': 'Aucun résultat.',
  'runtime.results': { one: '{count} page trouvée', other: '{count} pages trouvées' },
  'runtime.teacher': 'Vue enseignant',
  'runtime.chooseFolder': 'Choisissez le dossier qui contient ce cours pour en regrouper les fichiers.',
  'runtime.wrongFolder': 'Ce dossier ne contient pas ce cours.',
  'runtime.downloadFailed': 'Le cours n’a pas pu être regroupé : {problem}',
} satisfies RuntimeMessages;
