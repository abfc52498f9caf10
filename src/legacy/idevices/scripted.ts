import { canonicalType } from '../../idevices/catalogue.js';
import { decodePayload } from '../../idevices/payload.js';
import { Html } from '../html.js';
import type { Convert, Converted } from './converted.js';
import { textFromView } from './text.js';

/** Folder names that the aliases of today's types do not cover. */
const RENAMED = new Map([
  ['pbl-tools', 'text'],
  ['geogebra', 'geogebra-activity'],
  ['seleccionamedias', 'select-media-files'],
  ['informe', 'progress-report'],
  ['mathoperations', 'mathematicaloperations'],
  ['hiddenimage', 'hidden-image'],
]);

/** The types that can still be read from their view, as it was then. */
const KEPT = new Set([
  'az-quiz-game',
  'beforeafter',
  'challenge',
  'checklist',
  'classify',
  'complete',
  'crossword',
  'discover',
  'download-source-file',
  'dragdrop',
  'external-website',
  'flipcards',
  'geogebra-activity',
  'guess',
  'hidden-image',
  'identify',
  'map',
  'mathematicaloperations',
  'mathproblems',
  'padlock',
  'periodic-table',
  'progress-report',
  'puzzle',
  'quick-questions',
  'quick-questions-multiple-choice',
  'quick-questions-video',
  'relate',
  'rubric',
  'scrambled-list',
  'select-media-files',
  'sort',
  'trivial',
  'udl-content',
  'word-search',
]);

/** Its data was first assigned in a script, which today's editor does not read. */
function interactiveVideo(view: string): Converted {
  const source = new Html(view);
  const html = source.replace((element) => {
    if (element.name !== 'script' || element.attributes.id) return undefined;
    const assigned = /\bInteractiveVideo\s*=\s*(\{.*)/s.exec(source.inner(element))?.[1] ?? '';
    const data = decodePayload(assigned.slice(0, assigned.lastIndexOf('}') + 1));
    const json = JSON.stringify(data)?.replaceAll('</', '<\\/');
    return json && `<script id="exe-interactive-video-contents" type="application/json">${json}</script>`;
  });
  return { type: 'interactive-video', html };
}

/** The iDevices of later releases, which all have one class, and keep a finished view in their fields. */
export const convertScripted: Convert = (idevice, conversion) => {
  const folder =
    idevice.get('iDeviceDir').text.split(/[\\/]/).findLast(Boolean) ?? (idevice.get('class_').text || 'text');
  const name = folder.toLowerCase().replace(/-activity$/, '');
  const type = RENAMED.get(name) ?? canonicalType(name);
  const fields = idevice.get('fields').items.map((field) => conversion.markup.field(field));
  const view = fields.filter(Boolean).join('\n');
  if (KEPT.has(type)) return { type, html: view };
  if (type === 'interactive-video') return interactiveVideo(view);
  if (type !== 'text') conversion.warn('unknown-class', `Its type, “${folder}”, is unknown, so it is kept as text.`);
  return textFromView(view, conversion);
};
