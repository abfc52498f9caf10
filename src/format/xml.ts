import { parseXml, XmlElement as ParsedElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { ElpxError } from '../errors.js';
import { decodeText } from './decode-text.js';
import { type Report, warning } from './diagnostics.js';
import type { Limits } from './limits.js';
import { escapeMarkup } from './markup.js';
import type { XmlElement } from './model.js';

export interface XmlContext {
  /** The file's name, for messages. */
  readonly name: string;
  readonly limits: Limits;
  readonly report: Report;
}

// eslint-disable-next-line no-control-regex -- the characters that XML forbids
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;
const REFERENCE_OUTSIDE_CDATA = /<!\[CDATA\[[^]*?(?:\]\]>|$)|&#(x[\da-f]{1,6}|\d{1,7});/gi;

/** Word processors paste control characters. Their line and page breaks become spaces, so that words stay apart. */
export function withoutForbiddenCharacters(text: string): string {
  return text.replace(FORBIDDEN, (found) => (found === '\v' || found === '\f' ? ' ' : ''));
}

function withoutForbiddenReferences(xml: string): string {
  return xml.replace(REFERENCE_OUTSIDE_CDATA, (found, digits?: string) => {
    const code = Number(`0${digits}`);
    const character = code <= 0xffff ? String.fromCharCode(code) : '';
    const cleaned = withoutForbiddenCharacters(character);
    return cleaned === character ? found : cleaned;
  });
}

function toPlain(element: ParsedElement, depthLeft: number): XmlElement {
  if (depthLeft === 0) throw new RangeError('too deep');
  const children: (XmlElement | string)[] = [];
  for (const child of element.children) {
    if (child instanceof ParsedElement) children.push(toPlain(child, depthLeft - 1));
    else if (child instanceof XmlText) children.push(child.text);
  }
  return { name: element.name, attributes: { ...element.attributes }, children };
}

function parse(text: string, { name, limits: { xmlDepth } }: XmlContext): XmlElement {
  // Nothing may come before the declaration. Moving the blank space behind it keeps line numbers true.
  const source = text.replace(
    /^([\s\ufeff]+)(<\?xml[^>]*>)/,
    (_, space: string, declaration: string) => declaration + space.replaceAll('\ufeff', ''),
  );
  try {
    return toPlain(parseXml(source).root!, xmlDepth);
  } catch (error) {
    // Anything else is the stack running out, which each engine names differently.
    if (!(error instanceof XmlError)) throw new ElpxError('xml-too-deep', { limit: xmlDepth });
    const problem = error.message.replace(/ \(line \d+[^]*/, '').slice(0, 200);
    throw new ElpxError('bad-xml', { name, line: error.line, column: error.column, problem });
  }
}

export function decodeXml(bytes: Uint8Array, { name, report }: XmlContext): string {
  const { text, guessed } = decodeText(bytes);
  const message = `${name} is not in the encoding it declares, and was read as ${guessed}.`;
  if (guessed) report(warning('wrong-encoding', message, { entry: name }));
  return text;
}

/** Parses without expanding entities or fetching a DTD. */
export function parseXmlText(text: string, context: XmlContext): XmlElement {
  try {
    return parse(text, context);
  } catch (error) {
    const repaired = withoutForbiddenReferences(withoutForbiddenCharacters(text));
    if (repaired === text) throw error;
    const { name, report } = context;
    report(
      warning('stray-characters', `Control characters that XML forbids were removed from ${name}.`, { entry: name }),
    );
    return parse(repaired, context);
  }
}

export function readXml(bytes: Uint8Array, limits: Limits, report: Report): XmlElement {
  const context = { name: 'content.xml', limits, report };
  return parseXmlText(decodeXml(bytes, context), context);
}

/** The local name of the root element, without parsing the rest. */
export function rootNameOf(text: string): string | undefined {
  for (const [, name] of text.matchAll(/<!--[^]*?(?:-->|$)|<(?:\w+:)?(\w+)/g)) if (name) return name;
  return undefined;
}

export function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(':') + 1);
}

export function elementsOf(parent: XmlElement | undefined): XmlElement[] {
  return parent?.children.filter((child) => typeof child !== 'string') ?? [];
}

function markupOf(node: XmlElement | string): string {
  if (typeof node === 'string') return escapeMarkup(node);
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}="${escapeMarkup(value)}"`);
  const end = /^(br|hr|img|input|source|track|embed|col|wbr)$/i.test(node.name) ? '' : `</${node.name}>`;
  return `<${node.name}${attributes.join('')}>${node.children.map(markupOf).join('')}${end}`;
}

/** An element's text. Markup that a generator forgot to escape is kept as markup rather than lost. */
export function textOf(element: XmlElement): string {
  const { children } = element;
  return children.every((child) => typeof child === 'string') ? children.join('') : children.map(markupOf).join('');
}
