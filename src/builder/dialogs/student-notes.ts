import { effect, signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import type { Diagnostic } from '../../format/diagnostics.js';
import type { Edition } from '../../format/edition.js';
import { groupBy } from '../../format/group-by.js';
import { builderKeyFor } from '../../i18n/builder/index.js';
import { trailOf } from '../labels.js';
import type { Session } from '../session.js';
import type { Store } from '../store.js';

/** Whether a diagnostic tells what a students' copy leaves out, or cannot be sure of. */
export function isStudentNote(code: string): boolean {
  return builderKeyFor(`note.${code}`) !== undefined;
}

const isWarning = ({ severity }: Diagnostic): boolean => severity !== 'info';

/** The list that the export dialog shows before a students' copy is made. */
export class StudentNotes {
  readonly close: () => void;
  /** Undefined while they are being looked for. */
  readonly #notes = signal<readonly Diagnostic[] | undefined>(undefined);
  readonly #failure = signal('');
  readonly #stoppedExport = signal(false);
  #review?: { readonly edition: Edition; readonly done: Promise<void> };

  constructor(
    readonly store: Store,
    readonly session: Session,
    isWanted: () => boolean,
  ) {
    this.close = effect(() => {
      // A failure is shown in the list's place.
      if (isWanted()) this.#find(session.available.value).catch(() => undefined);
    });
  }

  /** Waits for the list. True if it has warnings that were not yet on screen, so that the export should not go on. */
  async areNews(): Promise<boolean> {
    const wereShown = this.#notes.peek() !== undefined;
    await this.#find(this.session.available.peek());
    this.#stoppedExport.value = !wereShown && Boolean(this.#notes.peek()?.some(isWarning));
    return this.#stoppedExport.peek();
  }

  render(): TemplateResult {
    const { t } = this.store;
    const notes = this.#notes.value;
    const inOrder = notes?.toSorted((a, b) => Number(isWarning(b)) - Number(isWarning(a))) ?? [];
    const summary = this.#failure.value || t(notes ? 'noStudentNotes' : 'checking');
    return html`<section class="student-notes" aria-label=${t('studentNotes')}>
      <h3>${t('studentNotes')}</h3>
      <p role="status">
        ${this.#stoppedExport.value ? t('readStudentNotes') : nothing} ${notes?.some(isWarning) ? nothing : summary}
      </p>
      ${[...groupBy(inOrder, ({ code }) => code).values()].map((group) => this.#renderGroup(group))}
    </section>`;
  }

  #renderGroup(group: readonly Diagnostic[]): TemplateResult {
    const { store, session } = this;
    const { code, severity } = group[0]!;
    const subjectOf = ({ location, message }: Diagnostic): string => {
      const place = session.index.peek().locate(location);
      if (place) return trailOf(store, place);
      return (
        location.entry?.replace(/^content\/resources\//, '') ??
        /“([^“”]*)”/.exec(message)?.[1] ??
        store.t('courseSettings')
      );
    };
    return html`<details class=${severity} data-code=${code} ?open=${severity !== 'info'}>
      <summary>${store.t(builderKeyFor(`note.${code}`)!)} (${group.length})</summary>
      <ul tabindex="0">
        ${group.map((note) => html`<li><bdi>${subjectOf(note)}</bdi></li>`)}
      </ul>
    </details>`;
  }

  #find(edition: Edition): Promise<void> {
    if (this.#review?.edition === edition) return this.#review.done;
    this.#notes.value = undefined;
    this.#failure.value = '';
    const finding = this.session.source.use((_, client) => client.call('publish', [{ step: 'review', edition }]));
    const done = finding.then(
      async (found) => {
        if (this.#review?.edition !== edition) return;
        this.#notes.value = (found as Diagnostic[]).filter(({ code }) => isStudentNote(code));
        (await this.store.find('.student-notes'))?.scrollIntoView({ block: 'nearest' });
      },
      (error) => {
        this.#review = undefined;
        this.#failure.value = this.store.explain(error);
        throw error;
      },
    );
    this.#review = { edition, done };
    return done;
  }
}
