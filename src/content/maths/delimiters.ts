export interface Formula {
  /** Where it starts and ends in the text, delimiters included. */
  readonly start: number;
  readonly end: number;
  readonly tex: string;
  readonly display: boolean;
}

const OPENING = /\\\(|\\\[|\$\$|\\begin\s*\{([^{}]+)\}|\\(?:eq)?ref\s*\{[^{}]*\}|\\[\\$]/g;
const CLOSING: Readonly<Record<string, string>> = { '\\(': '\\)', '\\[': '\\]', $$: '$$' };
const TOKEN = /\\(begin|end)\s*\{([^{}]+)\}|\\[^]|\$\$|[{}]/g;

/** Where the formula that is open at `from` ends, or -1. A delimiter inside braces belongs to the formula. */
function endOf(text: string, from: number, opening: string, environment?: string): number {
  let braces = 0;
  let nested = 0;
  TOKEN.lastIndex = from;
  for (let token = TOKEN.exec(text); token; token = TOKEN.exec(text)) {
    const [whole, side, name] = token;
    if (whole === '{') braces++;
    else if (whole === '}') braces = Math.max(0, braces - 1);
    else if (braces) continue;
    else if (whole === CLOSING[opening]) return TOKEN.lastIndex;
    else if (name && name === environment) {
      nested += side === 'begin' ? 1 : -1;
      if (nested < 0) return TOKEN.lastIndex;
    }
  }
  return -1;
}

/** Each opening that never closes costs a pass over the text, so only so many are tried. */
const MAX_UNCLOSED = 50;

/** The formulas in a text: `\(…\)`, `\[…\]`, `$$…$$`, bare environments and references. */
export function findFormulas(text: string): Formula[] {
  const found: Formula[] = [];
  let unclosed = 0;
  OPENING.lastIndex = 0;
  while (unclosed < MAX_UNCLOSED) {
    const match = OPENING.exec(text);
    if (!match) break;
    const { 0: opening, 1: environment, index: start } = match;
    const inside = OPENING.lastIndex;
    if (opening === '\\\\' || opening === '\\$') continue;
    if (!environment && !CLOSING[opening]) {
      found.push({ start, end: inside, tex: opening, display: false });
      continue;
    }
    const end = endOf(text, inside, opening, environment);
    if (end < 0) unclosed++;
    else {
      const tex = environment ? text.slice(start, end) : text.slice(inside, end - 2);
      // A row of dollar signs is an ornament or a price range.
      if (tex || opening !== '$$') found.push({ start, end, tex, display: opening !== '\\(' });
      OPENING.lastIndex = end;
    }
  }
  return found;
}
