import { html, type TemplateResult } from 'lit';
import type { PlayerText } from '../../i18n/player/index.js';
import type { Course } from '../course.js';
import { icon, ICONS } from './icons.js';

function renderStep(course: Course, name: 'previous' | 'next', t: PlayerText): TemplateResult {
  const destination = course.neighbour(name === 'next' ? 1 : -1);
  return html`<button
    class="step ${name}"
    part="button"
    ?disabled=${!destination}
    @click=${() => void course.show(destination!, { byReader: true })}
  >
    ${icon(name === 'next' ? ICONS.forward : ICONS.back, 'flips')}
    <span>
      <span class="word">${t(name)}</span>
      <span class="where" dir="auto" lang=${course.project.metadata.language}>${destination?.page.title}</span>
    </span>
  </button>`;
}

export function renderPager(course: Course, t: PlayerText): TemplateResult {
  const page = course.outline.positionOf(course.page.value.id) + 1;
  const total = course.pages.length;
  return html`<div class="pager" part="pager" role="group" aria-label=${t('pageNavigation')}>
    ${renderStep(course, 'previous', t)}
    <span class="position" role="img" dir="ltr" aria-label=${t('pageOf', { page, total })}>${page} / ${total}</span>
    ${renderStep(course, 'next', t)}
  </div>`;
}
