import { signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { fold } from '../../format/fold.js';
import type { Store } from '../store.js';
import { button, searchBox } from './controls.js';

const PORTION = 200;
const SEARCH_ABOVE = 8;

/** A list that may be very long: it is searched by name, and drawn a portion at a time. */
export class LongList<Item> {
  readonly #query = signal('');
  readonly #limit = signal(PORTION);

  constructor(
    readonly store: Store,
    readonly nameOf: (item: Item) => string,
  ) {}

  search(query: string): void {
    this.#query.value = query;
  }

  renderSearch(items: readonly Item[], label: string): unknown {
    return items.length > SEARCH_ABOVE || this.#query.value
      ? searchBox(label, (query) => this.search(query), this.#query.value)
      : nothing;
  }

  render(items: readonly Item[], look: string, renderItem: (item: Item) => unknown): TemplateResult {
    const { t } = this.store;
    const query = fold(this.#query.value.trim());
    const matches = query ? items.filter((item) => fold(this.nameOf(item)).includes(query)) : items;
    const rest = matches.length - this.#limit.value;
    return html`<ul class=${look}>
        ${matches.slice(0, this.#limit.value).map((item) => html`<li>${renderItem(item)}</li>`)}
      </ul>
      ${query && !matches.length ? html`<p class="hint" role="status">${t('noMatches')}</p>` : nothing}
      ${rest > 0 ? button('quiet', t('showMore', { count: rest }), () => (this.#limit.value += PORTION)) : nothing}`;
  }
}
