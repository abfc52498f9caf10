import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Commands } from '../actions/commands.js';
import { kindOfPlace } from '../labels.js';
import { tool } from '../views/controls.js';
import { ICONS } from '../views/icons.js';
import { renderCourseSettings } from './course-settings.js';
import { renderPlaceSettings } from './place-settings.js';

/** The settings of the course, or of whatever is selected. Each change takes effect at once. */
export function renderInspector(commands: Commands): unknown {
  const { store, session } = commands;
  const { t } = store;
  const subject = store.inspector.value;
  if (!subject) return nothing;
  const place = subject === 'selection' ? session.selection.value : undefined;
  const title = !place
    ? t('courseSettings')
    : place.idevice
      ? t('settingsOf', { title: kindOfPlace(store, place).name })
      : t(place.block ? 'blockSettings' : 'pageSettings');
  const close = (): void => {
    store.inspector.value = undefined;
    void store.focus(place ? '.page-bar button' : store.narrow.peek() ? '.toolbar [data-tool=more]' : '.course-title');
  };
  return html`<section
    class="inspector"
    part="inspector"
    aria-label=${title}
    @keydown=${({ key }: KeyboardEvent) => key === 'Escape' && close()}
  >
    <div class="section-head">
      <h2>${title}</h2>
      ${tool(t('close'), ICONS.close, close)}
    </div>
    ${keyed(place?.id, html`<div class="fields">${place ? renderPlaceSettings(commands, place) : renderCourseSettings(commands)}</div>`)}
  </section>`;
}
