import type { RuntimeMessages } from './index.js';

export default {
  'runtime.menu': 'Menua',
  'runtime.skip': 'Joan edukira',
  'runtime.previous': 'Aurrekoa',
  'runtime.next': 'Hurrengoa',
  'runtime.page': 'Orria',
  'runtime.toggle': 'Erakutsi edo ezkutatu edukia',
  'runtime.license': 'Lizentzia',
  'runtime.credit': 'eXeLearning-ekin egina',
  'runtime.newWindow': 'leiho berria',
  'runtime.block': 'Blokea',
  'runtime.search': 'Bilatu',
  'runtime.noResults': 'Ez dago emaitzarik.',
  'runtime.results': { one: 'Orri {count} aurkitu da', other: '{count} orri aurkitu dira' },
  'runtime.teacher': 'Irakaslearen ikuspegia',
  'runtime.chooseFolder': 'Aukeratu ikastaro hau duen karpeta, haren fitxategiak paketatzeko.',
  'runtime.wrongFolder': 'Karpeta horrek ez du ikastaro hau.',
  'runtime.downloadFailed': 'Ezin izan da ikastaroa paketatu: {problem}',
} satisfies RuntimeMessages;
