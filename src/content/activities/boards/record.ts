import { html, nothing } from 'lit';
import { plainText } from '../../../idevices/readable-text.js';
import { saveFile } from '../../save-file.js';
import type { ActivityRunner } from '../runner.js';
import { type SavedFields, savedList, savedText, withItem } from '../saved.js';
import type { Ui, ActivityView } from '../ui.js';

/** What rubrics, checklists and reports share, as records that a student fills in and hands over. */
export interface Signed {
  readonly details: readonly string[];
}

export const SIGNED: SavedFields<Signed> = { details: savedList(savedText) };

/** Their places in `details`. */
const DETAILS = ['name', 'date', 'activity', 'notes'] as const;
type Detail = (typeof DETAILS)[number];

export function detailsView<State extends Signed>(
  runner: ActivityRunner<State>,
  wanted: readonly Detail[],
): ActivityView {
  const { ui, state } = runner;
  const field = (detail: Detail): ActivityView => {
    const at = DETAILS.indexOf(detail);
    return ui.field(ui.say(detail), state.details[at] ?? '', (value) =>
      runner.update({ details: withItem(runner.state.details, at, value, '') } as Partial<Signed> as Partial<State>),
    );
  };
  return wanted.length ? html`<div class="elpx-fields">${wanted.map(field)}</div>` : nothing;
}

/** Saves the record as a text file. `title` is HTML. */
export function saveRecordButton<State extends Signed>(
  runner: ActivityRunner<State>,
  title: string,
  lines: () => string[],
): ActivityView {
  const { ui } = runner;
  return ui.button('download', () => {
    const name = plainText(title) || ui.say('activity');
    const details = DETAILS.flatMap((detail, at) =>
      runner.state.details[at] ? `${ui.say(detail)}: ${runner.state.details[at]}` : [],
    );
    saveFile(
      new Blob([[name, ...details, '', ...lines(), ''].join('\n')]),
      `${name
        .replace(/[^\p{L}\p{N}]+/gu, ' ')
        .trim()
        .slice(0, 80)}.txt`,
    );
  });
}

/** Asks before it erases. */
export function eraseButton(ui: Ui, erase: () => void): ActivityView {
  if (ui.held !== 'erase') return ui.button('restart', () => ui.hold('erase', '[data-action=cancel]'));
  return html`<span class="elpx-line" role="group" aria-label=${ui.say('eraseQuestion')}>
    <strong>${ui.say('eraseQuestion')}</strong
    >${ui.button('erase', erase, 'main')}${ui.button('cancel', () => ui.hold(undefined, '[data-action=restart]'))}
  </span>`;
}
