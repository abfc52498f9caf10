import { effect, signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ref } from 'lit/directives/ref.js';
import { ownSheet } from '../../content/css/styles.js';
import { saveFile } from '../../content/save-file.js';
import { warning } from '../../format/diagnostics.js';
import { fileNameFor } from '../../format/file-names.js';
import { licenseOf } from '../../format/license.js';
import type { Translate } from '../../i18n/catalogue.js';
import { panelCatalogue, type PanelMessages } from '../../i18n/panels/index.js';
import type { PlayerMessages, PlayerText } from '../../i18n/player/index.js';
import type { Course } from '../course.js';
import { savePreferences, TEXT_SCALES } from '../preferences.js';
import type { Panel, Store } from '../store.js';
import { icon } from './icons.js';
import panelsCss from './panels.css';
import { SearchPanel } from './search-panel.js';

type Key = keyof PlayerMessages | keyof PanelMessages;

const ICONS = {
  printPage: 'M7 9V4h10v5M7 17H4V9h16v8h-3M7 14h10v6H7Z',
  printCourse: 'M8 7V3.5h12V17h-4M4 7h12v13.5H4ZM7.5 12h5M7.5 16h5',
  fullscreen: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  exitFullscreen: 'M9 4v5H4M20 9h-5V4M15 20v-5h5M4 15h5v5',
  downloadCourse: 'M12 4v11M7.5 11 12 15.5l4.5-4.5M5 19.5h14',
  startOver: 'M4.5 5v4.5H9M5 9.5A7.5 7.5 0 1 1 5 15',
  about: 'M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0ZM12 11v5.5M12 7.7v.1',
};

const LABELS = {
  search: 'search',
  reading: 'reading',
  more: 'more',
  about: 'about',
  'start-over': 'startOver',
} as const satisfies Record<Panel, Key>;

function isPanelKey(key: Key): key is keyof PanelMessages {
  return key in panelCatalogue.source;
}

function onOpening(panel?: Element): void {
  if (!(panel instanceof HTMLElement)) return;
  queueMicrotask(() => {
    // The player clips what it holds, so a panel is no taller than the room below the toolbar.
    const bottomOf = (selector: string): number => panel.closest(selector)?.getBoundingClientRect().bottom ?? 0;
    panel.style.setProperty('--room', `${bottomOf('.shell') - bottomOf('.toolbar') - 14}px`);
    (panel.querySelector<HTMLElement>('input, button') ?? panel).focus({ preventScroll: true });
  });
}

/** Not rounded further, or 79.6 would read as a mark of 80 that was not reached. */
function numberText(value: number, language: string): string {
  try {
    return value.toLocaleString(language);
  } catch {
    return String(value);
  }
}

function languageName(tag: string, inLanguage: string): string {
  try {
    return new Intl.DisplayNames([inLanguage, 'en'], { type: 'language' }).of(tag) ?? tag;
  } catch {
    return tag;
  }
}

/** What opens from the toolbar: search, reading options, further actions and the facts about the course. */
export class Panels {
  readonly #search: SearchPanel;
  /** The panels' own words join the player's once they have loaded. */
  readonly #t = signal<Translate<Key> | undefined>(undefined);

  constructor(
    readonly player: HTMLElement,
    readonly store: Store,
    readonly course: Course,
  ) {
    this.#search = new SearchPanel(store, course);
    const root = player.shadowRoot!;
    root.adoptedStyleSheets = [...new Set([...root.adoptedStyleSheets, ownSheet(panelsCss)])];
    const stop = effect(() => void this.#translate(store.t.value, store.wantedLanguage.value));
    course.closed.signal.addEventListener('abort', stop);
  }

  render(panel: Panel): unknown {
    const t = this.#t.value;
    if (!t) return nothing;
    const contents = {
      search: () => this.#search.render(t),
      reading: () => this.#renderReading(t),
      more: () => this.#renderActions(t),
      about: () => this.#renderAbout(t),
      'start-over': () => this.#renderStartOver(t),
    };
    return keyed(
      panel,
      html`<div
        class="panel ${panel}"
        part="panel"
        role="dialog"
        tabindex="-1"
        aria-label=${t(LABELS[panel])}
        ${ref(onOpening)}
      >
        ${contents[panel]()}
      </div>`,
    );
  }

  async #translate(playerText: PlayerText, language: string): Promise<void> {
    const panelText = await panelCatalogue.load(language);
    if (language !== this.store.wantedLanguage.peek()) return;
    this.#t.value = (key, values) => (isPanelKey(key) ? panelText(key, values) : playerText(key, values));
  }

