import { decodeText } from '../format/decode-text.js';

const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** A byte string, which is stored as Python would print it. */
export function pythonString(stored: string): string {
  return stored.replace(/((?:\\x[\da-f]{2})+)|\\([nrt\\'"])/gi, (whole, run?: string, letter?: string) => {
    if (!run) return ESCAPED[letter!] ?? (/\w/.test(letter!) ? whole : letter!);
    return decodeText(Uint8Array.from(run.split('\\x').slice(1), (hex) => Number.parseInt(hex, 16))).text;
  });
}

/**
 * Whole pages of HTML are stored in attributes, with their line breaks as they are. An XML parser would turn those
 * into spaces, which ruins code listings and formulas with comments.
 */
export function keepingLineBreaks(xml: string): string {
  return xml.replace(/\svalue=(?:"[^"<]*"|'[^'<]*')/g, (attribute) =>
    attribute.replace(/(?!^)(?:\r\n?|\n|\t)/g, (blank) => (blank === '\t' ? '&#9;' : '&#10;')),
  );
}
