const MAY_REACH_OUT = /\\|(url|src|image|image-set)\([^]*(:|\/\s*\/)/i;

let inert: Document | undefined;

/** Splits a style at each semicolon outside quotes and brackets. One that is never closed hides nothing. */
function declarationsIn(style: string): string[] {
  const declarations: string[] = [];
  const lastClosingBracket = style.lastIndexOf(')');
  let start = 0;
  for (let at = 0; at < style.length; at++) {
    const character = style[at];
    if (character === '"' || character === "'") at = Math.max(at, style.indexOf(character, at + 1));
    else if (character === '(' && at < lastClosingBracket) at = style.indexOf(')', at);
    else if (character === ';') {
      declarations.push(style.slice(start, at));
      start = at + 1;
    }
  }
  declarations.push(style.slice(start));
  return declarations.map((declaration) => declaration.trim()).filter(Boolean);
}

/** The longhand properties that some declarations set. They are parsed where nothing is ever loaded. */
function longhandsOf(style: string): Map<string, string> {
  inert ??= document.implementation.createHTMLDocument('');
  const parsed = inert.createElement('p').style;
  parsed.cssText = style;
  return new Map([...parsed].map((name) => [name, parsed.getPropertyValue(name)]));
}

/** A style without the declarations that could name an outside host. */
export function localStyle(style: string): string {
  if (!MAY_REACH_OUT.test(style)) return style;
  return declarationsIn(style)
    .filter((declaration) => !MAY_REACH_OUT.test(declaration))
    .join('; ');
}

/** Makes in a stored style the changes that were made to its scoped copy, leaving the rest as it was written. */
export function withStyleChanges(stored: string, drawn: string, now: string): string {
  const [before, after] = [longhandsOf(drawn), longhandsOf(now)];
  const changed = new Set([...before.keys(), ...after.keys()].filter((name) => before.get(name) !== after.get(name)));
  if (!changed.size) return stored;
  const kept = declarationsIn(stored).filter((declaration) => {
    const names = [...longhandsOf(declaration).keys()];
    if (!names.some((name) => changed.has(name))) return true;
    for (const name of names) changed.add(name);
    return false;
  });
  const added = [...changed].flatMap((name) => (after.get(name) ? `${name}: ${after.get(name)}` : []));
  return [...kept, ...added].map((declaration) => `${declaration};`).join(' ');
}
