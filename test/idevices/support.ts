import { editorCatalogue } from '../../src/i18n/editors/index.js';
import { canonicalType, CATALOGUE, loadType } from '../../src/idevices/catalogue.js';
import { payloadIn, readLenientJson } from '../../src/idevices/payload.js';
import { readActivity as read } from '../../src/idevices/shapes/read.js';

/** Every type that has a schema, by name. */
export const types = new Map();
for (const name of Object.keys(CATALOGUE)) if (CATALOGUE[name].load) types.set(name, await loadType(name));

export const context = { id: 'id-1', words: editorCatalogue.english };

export const readActivity = (idevice) => read(idevice, types.get(canonicalType(idevice.type)));

/** An iDevice's JSON, wherever it is stored. */
export const dataOf = (content) => payloadIn(content.htmlView)?.data ?? readLenientJson(content.jsonProperties) ?? {};

/** An iDevice of a fixture, as the model has it. */
export const stored = ({ type, html = '', json = '' }) => ({
  type,
  htmlView: html,
  jsonProperties: typeof json === 'string' ? json : JSON.stringify(json),
});
