import { html, nothing, type TemplateResult } from 'lit';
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

export function renderFailure({ t: { value: t }, failure }: Store, loader: Loader): TemplateResult {
  const {
    error: { code, reason },
    message,
  } = failure.value!;
  return html`<div class="status failure" part="error" role="alert">
    ${icon(ICONS.warning)}
    <h2>${t('failed')}</h2>
    <p>${message}</p>
    ${code === 'network' || reason === 'internal' ? html`<button class="primary" part="button" @click=${() => loader.retry()}>${t('retry')}</button>` : nothing}
  </div>`;
}