  #close(): void {
    this.player.shadowRoot!.querySelector<HTMLElement>('[data-tool=more]')?.focus();
    this.store.panel.value = undefined;
  }

  #renderReading(t: Translate<Key>): TemplateResult {
    const { store } = this;
    const { textScale, easyFont } = store;
    const sizeButton = (step: number, label: 'smaller' | 'larger'): TemplateResult => {
      const scale = TEXT_SCALES[TEXT_SCALES.indexOf(textScale.value) + step];
      const resize = (): void => {
        textScale.value = scale ?? textScale.peek();
        savePreferences(store);
      };
      return html`<button
        class="size ${label}"
        part="button"
        title=${t(label)}
        aria-label=${t(label)}
        aria-disabled=${!scale}
        @click=${resize}
      >
        ${icon(step > 0 ? 'M6 12h12M12 6v12' : 'M6 12h12')}
      </button>`;
    };
    const toggleFont = (): void => {
      easyFont.value = !easyFont.peek();
      savePreferences(store);
    };
    return html`
      <div class="row" role="group" aria-label=${t('textSize')}>
        <span>${t('textSize')}</span>${sizeButton(-1, 'smaller')}<output>${Math.round(textScale.value * 100)} %</output
        >${sizeButton(1, 'larger')}
      </div>
      <button class="row switch" part="button" role="switch" aria-checked=${easyFont.value} @click=${toggleFont}>
        <span>${t('easyFont')}</span>
      </button>
    `;
  }

  #renderActions(t: Translate<Key>): TemplateResult {
    const { store, course, player } = this;
    const item = (name: keyof typeof ICONS, action: () => void): TemplateResult =>
      html`<button class="row" part="button" @click=${action}>${icon(ICONS[name])}<span>${t(name)}</span></button>`;
    const run = (work: () => Promise<unknown>) => (): void => {
      this.#close();
      work().catch(({ message }: Error) => {
        store.announcement.value = message;
        course.report(warning('action-failed', message));
      });
    };
    const print = (scope: 'page' | 'all'): (() => void) =>
      run(async () => (await import('../print.js')).printCourse(course, scope));
    const original = store.options.value.download === 'auto' ? course.files.original : undefined;
    const offersSource =
      original &&
      course.project.pages.some(({ blocks }) =>
        blocks.some(({ idevices }) => idevices.some(({ htmlView }) => htmlView.includes('exe-package:'))),
      );
    const fullscreen = store.fullscreen.value
      ? item(
          'exitFullscreen',
          run(() => document.exitFullscreen()),
        )
      : item(
          'fullscreen',
          run(() => player.requestFullscreen()),
        );
    return html`
      ${document.fullscreenEnabled ? fullscreen : nothing} ${item('printPage', print('page'))}
      ${course.pages.length > 1 ? item('printCourse', print('all')) : nothing}
      ${
        offersSource
          ? item(
              'downloadCourse',
              run(async () => saveFile(await original(), fileNameFor(course.project.metadata.title, 'elpx'))),
            )
          : nothing
      }
      ${item('startOver', () => (store.panel.value = 'start-over'))}
      ${item('about', () => (store.panel.value = 'about'))}
    `;
  }

  #renderStartOver(t: Translate<Key>): TemplateResult {
    const startOver = (): void => {
      this.#close();
      void this.course.restore({});
    };
    return html`
      <p>${t('startOverQuestion')}</p>
      <div class="choices">
        <button class="secondary" part="button" @click=${() => this.#close()}>${t('cancel')}</button>
        <button class="primary" part="button" @click=${startOver}>${t('startOver')}</button>
      </div>
    `;
  }

  #renderAbout(t: Translate<Key>): TemplateResult {
    const { course, store } = this;
    const { metadata } = course.project;
    const license = licenseOf(metadata);
    const { scores, completed } = course.progress.state.value;
    const scoring = course.progress.scoring.value;
    const total = scoring?.totalOf(scores);
    const summary = [t('visitedCount', { count: course.progress.visited.value.size, total: course.pages.length })];
    if (total !== undefined) summary.push(t('totalScore', { score: numberText(total, store.wantedLanguage.value) }));
    if (total !== undefined && completed)
      summary.push(t(scoring!.isPassed(scores) ? 'coursePassed' : 'courseNotPassed'));
    const follow = (event: Event): unknown =>
      course.host.emit('elpx-link', { url: license!.url! }) || event.preventDefault();
    const fact = (label: string, value: unknown): unknown =>
      value
        ? html`<dt>${label}</dt>
            <dd dir="auto">${value}</dd>`
        : nothing;
    return html`
      <h2 dir="auto" lang=${metadata.language}>${course.title}</h2>
      ${[metadata.subtitle, metadata.description].map((text) => (text ? html`<p dir="auto" lang=${metadata.language}>${text}</p>` : nothing))}
      <dl>
        ${fact(t('author'), metadata.author)}
        ${fact(t('license'), license?.url ? html`<a href=${license.url} target="_blank" rel="noopener noreferrer license" @click=${follow}>${license.name}</a>` : license?.name)}
        ${fact(t('language'), languageName(metadata.language, store.wantedLanguage.value))}
      </dl>
      <p class="summary">${summary.join(' · ')}</p>
      <div class="choices">
        <button class="secondary" part="button" @click=${() => this.#close()}>${t('close')}</button>
      </div>
    `;
  }
}
