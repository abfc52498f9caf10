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
