import { h } from '../content/dom.js';
import type { Scope } from '../content/environment.js';
import { highlight } from '../content/highlight.js';
import { unescapeMarkup } from '../format/markup.js';
import { runtimeCatalogue } from '../i18n/runtime/index.js';
import { searchPages, type SearchResult } from '../idevices/search.js';

/** Fills the page's search box. A result opens its page with `?q=`, which marks the words there. */
export async function bindSearch(
  { project, outline, hrefOf, language }: Scope,
  words: ReadonlyMap<string, string>,
): Promise<void> {
  const t = await runtimeCatalogue.load(language);
  const label = t('runtime.search');
  const field = h('input', { type: 'search', placeholder: label, 'aria-label': label, id: 'exe-client-search-text' });
  const status = h('p', { role: 'status' });
  const list = h('ul');
  const form = h('form', { role: 'search' }, field);
  const item = ({ pageId, title, excerpt }: SearchResult): HTMLElement => {
    const href = `${hrefOf({ page: outline.page(pageId)! })}?q=${encodeURIComponent(field.value.trim())}`;
    return h('li', {}, h('a', { href }, title), excerpt && h('p', {}, excerpt));
  };
  const show = (): void => {
    const results = searchPages(
      project,
      field.value,
      false,
      ({ id, htmlView }) => words.get(id) ?? unescapeMarkup(htmlView),
    );
    const summary = results.length ? t('runtime.results', { count: results.length }) : t('runtime.noResults');
    status.textContent = field.value.trim() && summary;
    list.replaceChildren(...results.map(item));
  };
  field.addEventListener('input', show);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    show();
  });
  const box = document.getElementById('exe-client-search')!;
  box.classList.add('elpx-search');
  box.append(form, status, list);

  const query = new URLSearchParams(location.search).get('q');
  if (query) highlight(document, query)?.scrollIntoView({ block: 'center' });
}
