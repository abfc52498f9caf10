import type { RuntimeMessages } from './index.js';

export default {
  'runtime.menu': 'Menú',
  'runtime.skip': 'Saltar ao contido',
  'runtime.previous': 'Anterior',
  'runtime.next': 'Seguinte',
  'runtime.page': 'Páxina',
  'runtime.toggle': 'Amosar ou agochar o contido',
  'runtime.license': 'Licenza',
  'runtime.credit': 'Creado con eXeLearning',
  'runtime.newWindow': 'xanela nova',
  'runtime.block': 'Bloque',
  'runtime.search': 'Buscar',
  'runtime.noResults': 'Non hai resultados.',
  'runtime.results': { one: '{count} páxina atopada', other: '{count} páxinas atopadas' },
  'runtime.teacher': 'Vista docente',
  'runtime.chooseFolder': 'Escolle o cartafol que contén este curso para empaquetar os seus ficheiros.',
  'runtime.wrongFolder': 'Ese cartafol non contén este curso.',
  'runtime.downloadFailed': 'Non se puido empaquetar o curso: {problem}',
} satisfies RuntimeMessages;
