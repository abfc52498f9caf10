import { escapeMarkup } from '../format/markup.js';
import { percentDecoded } from '../format/outline.js';
import type { Value } from './graph.js';
import { showsNothing } from './html.js';
import type { PageLinks } from './page-links.js';
import { withoutPlugins } from './plugins.js';
import type { Resources } from './resources.js';

/** Addresses are changed only in tags and in game data, so that a lesson on HTML keeps its examples. */
const TAG_OR_DATA = /<[a-z](?:[^<>"]|"[^"<]*")*>|":\s?"(?:resources\/|exe-node:)[^"<]*"/gi;
const ATTRIBUTE = /([\s"])([\w:-]*)(\s?[=:]\s?)(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/g;
const STYLE_ADDRESS = /(url\(\s*(?:&quot;|['"])?)resources\/([^)'"&]+)/gi;
const HOLDS_ADDRESS = /^(src|href|data|poster)$/i;
const RICH_TEXT_KEYS = ['content_w_resourcePaths', 'content', 'content_wo_resourcePaths', 'encodedContent', 'feedback'];

/** Brings stored HTML up to date: its files, its links between pages and its players. */
export class MarkupConverter {
  constructor(
    readonly resources: Resources,
    readonly links: PageLinks,
  ) {}

  /** The HTML of a field, or of a plain string that stands for one. Empty when it shows nothing. */
  field(field: Value): string {
    const stored = field.text || RICH_TEXT_KEYS.reduce((found, key) => found || field.get(key).text, '');
    // Empty elements with an id or class may be anchors, or applets that a script draws.
    if (showsNothing(stored) && !/\s(id|class)=/.test(stored)) return '';
    return field.className === 'TextField' && !/<\/\w+>/.test(stored)
      ? `<p>${escapeMarkup(stored)}</p>`
      : this.html(stored.trim());
  }

  html(stored: string): string {
    return withoutPlugins(stored).replace(TAG_OR_DATA, (part) =>
      part.replace(
        ATTRIBUTE,
        (whole, before: string, name: string, sign: string, ...values: (string | undefined)[]) => {
          const value = (values[0] ?? values[1] ?? values[2])!;
          const converted = this.#value(name, value);
          const quote = values[1] === undefined ? '"' : "'";
          return converted === value ? whole : before + name + sign + quote + converted + quote;
        },
      ),
    );
  }

  /** The reference to a `Resource`. Empty when there is none. */
  file(resource: Value): string {
    return this.resources.cite(resource.get('storageName').text);
  }

  #value(attribute: string, value: string): string {
    const { resources } = this;
    const [prefix] = /^\s*(?:\.?\/)?resources\//.exec(value) ?? [];
    if (prefix && !/^(alt|title)$/i.test(attribute)) return resources.cite(value.slice(prefix.length));
    if (HOLDS_ADDRESS.test(attribute) && resources.has(percentDecoded(value))) return resources.cite(value);
    if (attribute.toLowerCase() !== 'style') return this.links.convert(value);
    return value.replace(STYLE_ADDRESS, (_, start: string, name: string) => start + resources.cite(name));
  }
}
