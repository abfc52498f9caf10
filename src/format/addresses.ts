import { HtmlParser } from './html-parser.js';
import { escapeMarkup } from './markup.js';

/** Gives a new address, or undefined to leave it. `isLink` is true for the `href` of a link. */
export type AddressMapper = (address: string, isLink: boolean) => string | undefined | void;

const ADDRESS_ATTRIBUTE = /^(src|href|xlink:href|data|poster|background)$/;
/** How a reference begins where nothing else says that it is one. */
const STORED_ADDRESS =
  /^\s*(\S*\{\{context_path\}\}|asset:\/\/|exe-node:|\S*files\/tmp\/|(\.\.\/)?(content\/)?resources\/|custom\/)/;
const CSS_ADDRESS = /(url\(\s*|@import\s+(?=["']))(?:"([^"]*)"|'([^']*)'|([^)]*))/gi;
/** One that never closes matches too, so that the search does not start again at each escaped quote in it. */
const JSON_STRING = /"[^"\\]*(?:\\.[^"\\]*)*"?/gs;

/** The spelling that eXeLearning writes for a file of the package. */
export function referenceTo(name: string): string {
  return `{{context_path}}/${name}`;
}

export function mapCssAddresses(css: string, map: AddressMapper): string {
  return css.replace(CSS_ADDRESS, (whole, opening: string, double?: string, single?: string, bare?: string) => {
    // As in a browser, a bracket that is never closed runs to the end.
    const mapped = map(double ?? single ?? bare!.trimEnd(), false);
    const space = bare?.slice(bare.trimEnd().length) ?? '';
    return typeof mapped === 'string' ? `${opening}'${mapped.replace(/['\\]/g, '\\$&')}'${space}` : whole;
  });
}

/** One of the comma-separated parts of a `srcset`: an address, and perhaps a width or density. */
function mapSourceCandidate(candidate: string, map: AddressMapper): string {
  const address = candidate
    .trim()
    .replace(/\s[\d.]+[wx]$/, '')
    .trimEnd();
  return address ? candidate.replace(address, () => map(address, false) ?? address) : candidate;
}

function mapAttribute(tag: string, name: string, value: string, map: AddressMapper): string {
  if (name === 'style') return mapCssAddresses(value, map);
  if (name === 'srcset' && !value.includes('data:')) {
    return value
      .split(',')
      .map((candidate) => mapSourceCandidate(candidate, map))
      .join();
  }
  const isAddress = ADDRESS_ATTRIBUTE.test(name) || (name !== 'title' && name !== 'alt' && STORED_ADDRESS.test(value));
  return isAddress && value.trim()
    ? (map(value, name.endsWith('href') && (tag === 'a' || tag === 'area')) ?? value)
    : value;
}

/** Passes every address in some HTML through `map`. All else stays as it is, to the letter. */
export function mapAddresses(html: string, map: AddressMapper): string {
  let result = '';
  let copied = 0;
  let tag = '';
  const replace = (start: number, end: number, text: string): void => {
    result += html.slice(copied, start) + text;
    copied = end;
  };
  const parser = new HtmlParser({
    onopentagname: (name) => (tag = name),
    onclosetag: () => (tag = ''),
    onattribute(name, value) {
      const mapped = mapAttribute(tag, name, value, map);
      if (mapped !== value) replace(parser.startIndex, parser.endIndex, `${name}="${escapeMarkup(mapped)}"`);
    },
    ontext(text) {
      const mapped = tag === 'style' ? mapCssAddresses(text, map) : text;
      if (mapped !== text) replace(parser.startIndex, parser.endIndex + 1, mapped.replace(/<\//g, '<\\/'));
    },
  });
  parser.end(html);
  return result + html.slice(copied);
}

function mapJsonString(text: string, map: AddressMapper): string {
  if (/^[\s[]*(\[|\{)\s*"/.test(text)) return mapJsonAddresses(text, map);
  if (/<[a-z]/i.test(text)) return mapAddresses(text, map);
  return STORED_ADDRESS.test(text) ? (map(text, text.startsWith('exe-node:')) ?? text) : text;
}

/** The same for JSON text, whose strings may be addresses, HTML or more JSON. */
export function mapJsonAddresses(json: string, map: AddressMapper): string {
  return json.replace(JSON_STRING, (literal) => {
    let text: string;
    try {
      text = JSON.parse(literal) as string;
    } catch {
      return literal;
    }
    const mapped = mapJsonString(text, map);
    return mapped === text ? literal : JSON.stringify(mapped);
  });
}
