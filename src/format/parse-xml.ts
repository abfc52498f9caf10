import { parseXml, XmlElement as ParsedElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { ElpxError } from '../errors.js';
import { type Report, warning } from './diagnostics.js';
import type { Limits } from './limits.js';
import type { XmlElement } from './model.js';
import { decodeXml, withoutForbiddenCharacters, type XmlContext } from './xml.js';

const REFERENCE_OUTSIDE_CDATA = /<!\[CDATA\[[^]*?(?:\]\]>|$)|&#(x[\da-f]{1,6}|\d{1,7});/gi;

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
