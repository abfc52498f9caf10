import { parseXml, XmlElement as ParsedElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { ElpxError } from '../errors.js';
import { type Report, warning } from './diagnostics.js';
import type { Limits } from './limits.js';
import type { XmlElement } from './model.js';
import { NO_ATTRIBUTES, scanXml } from './scan-xml.js';
import { decodeXml, ELEMENTS_PER_PART, PART_NAME, withoutForbiddenCharacters, type XmlContext } from './xml.js';

const REFERENCE_OUTSIDE_CDATA = /<!\[CDATA\[[^]*?(?:\]\]>|$)|&#(x[\da-f]{1,6}|\d{1,7});/gi;

/** What opens and ends each stretch in which `<` starts no tag. */
const UNPARSED = [
  ['<![CDATA[', ']]>'],
  ['<!--', '-->'],
  ['<?', '?>'],
] as const;
const TAG_NAME = /[^\s/<>]*/y;
/** Up to the end of a tag's next attribute. */
const ATTRIBUTE = /[^<>"']*(?:"[^"<]*"|'[^'<]*')/y;

function withoutForbiddenReferences(xml: string): string {
  return xml.replace(REFERENCE_OUTSIDE_CDATA, (found, digits?: string) => {
    const code = Number(`0${digits}`);
    const character = code <= 0xffff ? String.fromCharCode(code) : '';
    const cleaned = withoutForbiddenCharacters(character);
    return cleaned === character ? found : cleaned;
  });
}

/** Counts before parsing, since a parsed element takes a hundred times the memory of its text. */
function checkElementCount(xml: string, limit: number): void {
  let count = 0;
  let parts = 0;
  for (let at = xml.indexOf('<'); at >= 0; at = xml.indexOf('<', at + 1)) {
    if (xml[at + 1] === '/') continue;
    const ending = UNPARSED.find(([opening]) => xml.startsWith(opening, at))?.[1];
    if (ending) {
      at = xml.indexOf(ending, at + 2);
      if (at < 0) return;
    } else {
      TAG_NAME.lastIndex = at + 1;
      if (PART_NAME.test(TAG_NAME.exec(xml)![0])) parts++;
      ATTRIBUTE.lastIndex = at + 1;
      while (count <= limit && ATTRIBUTE.test(xml)) count++;
    }
    // Comments and character data merge into the text around them, but a processing instruction is a node.
    if (!ending || ending === '?>') count++;
    if (count > limit || parts * ELEMENTS_PER_PART > limit) throw new ElpxError('too-many-elements', { limit });
  }
}

function toPlain(element: ParsedElement, depthLeft: number): XmlElement {
  if (depthLeft === 0) throw new RangeError('too deep');
  const children: (XmlElement | string)[] = [];
  for (const child of element.children) {
    if (child instanceof ParsedElement) children.push(toPlain(child, depthLeft - 1));
    else if (child instanceof XmlText) children.push(child.text);
  }
  const attributes = Object.keys(element.attributes).length ? { ...element.attributes } : NO_ATTRIBUTES;
  // Lets go of each parsed branch once it is copied, so that two whole trees are never held.
  element.children = [];
  return { name: element.name, attributes, children };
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
  checkElementCount(text, context.limits.xmlElements);
  try {
    return parse(text, context);
  } catch (error) {
    const repaired = withoutForbiddenReferences(withoutForbiddenCharacters(text));
    if (repaired === text) throw error;
    checkElementCount(repaired, context.limits.xmlElements);
    const { name, report } = context;
    report(
      warning('stray-characters', `Control characters that XML forbids were removed from ${name}.`, { entry: name }),
    );
    return parse(repaired, context);
  }
}

export function readXml(bytes: Uint8Array, limits: Limits, report: Report): XmlElement {
  const context = { name: 'content.xml', limits, report };
  const text = decodeXml(bytes, context);
  return scanXml(text, limits) ?? parseXmlText(text, context);
}
