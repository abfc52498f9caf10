import { computed, signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { sanitize } from '../../content/sanitize.js';
import type { Page } from '../../format/model.js';
import { percentDecoded } from '../../format/outline.js';
import { isText } from '../../idevices/catalogue.js';
import { textHtml } from '../../idevices/text.js';
import type { PickedPlace } from '../editors/host.js';
import { labelOf } from '../labels.js';
import type { Side } from '../outline/moves.js';
import { type Place, placesIn } from '../project-index.js';
import type { Session } from '../session.js';
import type { Store } from '../store.js';
import { button } from '../views/controls.js';
import { dropdown } from '../views/fields.js';
import { pageList } from './page-list.js';

/** What a link can name on a page: its blocks, and the anchors in its texts. */
function anchorsOn(store: Store, page: Page): { id: string; title: string }[] {
  return placesIn(page).flatMap((place) => {
    const { id, block, idevice } = place;
    if (!idevice)
      return [
        {
          id,
          title:
            block!.title.trim() ||
            labelOf(store, block!.idevices[0] ? { ...place, idevice: block!.idevices[0] } : place),
        },
      ];
    if (!isText(idevice)) return [];
    return Array.from(
      sanitize(textHtml(idevice)).querySelectorAll('a[id], a[name], :is(h1, h2, h3, h4, h5, h6, p)[id]'),
      (element) => {
        const anchor = element.id || element.getAttribute('name')!;
        return { id: anchor, title: element.textContent.trim().slice(0, 60) || `#${anchor}` };
      },
    );
  });
}

/** Lets the user choose the page, and perhaps the place on it, that a link leads to. */
export function pickPlace(store: Store, session: Session, current = ''): Promise<PickedPlace | undefined> {
  const { t } = store;
  const [, pageId = '', fragment = ''] = /^exe-node:([^#]*)(?:#(.*))?$/.exec(current) ?? [];
  const chosen = signal(session.index.peek().page(pageId));
  const anchor = signal(percentDecoded(fragment));
  const anchors = computed(() => (chosen.value ? anchorsOn(store, chosen.value) : []));
  const renderPages = pageList(store, session.project.peek().pages, {
    type: 'radio',
    isChosen: (page) => page === chosen.value,
    choose: (page) => ([chosen.value, anchor.value] = [page, '']),
  });
  const answer = (): PickedPlace => {
    const { id, title } = chosen.peek()!;
    const spot = anchors.peek().find((known) => known.id === anchor.peek());
    return {
      href: `exe-node:${id}${spot ? `#${spot.id}` : ''}`,
      title: spot && !spot.title.startsWith('#') ? spot.title : title,
    };
  };
  const renderAnchors = (): unknown =>
    dropdown(t('placeOnPage'), { value: anchor.value, set: (id) => (anchor.value = id) }, [
      ['', t('topOfPage')],
      ...anchors.value.map(({ id, title }) => [id, title] as const),
    ]);
  return store.dialogs.ask((close) => ({
    title: t('linkToPage'),
    body: () => html`${renderPages()}${anchors.value.length ? renderAnchors() : nothing}`,
    actions: () => [
      button('secondary', t('cancel'), () => close()),
      button('primary', t('choose'), () => close(answer()), { disabled: !chosen.value }),
    ],
  }));
}

/** Lets the user say where something should go, with no dragging. */
export function pickDestination(
  store: Store,
  session: Session,
  moved: Place,
): Promise<{ pageId: string; side: Side } | undefined> {
  const { t } = store;
  const index = session.index.peek();
  const isPage = moved.kind === 'page';
  const { pages } = index.project;
  const chosen = signal<Page | undefined>(undefined);
  const others = pages.toSpliced(pages.indexOf(moved.page), isPage ? index.sizeOf(moved.page) : 1);
  const renderPages = pageList(store, others, {
    type: 'radio',
    isChosen: (page) => page === chosen.value,
    choose: (page) => (chosen.value = page),
  });
  return store.dialogs.ask((close) => {
    const go = (look: 'primary' | 'secondary', label: string, side: Side): unknown =>
      button(look, label, () => close({ pageId: chosen.peek()!.id, side }), { disabled: !chosen.value });
    return {
      title: t('moveTitle', { title: labelOf(store, moved) }),
      body: renderPages,
      actions: () =>
        isPage
          ? [
              go('secondary', t('moveBefore'), 'before'),
              go('secondary', t('moveAfter'), 'after'),
              go('primary', t('moveInside'), 'inside'),
            ]
          : [button('secondary', t('cancel'), () => close()), go('primary', t('move'), 'inside')],
    };
  });
}
