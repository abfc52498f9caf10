import { ContentView } from '../content/content-view.js';
import { ownSheet } from '../content/css/styles.js';
import { h } from '../content/dom.js';
import type { Course } from './course.js';

const PAPER_RULES = `
@media screen { [data-elpx-print] { position: fixed !important; top: 0; left: 0; width: 720px; height: 0; overflow: hidden; visibility: hidden; } }
@media print {
  html, body { display: block !important; height: auto !important; min-height: 0 !important; max-width: none !important; margin: 0 !important; padding: 0 !important; overflow: visible !important; background: none !important; }
  body > :not([data-elpx-print]) { display: none !important; }
  [data-elpx-print] { all: initial !important; display: block !important; }
}`;

let cleanUp: (() => void) | undefined;

/** Prints a copy of the pages, with everything unfolded, in place of the host page. */
export async function printCourse(course: Course, scope: 'page' | 'all'): Promise<void> {
  cleanUp?.();
  const view = new ContentView(await course.environment());
  const paper = h('div', { 'data-elpx-print': true, 'aria-hidden': 'true' }, view.element);
  const sheet = ownSheet(PAPER_RULES);
  const done = new AbortController();
  const finish = (): void => {
    if (done.signal.aborted) return;
    done.abort();
    cleanUp = undefined;
    view.dispose();
    paper.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((adopted) => adopted !== sheet);
  };
  cleanUp = finish;
  course.closed.signal.addEventListener('abort', finish, { signal: done.signal });
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  document.body.append(paper);
  try {
    if (!(await view.show(scope === 'all' ? course.outline.pages : [course.page.peek()], { printing: true })))
      return finish();
    paper.getBoundingClientRect();
    await document.fonts.ready;
    // Phones return from print() before they have drawn the pages.
    addEventListener('afterprint', finish, { signal: done.signal });
    print();
  } catch (error) {
    finish();
    throw error;
  }
}
