import { type DiagnosticLocation, type Report, warning } from './diagnostics.js';
import { flagSpelling, GRAMMAR, nameOf } from './grammar.js';
import type { XmlElement } from './model.js';
import { NAMESPACE, elementsOf, localName, textOf } from './xml.js';

/** The element that holds each level's own id, and where that id goes in a location. */
const OWN_IDS = new Map<string, readonly [string, keyof DiagnosticLocation]>([
  ['odeNavStructure', ['odePageId', 'pageId']],
  ['odePagStructure', ['odeBlockId', 'blockId']],
  ['odeComponent', ['odeIdeviceId', 'ideviceId']],
]);

type Fail = (code: string, message: string) => void;

function childText(parent: XmlElement, name: string): string | undefined {
  const child = elementsOf(parent).find((element) => localName(element) === name);
  return child && textOf(child);
}

function checkChildren(element: XmlElement, terms: readonly string[], fail: Fail): void {
  const parent = localName(element);
  const names = terms.map(nameOf);
  const seen = new Set<string>();
  let reached = -1;
  for (const name of elementsOf(element).map(localName)) {
    const place = names.indexOf(name);
    if (place < 0) fail('unknown-element', `<${name}> is not allowed in <${parent}>.`);
    else if (seen.has(name) && !terms[place]!.endsWith('*'))
      fail('repeated-element', `<${parent}> has more than one <${name}>.`);
    else if (place < reached) fail('element-order', `In <${parent}>, <${name}> must come before <${names[reached]}>.`);
    seen.add(name);
    reached = Math.max(reached, place);
  }
  for (const term of terms)
    if (term === nameOf(term) && !seen.has(term)) fail('missing-element', `<${parent}> has no <${term}>.`);
  if (terms.length && element.children.some((child) => typeof child === 'string' && /[^ \t\r\n]/.test(child)))
    fail('stray-text', `<${parent}> may hold elements only, but has text.`);
}

function checkValues(element: XmlElement, location: DiagnosticLocation, report: Report, fail: Fail): void {
  const name = localName(element);
  if (name.endsWith('Order') && !/^\s*[+-]?\d+\s*$/.test(textOf(element)))
    fail('bad-order', `<${name}> must be a whole number, not “${textOf(element)}”.`);
  if (!OWN_IDS.has(name)) {
    const [key = '', value = ''] = ['key', 'value'].map((child) => childText(element, child));
    const spelling = flagSpelling(key.trim(), value);
    const message = `“${key}” must be “true” or “false”, not “${value}”.`;
    if (spelling === 'wrong') fail('bad-boolean', message);
    else if (spelling === 'loose') report(warning('bad-boolean', message, location));
    return;
  }
  for (const [child, owner] of OWN_IDS.values()) {
    const repeated = childText(element, child)?.trim();
    if (repeated !== undefined && location[owner] && repeated !== location[owner])
      fail('id-mismatch', `<${name}> has the <${child}> “${repeated}”, but stands inside “${location[owner]}”.`);
  }
}

function checkElement(element: XmlElement, outer: DiagnosticLocation, report: Report): void {
  const name = localName(element);
  const [idElement, level] = OWN_IDS.get(name) ?? [];
  const location = level ? { ...outer, [level]: childText(element, idElement!)?.trim() } : outer;
  const fail: Fail = (code, message) => report({ code, severity: 'error', message, location });
  const terms = GRAMMAR.get(name) ?? [];
  checkChildren(element, terms, fail);
  checkValues(element, location, report, fail);
  for (const attribute of Object.keys(element.attributes)) {
    if (name !== 'ode' || !/^(xmlns|version)$/.test(attribute))
      fail('unknown-attribute', `The attribute “${attribute}” is not allowed on <${name}>.`);
  }
  for (const child of elementsOf(element))
    if (terms.map(nameOf).includes(localName(child))) checkElement(child, location, report);
}

/** Applies the published grammar, and the rules on repeated ids, orders and booleans, to a parsed `content.xml`. */
export function checkXml(root: XmlElement, report: Report): void {
  const location = { entry: 'content.xml' };
  if (root.name !== 'ode' || root.attributes.xmlns !== NAMESPACE) {
    const message = `The root of content.xml must be <ode xmlns="${NAMESPACE}">.`;
    report({ code: 'missing-namespace', severity: 'error', message, location });
  }
  checkElement(root, location, report);
}
