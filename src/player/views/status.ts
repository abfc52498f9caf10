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

export function renderFailure({ t: { value: t }, error }: Store, loader: Loader): TemplateResult {
  const { code, reason, details } = error.value!;
  return html`<div class="status failure" part="error" role="alert">
    ${icon(ICONS.warning)}
    <h2>${t('failed')}</h2>
    <p>${t(`error.${reason}`, details)}</p>
    ${code === 'network' || reason === 'internal' ? html`<button class="primary" part="button" @click=${() => loader.retry()}>${t('retry')}</button>` : nothing}
  </div>`;
}

export function renderPoster(
  { t: { value: t }, course }: Store,
  picture: string | undefined,
  open: () => void,
): TemplateResult {
  const { title, project } = course.value!;
  const { subtitle, language } = project.metadata;
  return html`<div class="status poster" part="poster" @click=${open}>
    ${picture ? html`<img src=${picture} alt="" />` : nothing}
    <h2 lang=${language} dir="auto">${title}</h2>
    ${subtitle ? html`<p lang=${language} dir="auto">${subtitle}</p>` : nothing}
    <button class="primary" part="button">${icon(ICONS.play)}${t('start')}</button>
  </div>`;
}
