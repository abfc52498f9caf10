import { html, nothing, type TemplateResult } from 'lit';
import type { PlayerText } from '../../i18n/player/index.js';
import type { Loader } from '../loader.js';
import type { Store } from '../store.js';
import { icon, ICONS } from './icons.js';

export function renderLoading({ t: { value: t }, received }: Store): TemplateResult {
  const { loaded = 0, total } = received.value ?? {};
  return html`<div class="status">
    <progress part="progress" aria-labelledby="loading" value=${total ? loaded / total : nothing}></progress>
    <p id="loading" role="status">${t('loading')}</p>
  </div>`;
}

function retryButton(t: PlayerText, loader: Loader): TemplateResult {
  return html`<button class="primary" part="button" @click=${() => loader.retry()}>${t('retry')}</button>`;
}

/** For a server that stops accepting the address of a course which stays on screen. */
export function renderRefusal({ t, failure }: Store, loader: Loader): unknown {
  const message = failure.value?.message;
  return (
    message && html`<div class="refusal" part="error" role="alert">${message}${retryButton(t.value, loader)}</div>`
  );
}

export function renderFailure({ t: { value: t }, failure }: Store, loader: Loader): TemplateResult {
  const {
    error: { code, reason },
    message,
  } = failure.value!;
  return html`<div class="status failure" part="error" role="alert">
    ${icon(ICONS.warning)}
    <h2>${t('failed')}</h2>
    <p>${message}</p>
    ${code === 'network' || reason === 'internal' ? retryButton(t, loader) : nothing}
  </div>`;
}
