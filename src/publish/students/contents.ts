import { mapCssAddresses, mapJsonAddresses } from '../../format/addresses.js';
import { textIn } from '../../idevices/html/elements.js';
import { legacyUnescape } from '../../idevices/payload.js';
import { mapLayers, type Visitor } from './layers.js';
import { hasMarkedTag, withoutCssComments } from './withheld-markup.js';

const QUOTED = /["'`(]([^"'`()\n<>]{1,300})(?=["'`)])/g;
const FILE_NAME = /^[^\n<>"]{0,300}\.\w{1,5}([?#]\S{0,200})?$/;

/** Passes the addresses in some HTML, or the text if it is itself an address, through `map`. */
export function mapTextAddresses(text: string, map: Parameters<typeof mapJsonAddresses>[1]): string {
  return JSON.parse(mapJsonAddresses(JSON.stringify(text), map)) as string;
}

/** The words of some HTML with no spaces, by which two copies of it are known whatever their markup. */
export function wordsOf(html: string): string {
  return textIn(html).replace(/\s+|\ufdd0\d+\ufdd0/g, '');
}

/** What stored texts hold, in all their layers. */
export class Contents implements Visitor {
  /** What stands where an address does. */
  readonly addresses: Set<string>;
  /** What looks like a file's name anywhere else, as in a script. */
  readonly mentions = new Set<string>();
  readonly texts: string[] = [];

  constructor(addresses: Iterable<string> = []) {
    this.addresses = new Set(addresses);
  }

  static of(...stored: string[]): Contents {
    const contents = new Contents();
    for (const text of stored) mapLayers(text, contents);
    return contents;
  }

  get words(): string {
    return this.texts.map(wordsOf).join('\n');
  }

  /** True if a marked tag is left in some place that is neither HTML nor data, such as a script. */
  get isMarked(): boolean {
    return this.texts.some(
      (text) => hasMarkedTag(text) || (!text.includes('</') && hasMarkedTag(legacyUnescape(text))),
    );
  }

  readonly text = (text: string): void => {
    this.texts.push(text);
    this.#mention(text);
    mapTextAddresses(text, (address) => void this.addresses.add(address));
  };

  readonly style = (css: string): void => {
    mapCssAddresses(withoutCssComments(css, false), (address) => void this.addresses.add(address));
  };

  readonly code = (code: string): void => {
    this.#mention(code);
    for (const [, quoted] of code.matchAll(QUOTED)) this.#mention(quoted!);
  };

  #mention(text: string): void {
    if (text.length < 600 && FILE_NAME.test(text)) this.mentions.add(text);
  }
}
