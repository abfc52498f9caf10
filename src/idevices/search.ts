import { findTerms, fold, termsOf } from '../format/fold.js';
import { type Idevice, idevicesIn, type Page, type Project } from '../format/model.js';
import { isShown, visiblePages } from '../format/outline.js';
import { loadTypes } from './catalogue.js';
import { withoutDelimiters } from './formula-text.js';
import { readableText } from './readable-text.js';

export interface SearchResult {
  readonly pageId: string;
  readonly title: string;
  /** Plain text around the first match. */
  readonly excerpt: string;
}

type WordsOf = (idevice: Idevice) => string;

interface Indexed {
  readonly text: string;
  readonly folded: string;
}

const BEFORE_MATCH = 45;
const EXCERPT_LENGTH = 150;
const indexes = { student: new WeakMap<Page, Indexed>(), teacher: new WeakMap<Page, Indexed>() };

function indexedText(page: Page, toTeacher: boolean, wordsOf: WordsOf): Indexed {
  const cache = toTeacher ? indexes.teacher : indexes.student;
  let indexed = cache.get(page);
  if (!indexed) {
    const text = page.blocks
      .filter((block) => isShown(block, toTeacher))
      .flatMap(({ title, idevices }) => [
        title,
        ...idevices.filter((idevice) => isShown(idevice, toTeacher)).map(wordsOf),
      ])
      .filter(Boolean)
      .join(' ');
    indexed = { text, folded: fold(text) };
    cache.set(page, indexed);
  }
  return indexed;
}

function excerptOf({ text, folded }: Indexed, terms: readonly string[]): string {
  const term = [terms.join(' '), ...terms].find((candidate) => folded.includes(candidate));
  // Folding seldom changes the length, and then positions carry over.
  const match = !term
    ? 0
    : text.length === folded.length
      ? folded.indexOf(term)
      : (findTerms(text, [term])[0]?.[0] ?? 0);
  const from = Math.max(0, match - BEFORE_MATCH);
  const wordStart = from ? text.indexOf(' ', from) + 1 : 0;
  const start = wordStart > from && wordStart <= match ? wordStart : from;
  const end = start + EXCERPT_LENGTH;
  return (start ? '… ' : '') + withoutDelimiters(text.slice(start, end)) + (end < text.length ? '…' : '');
}

/** The visible pages that hold every word of the query, in reading order; case and accents are ignored. */
export function searchPages(project: Project, query: string, toTeacher: boolean, wordsOf: WordsOf): SearchResult[] {
  const terms = termsOf(query);
  if (!terms.length) return [];
  return visiblePages(project).flatMap((page) => {
    const indexed = indexedText(page, toTeacher, wordsOf);
    const titles = fold(`${page.title} ${page.settings.heading}`);
    const matches = terms.every((term) => titles.includes(term) || indexed.folded.includes(term));
    return matches ? [{ pageId: page.id, title: page.title, excerpt: excerptOf(indexed, terms) }] : [];
  });
}

export async function searchProject(project: Project, query: string, toTeacher: boolean): Promise<SearchResult[]> {
  const types = await loadTypes(idevicesIn(project.pages));
  return searchPages(project, query, toTeacher, (idevice) => readableText(idevice, toTeacher, types));
}
