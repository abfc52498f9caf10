import { signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { classes } from '../../content/dom.js';
import { isTeacherOnly } from '../../format/outline.js';
import { directionOf } from '../../i18n/catalogue.js';
import { playerCatalogue, type PlayerText } from '../../i18n/player/index.js';
import type { Course } from '../course.js';
import type { Loader } from '../loader.js';
import type { Panel, Store } from '../store.js';
import { icon, ICONS } from './icons.js';
import { PageTree } from './page-tree.js';
import { renderPager } from './pager.js';
import type { Panels } from './panels.js';
import { renderFailure, renderLoading, renderRefusal } from './status.js';

const TOOLS = ['search', 'reading', 'more'] as const;

/** What the views keep for as long as one course is open. */
class CourseViews {
  readonly tree: PageTree;
  readonly panels = signal<Panels | undefined>(undefined);
  readonly poster = signal<((t: PlayerText) => TemplateResult) | undefined>(undefined);
  readonly hasTeacherContent: boolean;

  constructor(
    readonly course: Course,
    store: Store,
    scroller: PageTree['scroller'],
  ) {
    this.tree = new PageTree(course, scroller, (page) => {
      if (store.narrow.peek()) store.menuChoice.value = false;
      void course.show({ page }, { byReader: true });
    });
    this.hasTeacherContent = course.outline.pages.some(({ blocks }) =>
      blocks.some(
        (block) =>
          isTeacherOnly(block) ||
          block.idevices.some(
            (idevice) => isTeacherOnly(idevice) || /teacher-only/i.test(idevice.htmlView + idevice.jsonProperties),
          ),
      ),
    );
  }
}

/** The player's own interface, around the content. */
export class Shell {
  readonly #views = new WeakMap<Course, CourseViews>();
  #scrollTop = 0;

  constructor(
    readonly player: HTMLElement,
    readonly store: Store,
    readonly loader: Loader,
  ) {}

  render(): TemplateResult {
    const { store } = this;
    const course = store.course.value;
    const language = playerCatalogue.languageFor(store.wantedLanguage.value);
    const { controls, theme } = store.options.value;
    const adaptive = theme === 'plain' || course?.themed.value === false;
    const look = classes('shell', controls, store.narrow.value && 'narrow', adaptive && 'adaptive');
    return html`<div
      class=${look}
      part="base"
      lang=${language}
      dir=${directionOf(store.wantedLanguage.value)}
      @keydown=${this.#onKey}
    >
      <slot name="notice"></slot>
      ${this.#renderState(course && this.#viewsOf(course))}
      <div class="unseen" aria-live="polite">${store.announcement.value}</div>
    </div>`;
  }

  /** Browsers reset an element's scroll position when it is moved. */
  restoreScroll(): void {
    const pane = this.#find('.pane');
    if (pane) pane.scrollTop = this.#scrollTop;
  }

  #viewsOf(course: Course): CourseViews {
    if (!this.#views.has(course))
      this.#views.set(course, new CourseViews(course, this.store, () => this.#find('.tree-scroller')));
    return this.#views.get(course)!;
  }

  #find(selector: string): HTMLElement | null | undefined {
    return this.player.shadowRoot?.querySelector(selector);
  }

  #renderState(views?: CourseViews): TemplateResult {
    const { store, loader } = this;
    switch (store.status.value) {
      case 'empty':
        return html`<div class="status">
          <p>${store.t.value(this.player.hasAttribute('src') ? 'loading' : 'empty')}</p>
        </div>`;
      case 'loading':
        return renderLoading(store);
      case 'failed':
        return renderFailure(store, loader);
      case 'poster':
        return views!.poster.value?.(store.t.value) ?? this.#awaitPoster(views!);
      case 'ready':
        return this.#renderCourse(views!);
    }
  }

  #awaitPoster({ course, poster }: CourseViews): TemplateResult {
    const open = (): void => void this.loader.finish().then(() => course.view.peek()?.heading?.focus());
    import('./poster.js').then(({ makePoster }) => (poster.value ??= makePoster(course, open)), open);
    return renderLoading(this.store);
  }

  #renderCourse(views: CourseViews): TemplateResult {
    const { store } = this;
    const { course } = views;
    const t = store.t.value;
    const { controls } = store.options.value;
    const full = controls === 'full';
    const menuOpen = full && store.menuOpen.value;
    const covered = menuOpen && store.narrow.value;
    const { title } = course;
    // Focus must never sit under the drawer or a panel.
    const uncover = (): void => {
      if (covered) store.menuChoice.value = false;
      store.panel.value = undefined;
    };
    return html`
      ${full ? this.#renderToolbar(views, title) : nothing} ${renderRefusal(store, this.loader)}
      <div class="body" @pointerdown=${() => (store.panel.value = undefined)}>
        ${full ? html`<nav id="menu" class="menu" part="menu" aria-label="${t('contents')}: ${title}" ?hidden=${!menuOpen}>${views.tree.render(t)}</nav>` : nothing}
        ${covered ? html`<div class="scrim" @click=${() => this.#setMenu(false)}></div>` : nothing}
        <div class="main" @focusin=${uncover}>
          <div
            class="pane"
            part="content"
            role="region"
            aria-label=${title}
            tabindex="0"
            @scroll=${(event: Event) => (this.#scrollTop = (event.target as Element).scrollTop)}
          >
            ${course.view.value?.element}
          </div>
          ${controls !== 'none' && course.pages.length > 1 ? renderPager(course, t) : nothing}
        </div>
      </div>
    `;
  }

  #renderToolbar(views: CourseViews, title: string): TemplateResult {
    const { store } = this;
    const t = store.t.value;
    const panel = store.panel.value;
    const openTool = panel === 'about' || panel === 'start-over' ? 'more' : panel;
    return html`<div class="toolbar" part="toolbar">
      <button
        class="tool"
        part="button"
        data-tool="menu"
        title=${t('contents')}
        aria-label=${t('contents')}
        aria-controls="menu"
        aria-expanded=${store.menuOpen.value}
        @click=${() => this.#setMenu(!store.menuOpen.peek())}
      >
        ${icon(ICONS.menu)}
      </button>
      <span class="title" part="title" dir="auto" lang=${views.course.project.metadata.language}>${title}</span>
      ${store.options.value.teacher === 'toggle' && views.hasTeacherContent ? this.#renderTeacherSwitch(views.course) : nothing}
      <slot name="toolbar"></slot>
      ${TOOLS.map(
        (tool) =>
          html`<button
              class="tool"
              part="button"
              data-tool=${tool}
              title=${t(tool)}
              aria-label=${t(tool)}
              aria-haspopup="dialog"
              aria-expanded=${openTool === tool}
              @click=${() => void this.#setPanel(views, openTool === tool ? undefined : tool)}
            >
              ${icon(ICONS[tool], tool)}
            </button>
            ${panel && openTool === tool ? views.panels.value?.render(panel) : nothing}`,
      )}
    </div>`;
  }

  #renderTeacherSwitch(course: Course): TemplateResult {
    const { teacherSwitch, t } = this.store;
    const toggle = (): void => {
      teacherSwitch.value = !teacherSwitch.peek();
      void course.refresh();
    };
    return html`<button
      class="switch teacher"
      part="button"
      role="switch"
      title=${t.value('teacherView')}
      aria-checked=${teacherSwitch.value}
      @click=${toggle}
    >
      <span>${t.value('teacherView')}</span>
    </button>`;
  }

  #setMenu(open: boolean): void {
    const { store } = this;
    store.menuChoice.value = open;
    store.panel.value = undefined;
    const course = store.course.peek()!;
    if (open) this.#viewsOf(course).tree.showRow(course.page.peek(), store.narrow.peek());
    else this.#find('[data-tool=menu]')?.focus();
  }

  async #setPanel(views: CourseViews, panel?: Panel): Promise<void> {
    const { store, player } = this;
    store.panel.value = panel;
    if (store.narrow.peek()) store.menuChoice.value = false;
    const { Panels } = await import('./panels.js');
    views.panels.value ??= new Panels(player, store, views.course);
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const { panel, narrow, menuOpen } = this.store;
    if (event.key !== 'Escape') return;
    if (panel.peek()) {
      this.#find('.tool[aria-haspopup][aria-expanded=true]')?.focus();
      panel.value = undefined;
    } else if (narrow.peek() && menuOpen.peek()) this.#setMenu(false);
  };
}
