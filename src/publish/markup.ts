import type { Child } from '../format/html-tags.js';

/** The elements that a page is built of. Content that closes one too many would close ours. */
const STRUCTURE =
  /<!--[^]*?(-->|$)|<(script|style|textarea|title)\b[^]*?(<\/\2\s*>|$)|<(\/?)([a-z][\w:-]*)(?![\w:-])(?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*(?:>|$)/gi;
const CONTAINER = /^(div|article|main|section|header|footer|nav|aside|table|iframe|select|template|noscript|object)$/;

export function lines(...parts: Child[]): string {
  return `\n${parts.filter(Boolean).join('\n')}\n`;
}

export function classList(...names: Child[]): string | undefined {
  return names.filter(Boolean).join(' ') || undefined;
}

/** JSON that may stand inside a script element. */
export function scriptJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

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
