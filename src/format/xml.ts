import { decodeText } from './decode-text.js';
import { type Report, warning } from './diagnostics.js';
import type { Limits } from './limits.js';
import { escapeMarkup } from './markup.js';
import type { XmlElement } from './model.js';

export const NAMESPACE = 'http://www.intef.es/xsd/ode';

/** Ends the names of pages, blocks and iDevices. Each takes the memory of many elements, even when it is empty. */
export const PART_NAME = /(Structure|Component)$/;
export const ELEMENTS_PER_PART = 10;

export interface XmlContext {
  /** The file's name, for messages. */
  readonly name: string;
  readonly limits: Limits;
  readonly report: Report;
}

// eslint-disable-next-line no-control-regex -- the characters that XML forbids
const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;

export function hasForbiddenCharacters(text: string): boolean {
  return text.search(FORBIDDEN) >= 0;
}

/** Word processors paste control characters. Their line and page breaks become spaces, so that words stay apart. */
export function withoutForbiddenCharacters(text: string): string {
  return text.replace(FORBIDDEN, (found) => (found === '\v' || found === '\f' ? ' ' : ''));
}

export function decodeXml(bytes: Uint8Array, { name, report }: XmlContext): string {
  const { text, guessed } = decodeText(bytes);
  const message = `${name} is not in the encoding it declares, and was read as ${guessed}.`;
  if (guessed) report(warning('wrong-encoding', message, { entry: name }));
  return text;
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
