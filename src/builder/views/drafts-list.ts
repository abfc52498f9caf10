import { html, type TemplateResult } from 'lit';
import { confirmDanger } from '../dialogs/confirm.js';
import { deleteDraft, type DraftSummary } from '../drafts/drafts.js';
import type { Opener } from '../opener.js';
import { button, tool } from './controls.js';
import { icon, ICONS } from './icons.js';

function savedWhen({ store }: Opener, { savedAt }: DraftSummary): string {
  return new Intl.DateTimeFormat(store.language.value, { dateStyle: 'medium', timeStyle: 'short' }).format(savedAt);
}

/** The opener shows its own errors. */
function restore(opener: Opener, { id }: DraftSummary): void {
  opener.restore(id).catch(() => opener.refreshDrafts());
}

async function discard(opener: Opener, draft: DraftSummary): Promise<void> {
  const { store } = opener;
  const { t } = store;
  if (!(await confirmDanger(store, t('deleteDraft'), t('deleteDraftQuestion', { title: draft.title }), t('delete'))))
    return;
  await store.attempt(() => deleteDraft(draft));
  if (store.offeredDraft.peek()?.id === draft.id) store.offeredDraft.value = undefined;
  await opener.refreshDrafts();
}

export function renderDrafts(opener: Opener, onChoice?: () => void): TemplateResult {
  const { t, drafts } = opener.store;
  const renderDraft = (draft: DraftSummary): TemplateResult => {
    const choose = (): void => {
      onChoice?.();
      restore(opener, draft);
    };
    return html`<li>
      <button type="button" @click=${choose}>
        ${icon(ICONS.draft)}
        <span
          ><strong dir="auto">${draft.title}</strong
          ><small
            >${t('draftDetails', { when: savedWhen(opener, draft), count: draft.pages })}${draft.lacksSource ? ` · ${t('draftPartial')}` : ''}</small
          ></span
        >
      </button>
      ${tool(`${t('deleteDraft')}: ${draft.title}`, ICONS.remove, () => discard(opener, draft))}
    </li>`;
  };
  return html`<ul class="drafts">
    ${drafts.value.map(renderDraft)}
  </ul>`;
}

export async function openDrafts(opener: Opener): Promise<void> {
  const { t, dialogs, drafts } = opener.store;
  await opener.refreshDrafts();
  await dialogs.ask((close) => ({
    title: t('drafts'),
    body: () =>
      html`<p>${t(drafts.value.length ? 'draftsHint' : 'noDrafts')}</p>
        ${renderDrafts(opener, close)}`,
  }));
}

/** Offers the unexported work that an earlier visit left on this same package. */
export function renderOffer(opener: Opener, draft: DraftSummary): TemplateResult {
  const { t, offeredDraft } = opener.store;
  return html`<div class="banner" role="status">
    ${icon(ICONS.draft)}
    <p>${t('draftOffer', { title: draft.title, when: savedWhen(opener, draft) })}</p>
    ${button('primary', t('restoreDraft'), () => restore(opener, draft))}
    ${button('quiet', t('deleteDraft'), () => discard(opener, draft))}
    ${tool(t('close'), ICONS.close, () => (offeredDraft.value = undefined))}
  </div>`;
}
