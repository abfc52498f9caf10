import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Page } from '../../format/model.js';
import type { Store } from '../store.js';
import { LongList } from '../views/long-list.js';

export interface PageChoice {
  readonly type: 'radio' | 'checkbox';
  readonly isChosen: (page: Page) => boolean;
  readonly choose: (page: Page, chosen: boolean) => void;
}

/** Gives the body of a dialog in which pages are chosen. */
export function pageList(
  store: Store,
  pages: readonly Page[],
  { type, isChosen, choose }: PageChoice,
): () => TemplateResult {
  const list = new LongList<Page>(store, ({ title }) => title);
  const renderPage = (page: Page): TemplateResult =>
    html`<label class="option" .style=${`--depth:${Math.min(page.depth, 8)}`}>
      <input
        type=${type}
        name="page"
        .checked=${live(isChosen(page))}
        @change=${({ target }: Event) => choose(page, (target as HTMLInputElement).checked)}
      />
      <span dir="auto">${page.title}</span>
    </label>`;
  return () =>
    html`${list.renderSearch(pages, store.t('findPage'))}
      <div class="well" role="group" aria-label=${store.t('pages')}>${list.render(pages, 'options', renderPage)}</div>`;
}
