import { classifyReference } from '../../../format/references.js';
import { withoutDelimiters } from '../../formula-text.js';
import { withSources } from '../../html/prerendered.js';
import { changingAttributes, elementsUnder, nodesUnder, parseSource, spliced } from '../../html/source-tree.js';

const ADDRESSES = ['href', 'src', 'poster', 'data'];
/** Parsers add and drop these, so two copies of one text differ in them. */
const IMPLIED = /^(p|tbody)$/;

/** What some HTML says, whatever its spelling, apart from where in the package it points. */
function meaningOf(html: string): string {
  const parts = nodesUnder(parseSource(withSources(html))).map((node) => {
    if (node.kind === 'unseen') return '';
    if (node.kind === 'text') return node.text;
    const attributes = Object.entries(node.attributes).map(([name, value]) =>
      ADDRESSES.includes(name) && classifyReference(value).kind !== 'remote' ? name : `${name}=${value}`,
    );
    return IMPLIED.test(node.name) && !attributes.length ? '' : `<${node.name} ${attributes.sort().join()}>`;
  });
  // A drawn formula does not record which delimiters it had.
  return withoutDelimiters(parts.join('')).replace(/\s/g, '');
}

function saySame(a: string, b: string): boolean {
  return a === b || meaningOf(a) === meaningOf(b);
}

function addressesIn(html: string): string[] {
  return elementsUnder(parseSource(withSources(html))).flatMap(({ attributes }) =>
    ADDRESSES.flatMap((name) => attributes[name] ?? []),
  );
}

function withAddresses(html: string, replacements: ReadonlyMap<string, string>): string {
  if (!replacements.size) return html;
  const splices = elementsUnder(parseSource(html)).flatMap((element) => {
    const changes = Object.entries(element.attributes)
      .filter(([name, value]) => ADDRESSES.includes(name) && replacements.has(value))
      .map(([name, value]) => [name, replacements.get(value)] as const);
    return changes.length ? [changingAttributes(element, Object.fromEntries(changes))] : [];
  });
  return spliced(html, splices);
}

export interface Reconciled {
  /** What to edit. */
  readonly html: string;
  /** Turns edited HTML into the copy for the JSON. */
  readonly forJson: (edited: string) => string;
  /** True when the JSON says something else, which writing would replace. */
  readonly differs: boolean;
}

/**
 * Makes one text of the copy that readers see and the copy that eXeLearning edits. The first may have rendered links
 * and drawn formulas; the second, other spellings of a file's address. Each keeps what is better in it.
 */
export function reconcile(shown: string, inJson: string): Reconciled {
  if (!meaningOf(shown))
    return { html: meaningOf(inJson) || !shown.trim() ? inJson : shown, forJson: withSources, differs: false };
  if (shown === inJson || !meaningOf(inJson)) return { html: shown, forJson: withSources, differs: false };
  if (!saySame(shown, inJson)) return { html: shown, forJson: withSources, differs: true };
  const [better, spellings] = [new Map<string, string>(), new Map<string, string>()];
  const others = addressesIn(inJson);
  addressesIn(shown).forEach((address, at) => {
    const other = others[at] ?? address;
    if (other === address) return;
    const isUsable = classifyReference(other).kind === 'file';
    if (/^exe-(node|package):/.test(other) && !/^exe-/.test(address)) better.set(address, other);
    else if (isUsable && classifyReference(address).kind === 'unusable' && !/^exe-/.test(address))
      better.set(address, other);
    else if (isUsable || /^(exe-|mailto:|tel:|data:)/.test(other)) spellings.set(address, other);
  });
  return {
    html: withAddresses(shown, better),
    forJson: (edited) => withAddresses(withSources(edited), spellings),
    differs: false,
  };
}
