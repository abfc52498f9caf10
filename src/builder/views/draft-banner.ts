import { html, nothing } from 'lit';
import { chooseFiles, PACKAGE_ENDINGS } from '../actions/files.js';
import { openExport } from '../dialogs/export-dialog.js';
import type { Session } from '../session.js';
import type { Store } from '../store.js';
import { button } from './controls.js';
import { icon, ICONS } from './icons.js';

async function reconnect(store: Store, session: Session): Promise<void> {
  const [file] = await chooseFiles(store.element, PACKAGE_ENDINGS);
  if (!file) return;
  store.notice.value = undefined;
  await store.attempt(() => session.reconnect(file));
}

/** Says what the draft does not hold, and offers what can be done about it. */
export function renderDraftBanner(store: Store, session: Session): unknown {
  const { t } = store;
  const { keeper } = session;
  const state = keeper.state.value;
  const copyFailure = keeper.copyFailure.value;
  const banner = (message: unknown, ...actions: unknown[]): unknown =>
    html`<div class="banner alarm" role="alert">
      ${icon(ICONS.warning)}
      <p>${message}</p>
      ${button('secondary', t('retry'), () => keeper.retry())} ${actions}
    </div>`;
  const exportNow = button('secondary', t('exportNow'), () => openExport(store, session));

  if (!session.dirty.value) return nothing;
  if (state === 'full' || state === 'blocked' || state === 'unreachable') return banner(t(`draft.${state}`), exportNow);
  // Until the first save has ended, it would not be true that the edits are kept.
  if (!copyFailure || !keeper.id) return nothing;
  if (copyFailure === 'not-stored') return banner(t('draft.noRoom'), exportNow);
  if (session.goesWithoutFiles.value) return nothing;
  return banner(
    html`${t(session.source.loss.value ? 'draft.detached' : 'draft.noCopy')}
      <small>${store.explain(copyFailure)}</small>`,
    button('secondary', t('chooseOriginal'), () => reconnect(store, session)),
    button('quiet', t('goWithout'), () => session.goWithoutFiles(copyFailure)),
  );
}
