import { html, nothing, type TemplateResult } from 'lit';
import { chooseAndInsertPages, takeTheme } from '../actions/borrowing.js';
import type { Commands } from '../actions/commands.js';
import { openExport } from '../dialogs/export-dialog.js';
import type { Opener } from '../opener.js';
import { button, tool } from './controls.js';
import { openDrafts } from './drafts-list.js';
import { icon, ICONS } from './icons.js';
import { openChosen, startNew } from './welcome.js';

function openMainMenu(commands: Commands, opener: Opener, anchor: HTMLElement): void {
  const { t, menu } = commands.store;
  menu.open(anchor, t('more'), [
    [
      { label: t('courseSettings'), icon: ICONS.settings, run: () => commands.openCourseSettings() },
      { label: t('insertPages'), icon: ICONS.copy, run: () => chooseAndInsertPages(commands) },
      { label: t('takeTheme'), icon: ICONS.theme, run: () => takeTheme(commands) },
    ],
    [
      { label: t('newCourse'), icon: ICONS.newCourse, run: () => startNew(opener) },
      { label: t('openPackage'), icon: ICONS.folder, run: () => openChosen(opener) },
      { label: t('drafts'), icon: ICONS.draft, run: () => openDrafts(opener) },
    ],
  ]);
}

const SAVE_STATES = { saving: 'draftSaving', saved: 'draftSaved', partial: 'draftPartial' } as const;

function renderSaveState({ store: { t }, session }: Commands): unknown {
  const state = session.keeper.state.value;
  if (!session.dirty.value || (state !== 'saved' && state !== 'saving' && state !== 'partial')) return nothing;
  const hint = session.keeper.isPersistent.value ? t('draftsHint') : `${t('draftsHint')} ${t('draftsMayGo')}`;
  return html`<span class="save-state" title=${hint}>${t(SAVE_STATES[state])}</span>`;
}

export function renderToolbar(commands: Commands, opener: Opener): TemplateResult {
  const { store, session } = commands;
  const { t } = store;
  const previewing = store.previewing.value;
  const toggleSidebar = (): void => {
    if (store.sidebarOpen.peek() && !previewing) {
      store.sidebarChoice.value = false;
      return;
    }
    store.showSidebar();
    if (store.narrow.peek()) void store.focus('[role=tab][aria-selected=true]');
  };
  const setPreviewing = (value: boolean): void => {
    session.flushEditor?.();
    store.uncover();
    if (store.inspector.peek() === 'selection') store.inspector.value = undefined;
    store.previewing.value = value;
  };
  const mode = (value: boolean, label: string, path: string): TemplateResult =>
    html`<button
      type="button"
      part="button"
      title=${label}
      aria-pressed=${previewing === value}
      @click=${() => setPreviewing(value)}
    >
      ${icon(path)}<span>${label}</span>
    </button>`;
  return html`<div class="toolbar" part="toolbar">
    ${tool(t('sidebar'), ICONS.menu, toggleSidebar, { name: 'drawer', expanded: store.sidebarOpen.value && !previewing })}
    <button
      type="button"
      class="course-title"
      part="button"
      title=${t('courseSettings')}
      @click=${() => commands.openCourseSettings()}
    >
      <span dir="auto">${session.title.value}</span>${icon(ICONS.settings)}
    </button>
    ${renderSaveState(commands)}
    <span class="gap"></span>
    ${tool(t('undo'), ICONS.undo, () => commands.travel('undo'), { name: 'flips', disabled: !session.canUndo.value })}
    ${tool(t('redo'), ICONS.redo, () => commands.travel('redo'), { name: 'flips', disabled: !session.canRedo.value })}
    <div class="modes">${mode(false, t('editMode'), ICONS.edit)}${mode(true, t('preview'), ICONS.shown)}</div>
    <slot name="toolbar"></slot>
    ${button('primary', t('export'), () => openExport(store, session), { path: ICONS.download })}
    ${tool(t('more'), ICONS.more, ({ currentTarget }) => openMainMenu(commands, opener, currentTarget), { name: 'more', popup: 'menu' })}
  </div>`;
}
