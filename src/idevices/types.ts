/** Older and translated names of iDevice types, by today's name. */
const ALIASES = {
  text: 'freetext',
  guess: 'adivina',
  checklist: 'listacotejo',
  'quick-questions': 'quext quiz',
  'quick-questions-multiple-choice': 'selecciona',
  'quick-questions-video': 'videoquext vquext',
  sort: 'ordena',
  classify: 'clasifica',
  relate: 'relaciona',
  complete: 'completa',
  challenge: 'desafio reto',
  crossword: 'crucigrama',
  map: 'mapa',
  discover: 'descubre',
  identify: 'identifica',
  padlock: 'candado',
  rubric: 'rubrics',
  'udl-content': 'pbl-tools',
  'az-quiz-game': 'quiz-game rosco',
  trivial: 'trivialquiz',
  casestudy: 'case-study estudio-de-caso',
  'image-gallery': 'galeria galeria-imagenes',
  magnifier: 'image-magnifier',
  form: 'formulario',
  trueorfalse: 'verdaderofalso verdadero-falso',
  'scrambled-list': 'lista-desordenada',
  flipcards: 'tarjetas flash-cards',
  beforeafter: 'before-after',
  'geogebra-activity': 'geogebra',
  'word-search': 'word-puzzle palabras-puzzle sopa-de-letras sopa',
  'external-website': 'sitio-externo web-externa',
  puzzle: 'rompecabezas',
  example: 'ejemplo modelo',
  'hidden-image': 'imagen-oculta',
  'periodic-table': 'tabla-periodica',
  'progress-report': 'informe-progreso',
  'interactive-video': 'video-interactivo',
  dragdrop: 'arrastrar-soltar',
  'select-media-files': 'seleccionar-archivos',
  mathematicaloperations: 'operaciones-matematicas',
  mathproblems: 'problemas-matematicos',
  'download-source-file': 'download-package',
};

const TYPE_BY_ALIAS = new Map(
  Object.entries(ALIASES).flatMap(([type, aliases]) => aliases.split(' ').map((alias) => [alias, type] as const)),
);

/** Today's name for a stored type name, which is also its folder under `idevices/`. */
export function canonicalType(stored: string): string {
  const name = stored.toLowerCase().replace(/-?idevice$/, '');
  return TYPE_BY_ALIAS.get(name.replace(/-activity$/, '')) ?? name;
}
