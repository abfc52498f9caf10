import { type Report, warning } from '../format/diagnostics.js';
import type { Block } from '../format/model.js';
import { blockSettingsOf, ideviceSettingsOf, propertiesOf } from '../format/settings.js';
import type { Value } from './graph.js';
import type { Conversion } from './idevices/converted.js';
import { convertIdevice, shortClassOf } from './idevices/registry.js';
import { storedContentOf } from './idevices/stored-content.js';

/** The old icons that today's themes have under another name. */
const ICONS = new Map([
  ['preknowledge', 'think'],
  ['reading', 'book'],
  ['casestudy', 'case'],
  ['question', 'interactive'],
  ['assignment', 'file'],
]);
/** What plain text was called until its author gave it a title. It was never shown. */
const UNTITLED = /^(free text|freier text|text[eo]?|test[ou]a?)( (l[il][bvu]?\w+))?$/i;

export interface BlockPlace {
  readonly pageId: string;
  readonly blockId: string;
  readonly ideviceId: string;
}

/** Each old iDevice had a title and an icon of its own, so it becomes a block with one iDevice. */
export function readBlock(stored: Value, place: BlockPlace, shared: Omit<Conversion, 'warn'>, report: Report): Block {
  const shortClass = shortClassOf(stored.className);
  const title = stored.get('title').text.trim();
  const isPlain = stored.get('emphasis').text === '0';
  const isUntitled = shortClass === 'freetext' ? isPlain || UNTITLED.test(title) : isPlain && UNTITLED.test(title);
  const warn = (code: string, message: string): void => report(warning(code, `“${title}”: ${message}`, place));
  const converted = convertIdevice(stored, { ...shared, warn });

  const { blockId, ideviceId } = place;
  const content = storedContentOf(converted, { id: ideviceId, words: shared.words });
  const ownProperties = propertiesOf({ visibility: 'true' });
  const settings = ideviceSettingsOf(ownProperties);
  const icon = stored.get('icon').text.trim();
  const properties = propertiesOf({
    // Notes were the author's own, and never exported.
    visibility: String(shortClass !== 'nota'),
    allowToggle: String(!isUntitled && title !== ''),
    minimized: 'false',
  });
  return {
    id: blockId,
    title: isUntitled ? '' : title,
    icon: ICONS.get(icon) ?? icon,
    idevices: [{ id: ideviceId, type: converted.type, ...content, properties: ownProperties, settings }],
    properties,
    settings: blockSettingsOf(properties),
  };
}
