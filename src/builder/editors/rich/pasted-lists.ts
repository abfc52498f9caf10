import { elementsUnder, type SourceElement, textUnder } from '../../../idevices/html/source-tree.js';

export interface Item {
  /** How deep the item is nested, from 1. */
  readonly level: number;
  readonly kind: 'ul' | 'ol';
  readonly html: string;
}

/** Word writes a list as paragraphs, each with its level in its style and its bullet or number as text. */
export function wordItemOf({ attributes, children }: SourceElement): Omit<Item, 'html'> | undefined {
  const level = /mso-list:\s*l\d+\s+level(\d)/i.exec(attributes.style ?? '')?.[1];
  if (!level) return undefined;
  const marker = elementsUnder(children).find((element) => /mso-list:\s*ignore/i.test(element.attributes.style ?? ''));
  const isNumbered = /^\(?(\d+(\.\d+)*[.)º]?|[a-z]+[.)])/i.test(textUnder(marker?.children ?? []).trim());
  return { level: Number(level), kind: isNumbered ? 'ol' : 'ul' };
}

export function nestItems(items: readonly Item[]): string {
  const open: Item[] = [];
  const close = (): string => `</li></${open.pop()!.kind}>`;
  let html = '';
  for (const item of items) {
    const hasEnded = ({ level, kind }: Item): boolean =>
      level > item.level || (level === item.level && kind !== item.kind);
    while (open.length && hasEnded(open.at(-1)!)) html += close();
    if (open.at(-1)?.level === item.level) html += '</li>';
    else html += `<${open[open.push(item) - 1]!.kind}>`;
    html += `<li>${item.html}`;
  }
  while (open.length) html += close();
  return html;
}
