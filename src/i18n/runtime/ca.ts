import type { RuntimeMessages } from './index.js';

export default {
  'runtime.menu': 'Menú',
  'runtime.skip': 'Salta al contingut',
  'runtime.previous': 'Anterior',
  'runtime.next': 'Següent',
  'runtime.page': 'Pàgina',
  'runtime.toggle': 'Mostra o amaga el contingut',
  'runtime.license': 'Llicència',
  'runtime.credit': 'Creat amb eXeLearning',
  'runtime.newWindow': 'finestra nova',
  'runtime.block': 'Bloc',
  'runtime.search': 'Cerca',
  'runtime.noResults': 'No hi ha resultats.',
  'runtime.results': { one: '{count} pàgina trobada', other: '{count} pàgines trobades' },
  'runtime.teacher': 'Vista docent',
  'runtime.chooseFolder': 'Tria la carpeta que conté aquest curs per empaquetar-ne els fitxers.',
  'runtime.wrongFolder': 'Aquesta carpeta no conté el curs.',
  'runtime.downloadFailed': 'No s’ha pogut empaquetar el curs: {problem}',
} satisfies RuntimeMessages;
