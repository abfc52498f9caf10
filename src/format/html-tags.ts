import { escapeMarkup } from './markup.js';

/** Those that are undefined or false are left out. */
export type Attributes = Readonly<Record<string, string | boolean | undefined>>;
export type Child = string | false | undefined;

const VOID = /^(img|link|meta)$/;

export function openingTag(name: string, attributes: Attributes = {}): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    typeof value === 'string' ? ` ${key}="${escapeMarkup(value)}"` : value ? ` ${key}` : '',
  );
  return `<${name}${written.join('')}>`;
}

/** An element as HTML. Attributes are escaped; children are markup already. */
export function tag(name: string, attributes: Attributes = {}, ...children: Child[]): string {
  const opening = openingTag(name, attributes);
  return VOID.test(name) ? opening : `${opening}${children.filter(Boolean).join('')}</${name}>`;
}

/** An element that holds only text. */
export function textTag(name: string, attributes: Attributes, text: string): string {
  return tag(name, attributes, escapeMarkup(text));
}

export function styleTag(css: string): string {
  return tag('style', {}, css.replace(/<\/?style[^<>]*>/gi, '').replace(/<\//g, '<\\/'));
}

/** The elements that a page is built of. Content that closes one too many would close ours. */
const STRUCTURE =
  /<!--[^]*?(-->|$)|<(script|style|textarea|title)\b[^]*?(<\/\2\s*>|$)|<(\/?)([a-z][\w:-]*)(?![\w:-])(?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*(?:>|$)/gi;
const CONTAINER = /^(div|article|main|section|header|footer|nav|aside|table|iframe|select|template|noscript|object)$/;

/** Keeps an author's unbalanced HTML from spilling into the rest of the page. Sound HTML is unchanged. */
export function contained(html: string): string {
  /** The name of each container in the order of opening, emptied when it is closed; and where those of each name are. */
  const open: string[] = [];
  const places = new Map<string, number[]>();
  const kept = html.replace(
    STRUCTURE,
    (whole, commentEnd?: string, raw?: string, rawEnd?: string, slash?: string, spelled?: string) => {
      if (!spelled) return commentEnd || rawEnd ? whole : whole + (raw ? `</${raw}>` : '-->');
      if (!whole.endsWith('>')) return `&lt;${whole.slice(1)}`;
      const name = spelled.toLowerCase();
      if (!CONTAINER.test(name)) return /^(body|html)$/.test(name) && slash ? '' : whole;
      const ofName = places.get(name) ?? [];
      places.set(name, ofName);
      if (!slash) ofName.push(open.push(name) - 1);
      else if (ofName.length) open[ofName.pop()!] = '';
      else return '';
      return whole;
    },
  );
  return kept + open.filter(Boolean).reduceRight((ends, name) => `${ends}</${name}>`, '');
}
