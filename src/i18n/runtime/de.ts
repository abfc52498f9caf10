import type { RuntimeMessages } from './index.js';

export default {
  'runtime.menu': 'Menü',
  'runtime.skip': 'Zum Inhalt springen',
  'runtime.previous': 'Zurück',
  'runtime.next': 'Weiter',
  'runtime.page': 'Seite',
  'runtime.toggle': 'Inhalt ein- oder ausblenden',
  'runtime.license': 'Lizenz',
  'runtime.credit': 'Erstellt mit eXeLearning',
  'runtime.newWindow': 'neues Fenster',
  'runtime.block': 'Block',
  'runtime.search': 'Suchen',
  'runtime.noResults': 'Keine Ergebnisse.',
  'runtime.results': { one: '{count} Seite gefunden', other: '{count} Seiten gefunden' },
  'runtime.teacher': 'Lehreransicht',
  'runtime.chooseFolder': 'Wählen Sie den Ordner mit diesem Kurs, damit seine Dateien gepackt werden können.',
  'runtime.wrongFolder': 'Dieser Ordner enthält den Kurs nicht.',
  'runtime.downloadFailed': 'Der Kurs konnte nicht gepackt werden: {problem}',
} satisfies RuntimeMessages;
