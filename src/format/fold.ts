/** Text as search compares it: without case, accents or soft hyphens, and with every blank a plain space. */
export function fold(text: string): string {
  return text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u0655]|\u00ad/g, '')
    .replaceAll('ς', 'σ')
    .replace(/[’‘]/g, "'")
    .replace(/\s/g, ' ');
}

export function termsOf(query: string): string[] {
  return fold(query).split(' ').filter(Boolean);
}

/** Where the terms occur in the unfolded text, in order and without overlaps. */
export function findTerms(text: string, terms: readonly string[]): [start: number, end: number][] {
  let folded = '';
  const origins: number[] = [];
  let offset = 0;
  for (const character of text) {
    folded += character > ' ' && character <= '~' ? character.toLowerCase() : fold(character);
    while (origins.length < folded.length) origins.push(offset);
    offset += character.length;
  }
  const found: [number, number][] = [];
  for (const term of terms) {
    for (let at = folded.indexOf(term); at >= 0; at = folded.indexOf(term, at + term.length)) {
      found.push([origins[at]!, origins[at + term.length] ?? text.length]);
    }
  }
  const merged: [number, number][] = [];
  for (const range of found.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && range[0] <= last[1]) last[1] = Math.max(last[1], range[1]);
    else merged.push(range);
  }
  return merged;
}
