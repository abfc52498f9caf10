import type { RuntimeMessages } from './index.js';

export default {
  'runtime.menu': 'Menú',
  'runtime.skip': 'Saltar al contenido',
  'runtime.previous': 'Anterior',
  'runtime.next': 'Siguiente',
  'runtime.page': 'Página',
  'runtime.toggle': 'Mostrar u ocultar el contenido',
  'runtime.license': 'Licencia',
  'runtime.credit': 'Creado con eXeLearning',
  'runtime.newWindow': 'ventana nueva',
  'runtime.block': 'Bloque',
  'runtime.search': 'Buscar',
  'runtime.noResults': 'No hay resultados.',
  'runtime.results': { one: '{count} página encontrada', other: '{count} páginas encontradas' },
  'runtime.teacher': 'Vista docente',
  'runtime.chooseFolder': 'Elige la carpeta que contiene este curso para empaquetar sus archivos.',
  'runtime.wrongFolder': 'Esa carpeta no contiene este curso.',
  'runtime.downloadFailed': 'No se pudo empaquetar el curso: {problem}',
} satisfies RuntimeMessages;
