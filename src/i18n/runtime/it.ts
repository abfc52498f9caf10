import type { RuntimeMessages } from './index.js';

export default {
  'runtime.menu': 'Menu',
  'runtime.skip': 'Vai al contenuto',
  'runtime.previous': 'Precedente',
  'runtime.next': 'Successiva',
  'runtime.page': 'Pagina',
  'runtime.toggle': 'Mostra o nascondi il contenuto',
  'runtime.license': 'Licenza',
  'runtime.credit': 'Creato con eXeLearning',
  'runtime.newWindow': 'nuova finestra',
  'runtime.block': 'Blocco',
  'runtime.search': 'Cerca',
  'runtime.noResults': 'Nessun risultato.',
  'runtime.results': { one: '{count} pagina trovata', other: '{count} pagine trovate' },
  'runtime.teacher': 'Vista docente',
  'runtime.chooseFolder': 'Scegli la cartella che contiene questo corso per impacchettarne i file.',
  'runtime.wrongFolder': 'Quella cartella non contiene questo corso.',
  'runtime.downloadFailed': 'Impossibile impacchettare il corso: {problem}',
} satisfies RuntimeMessages;
