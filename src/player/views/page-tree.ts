import { computed, signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Page } from '../../format/model.js';
import type { PlayerText } from '../../i18n/player/index.js';
import type { Course } from '../course.js';
import { icon, ICONS } from './icons.js';

/** Up to this many pages, every branch starts open. */
const ALL_OPEN_PAGES = 40;
/** Past this many rows only those in sight exist, and each is one line of a known height. */
const WINDOW_ABOVE_ROWS = 150;
const WINDOW_ROWS = 70;
const ROW_HEIGHT = 38;

/** The menu: a tree with one tab stop, moved through with the arrow keys. */
export class PageTree {
  readonly #siblings = new Map<string | null, Page[]>();
  readonly #positions = new Map<Page, number>();
  /** The reader's own opening and closing of branches. */
  readonly #toggled = signal<ReadonlyMap<string, boolean>>(new Map());
  readonly #focused = signal<Page | undefined>(undefined);
  readonly #firstRow = signal(0);
  #followed?: Page;

  readonly #rows = computed(() => {
    let hiddenBelow = Infinity;
    return this.course.outline.pages.filter((page) => {
      if (page.depth > hiddenBelow) return false;
      hiddenBelow = this.#isOpen(page) ? Infinity : page.depth;
      return true;
    });
  });

  constructor(
    readonly course: Course,
    readonly scroller: () => HTMLElement | null | undefined,
    readonly choose: (page: Page) => void,
  ) {
    for (const page of course.outline.pages) {
      if (!this.#siblings.has(page.parentId)) this.#siblings.set(page.parentId, []);
      this.#positions.set(page, this.#siblings.get(page.parentId)!.push(page));
    }
  }

  render(t: PlayerText): TemplateResult {
    this.#follow(this.course.page.value);
    const rows = this.#rows.value;
    const windowed = rows.length > WINDOW_ABOVE_ROWS;
    const stop = [this.#focused.value, this.course.page.value].find((page) => page && rows.includes(page)) ?? rows[0]!;
    const first = windowed ? Math.min(this.#firstRow.value, rows.length - WINDOW_ROWS) : 0;
    // The tab stop always exists, or the keyboard would lose its place.
    const shown = rows.flatMap((page, row) =>
      !windowed || page === stop || (row >= first && row < first + WINDOW_ROWS) ? [{ page, row }] : [],
    );
    return html`<div class="tree-scroller" @scroll=${this.#onScroll}>
      <div
        role="tree"
        aria-label=${t('contents')}
        class=${windowed ? 'windowed' : ''}
        .style=${windowed ? `height:${rows.length * ROW_HEIGHT}px` : ''}
        @keydown=${this.#onKey}
      >
        ${repeat(
          shown,
          ({ page }) => page.id,
          ({ page, row }) => this.#renderRow(page, page === stop, windowed ? row : undefined, t),
        )}
      </div>
    </div>`;
  }

  /** Brings a page's row into sight, and perhaps into focus, once it is drawn. */
  showRow(page: Page, focus: boolean): void {
    if (focus) this.#focused.value = page;
    setTimeout(() => {
      const scroller = this.scroller();
      const row = scroller?.querySelector<HTMLElement>(`[data-id="${CSS.escape(page.id)}"]`);
      if (!scroller || !row) return;
      if (focus) row.focus({ preventScroll: true });
      // Not scrollIntoView, which would move the host page too.
      const top = row.getBoundingClientRect().top - scroller.getBoundingClientRect().top;
      scroller.scrollTop += Math.min(top - 8, 0) || Math.max(top + row.offsetHeight + 8 - scroller.clientHeight, 0);
    });
  }

  #renderRow(page: Page, isStop: boolean, row: number | undefined, t: PlayerText): TemplateResult {
    const { course } = this;
    const current = page === course.page.value;
    const isBranch = this.#siblings.has(page.id);
    const toggle = (event: Event): void => {
      event.stopPropagation();
      this.#setOpen(page, !this.#isOpen(page));
    };
    return html`<div
      role="treeitem"
      part=${current ? 'menu-item current' : 'menu-item'}
      class=${page.settings.highlighted ? 'highlighted' : ''}
      data-id=${page.id}
      tabindex=${isStop ? 0 : -1}
      aria-level=${page.depth + 1}
      aria-posinset=${this.#positions.get(page)!}
      aria-setsize=${this.#siblings.get(page.parentId)!.length}
      aria-expanded=${isBranch ? this.#isOpen(page) : nothing}
      aria-selected=${current}
      aria-current=${current ? 'page' : nothing}
      title=${row === undefined ? nothing : page.title}
      .style=${`--depth:${Math.min(page.depth, 7)};top:${(row ?? 0) * ROW_HEIGHT}px`}
      @click=${() => this.choose(page)}
      @focus=${() => (this.#focused.value = page)}
    >
      <span class="twisty" @click=${isBranch ? toggle : undefined}
        >${isBranch ? icon(ICONS.forward, 'flips') : nothing}</span
      >
      <span class="label" dir="auto" lang=${course.project.metadata.language}>${page.title}</span>
      ${course.progress.visited.value.has(page.id) ? html`<span class="seen" role="img" aria-label=${t('visited')}>${icon(ICONS.check)}</span>` : nothing}
    </div>`;
  }

  #parentOf({ parentId }: Page): Page | undefined {
    return parentId === null ? undefined : this.course.outline.page(parentId);
  }

  #isOpen(page: Page): boolean {
    return this.#toggled.value.get(page.id) ?? this.course.pages.length <= ALL_OPEN_PAGES;
  }

  #setOpen(page: Page, open: boolean): void {
    this.#toggled.value = new Map(this.#toggled.peek()).set(page.id, open);
  }

  /** Opens the way to a page that has just become current. */
  #follow(current: Page): void {
    if (current === this.#followed) return;
    this.#followed = current;
    const toggled = new Map(this.#toggled.peek());
    for (let page: Page | undefined = current; page; page = this.#parentOf(page)) toggled.set(page.id, true);
    this.#toggled.value = toggled;
    this.#focused.value = undefined;
    this.showRow(current, false);
  }

  readonly #onScroll = ({ target }: Event): void => {
    this.#firstRow.value = Math.max(0, Math.floor((target as Element).scrollTop / ROW_HEIGHT / 8) * 8 - 8);
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const rows = this.#rows.peek();
    // Keys may come faster than focus follows them.
    const page = this.#focused.peek() ?? this.course.outline.page((event.target as HTMLElement).dataset.id!);
    if (!page || event.ctrlKey || event.metaKey || event.altKey) return;
    const at = rows.indexOf(page);
    const isBranch = this.#siblings.has(page.id);
    const isOpen = isBranch && this.#isOpen(page);
    const [inward, outward] =
      getComputedStyle(event.target as Element).direction === 'rtl'
        ? ['ArrowLeft', 'ArrowRight']
        : ['ArrowRight', 'ArrowLeft'];
    const { key } = event;
    let target: Page | undefined;
    if (key === 'Enter' || key === ' ') this.choose(page);
    else if (key === 'ArrowDown' || (key === inward && isOpen)) target = rows[at + 1];
    else if (key === 'ArrowUp') target = rows[at - 1];
    else if (key === 'Home' || key === 'End') target = rows.at(key === 'Home' ? 0 : -1);
    else if (key === outward && !isOpen) target = this.#parentOf(page);
    else if (key === inward || key === outward) this.#setOpen(page, key === inward);
    else if (key.length === 1)
      target = [...rows.slice(at + 1), ...rows].find(
        ({ title }) => !title.trim().charAt(0).localeCompare(key, 'en', { sensitivity: 'base' }),
      );
    else return;
    event.preventDefault();
    if (target) this.showRow(target, true);
  };
}
