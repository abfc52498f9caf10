import { computed, effect, signal } from '@preact/signals-core';
import { html, type TemplateResult } from 'lit';
import type { Commands } from '../actions/commands.js';
import { pagePlace, placesIn } from '../project-index.js';
import { button, tool } from '../views/controls.js';
import { ICONS } from '../views/icons.js';
import { Drag } from './drag.js';
import { type Row, Tree } from './tree.js';

/** Up to this many pages, every branch starts open. */
const ALL_OPEN_PAGES = 40;

/** The tree of pages, and under it the tree of what is on the current one. */
export class OutlinePanel {
  /** The branches that the user, or the selection, opened or closed. */
  readonly #toggled = signal<ReadonlyMap<string, boolean>>(new Map());
  readonly #startsOpen: boolean;
  readonly #drag: Drag;
  readonly #pages: Tree;
  readonly #contents: Tree;

  constructor(
    readonly commands: Commands,
    closed: AbortSignal,
  ) {
    const { session } = commands;
    this.#startsOpen = session.project.peek().pages.length <= ALL_OPEN_PAGES;
    this.#drag = new Drag(
      session,
      (place, slot) => commands.move(place, slot),
      (id) => this.#setOpen([id], true),
    );
    this.#pages = new Tree(commands, this.#drag, {
      name: 'pages',
      rows: computed(() => this.#pageRows()),
      selectedId: computed(() => session.page.value.id),
      setOpen: (id, open) => {
        this.#setOpen([id], open);
        const index = session.index.peek();
        if (!open && index.isWithin(session.page.peek(), index.page(id)!)) commands.goTo(id);
      },
    });
    this.#contents = new Tree(commands, this.#drag, {
      name: 'contents',
      rows: computed(() => this.#contentRows()),
      selectedId: computed(() => session.selection.value.id),
    });
    const openTheWay = (): void => {
      const ancestors = session.index.value.ancestorsOf(session.page.value);
      this.#setOpen(
        ancestors.map(({ id }) => id),
        true,
      );
    };
    closed.addEventListener('abort', effect(openTheWay));
  }

  render(): TemplateResult {
    const { commands } = this;
    const { t } = commands.store;
    const page = commands.session.page.value;
    return html`<div class="outline ${this.#drag.moved.value ? 'dragging' : ''}">
      <div class="panel-actions">
        ${button('secondary', t('addPage'), () => commands.addPage(), { path: ICONS.add })}
      </div>
      ${this.#pages.render(t('pages'))}
      <div class="section-head">
        <h2>${t('onThisPage')}</h2>
        ${tool(t('addContent'), ICONS.add, () => commands.addContent(pagePlace(page)), { popup: 'dialog' })}
      </div>
      ${page.blocks.length ? this.#contents.render(t('onThisPage')) : html`<p class="hint">${t('nothingYet')}</p>`}
      <p id="tree-help" hidden>${t('treeHelp')}</p>
    </div>`;
  }

  #setOpen(ids: readonly string[], open: boolean): void {
    const toggled = this.#toggled.peek();
    const changed = ids.filter((id) => (toggled.get(id) ?? this.#startsOpen) !== open);
    if (changed.length) this.#toggled.value = new Map([...toggled, ...changed.map((id) => [id, open] as const)]);
  }

  #pageRows(): Row[] {
    const index = this.commands.session.index.value;
    const toggled = this.#toggled.value;
    const rows: Row[] = [];
    let hiddenBelow = Infinity;
    for (const page of index.project.pages) {
      if (page.depth > hiddenBelow) continue;
      const place = pagePlace(page);
      const open = index.childrenOf(page.id).length ? (toggled.get(page.id) ?? this.#startsOpen) : undefined;
      hiddenBelow = open ? Infinity : page.depth;
      rows.push({
        place,
        open,
        depth: page.depth,
        position: index.rankOf(place) + 1,
        siblings: index.childrenOf(page.parentId).length,
      });
    }
    return rows;
  }

  #contentRows(): Row[] {
    const { index, page } = this.commands.session;
    return placesIn(page.value).map((place) => ({
      place,
      depth: place.idevice ? 1 : 0,
      position: index.peek().rankOf(place) + 1,
      siblings: (place.idevice ? place.block!.idevices : place.page.blocks).length,
    }));
  }
}
