import { signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { findTerms, termsOf } from '../../format/fold.js';
import type { PanelText } from '../../i18n/panels/index.js';
import type { SearchResult } from '../../idevices/search.js';
import type { Course } from '../course.js';
import type { Store } from '../store.js';

const TYPING_PAUSE_MS = 150;
const RESULTS_PER_STEP = 50;

function marked(text: string, query: string): (string | TemplateResult)[] {
  const matches = findTerms(text, termsOf(query));
  const parts = matches.flatMap(([from, to], at) => [
    text.slice(matches[at - 1]?.[1], from),
    html`<mark>${text.slice(from, to)}</mark>`,
  ]);
  return [...parts, text.slice(matches.at(-1)?.[1])];
}

export class SearchPanel {
  #typed = '';
  #timer?: ReturnType<typeof setTimeout>;
  readonly #found = signal<{ query: string; toTeacher: boolean; results: SearchResult[] } | undefined>(undefined);
  readonly #limit = signal(RESULTS_PER_STEP);

  constructor(
    readonly store: Store,
    readonly course: Course,
  ) {}

  render(t: PanelText): TemplateResult {
    const stored = this.#found.value;
    // Results found for a teacher must not outlast the teacher's view.
    const { query = '', results = [] } = stored?.toTeacher === this.store.showsTeacherContent.value ? stored : {};
    const summary = !query
      ? ''
      : results.length
        ? t('searchResults', { count: results.length })
        : t('searchNothing', { query });
    const showMore = (row: number) => (): void => {
      if (row > this.#limit.peek() - 5) this.#limit.value += RESULTS_PER_STEP;
    };
    return html`
      <input
        type="search"
        aria-label=${t('searchCourse')}
        placeholder=${t('searchCourse')}
        .value=${this.#typed}
        @input=${this.#onInput}
        @keydown=${this.#onKey}
      />
      <p class="summary" role="status">${summary}</p>
      ${
        results.length
          ? html`<ul
              class="results"
              lang=${this.course.project.metadata.language}
              @keydown=${this.#onKey}
              @scroll=${this.#onScroll}
            >
              ${results.slice(0, this.#limit.value).map(
                (result, row) =>
                  html`<li>
                    <button @click=${() => this.#open(result, query)} @focus=${showMore(row)}>
                      <strong dir="auto">${marked(result.title, query)}</strong>
                      <span dir="auto">${marked(result.excerpt, query)}</span>
                    </button>
                  </li>`,
              )}
            </ul>`
          : nothing
      }
    `;
  }

  #open({ pageId }: SearchResult, query: string): void {
    this.store.panel.value = undefined;
    void this.course.show({ page: this.course.outline.page(pageId)! }, { byReader: true, query });
  }

  async #search(): Promise<void> {
    clearTimeout(this.#timer);
    const query = this.#typed.trim();
    const toTeacher = this.store.showsTeacherContent.peek();
    // It fails only when the course has closed or its worker has died, and then the player says so.
    const results = await this.course.search(query).catch(() => []);
    if (query === this.#typed.trim()) {
      this.#found.value = { query, toTeacher, results };
      this.#limit.value = RESULTS_PER_STEP;
    }
  }

  readonly #onInput = (event: Event): void => {
    this.#typed = (event.target as HTMLInputElement).value;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#search(), TYPING_PAUSE_MS);
  };

  readonly #onScroll = ({ target }: Event): void => {
    const { scrollTop, scrollHeight, clientHeight } = target as Element;
    if (scrollHeight - scrollTop < 2 * clientHeight) this.#limit.value += RESULTS_PER_STEP;
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const target = event.target as HTMLElement;
    if (event.key === 'Enter' && target.localName === 'input') return void this.#search();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const stops = [...target.closest('.panel')!.querySelectorAll<HTMLElement>('input, li button')];
    stops[stops.indexOf(target) + step]?.focus();
  };
}
