import { signal } from '@preact/signals-core';
import { html } from 'lit';
import type { Page, Project } from '../../format/model.js';
import { ProjectIndex } from '../project-index.js';
import type { Store } from '../store.js';
import { button } from '../views/controls.js';
import { pageList } from './page-list.js';

/** Lets the user choose pages of another project. Ticking a page ticks its subpages too. */
export function pickPages(store: Store, project: Project): Promise<string[] | undefined> {
  const { t } = store;
  const { pages, metadata } = project;
  const index = new ProjectIndex(project);
  const chosen = signal<ReadonlySet<Page>>(new Set(pages));
  const renderPages = pageList(store, pages, {
    type: 'checkbox',
    isChosen: (page) => chosen.value.has(page),
    choose(page, isChosen) {
      const first = pages.indexOf(page);
      const branch = new Set(pages.slice(first, first + index.sizeOf(page)));
      chosen.value = new Set(pages.filter((other) => (branch.has(other) ? isChosen : chosen.peek().has(other))));
    },
  });
  return store.dialogs.ask((close) => ({
    title: t('insertFrom', { title: metadata.title || pages[0]!.title }),
    body: () =>
      html`<p>${t('insertHint')}</p>
        ${renderPages()}`,
    actions: () => [
      button(
        'quiet',
        t(chosen.value.size ? 'selectNone' : 'selectAll'),
        () => (chosen.value = new Set(chosen.peek().size ? [] : pages)),
      ),
      button('secondary', t('cancel'), () => close()),
      button(
        'primary',
        t('insertCount', { count: chosen.value.size }),
        () => close(Array.from(chosen.peek(), ({ id }) => id)),
        { disabled: !chosen.value.size },
      ),
    ],
  }));
}
