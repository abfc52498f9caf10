import { signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { FileUrls } from '../../content/file-urls.js';
import type { PlayerText } from '../../i18n/player/index.js';
import type { Course } from '../course.js';
import { icon } from './icons.js';

const PLAY = 'M8 5.5v13l10.5-6.5Z';

/** What `loading="click"` shows until the reader asks for the course. */
export function makePoster(course: Course, open: () => void): (t: PlayerText) => TemplateResult {
  const { subtitle, language } = course.project.metadata;
  const picture = signal<string | undefined>(undefined);
  new FileUrls(course.files, course.closed.signal).of('screenshot.png').then(
    (url) => (picture.value = url),
    () => undefined,
  );
  return (t) =>
    html`<div class="status poster" part="poster" @click=${open}>
      ${picture.value ? html`<img src=${picture.value} alt="" />` : nothing}
      <h2 lang=${language} dir="auto">${course.title}</h2>
      ${subtitle ? html`<p lang=${language} dir="auto">${subtitle}</p>` : nothing}
      <button class="primary" part="button">${icon(PLAY)}${t('start')}</button>
    </div>`;
}
