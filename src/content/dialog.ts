import { directionOf } from '../i18n/catalogue.js';
import { ownSheet } from './css/styles.js';
import dialogCss from './dialog.css';
import { h } from './dom.js';
import type { Scope } from './environment.js';
import noticesCss from './notices.css';

export interface ContentDialog {
  readonly element: HTMLDialogElement;
  readonly title: HTMLElement;
  /** Beside the close button. */
  readonly actions: HTMLElement;
  readonly body: HTMLElement;
  /** The scope for its content, which ends when the dialog closes. */
  readonly scope: Scope;
}

/**
 * Opens a modal dialog, in view wherever the page is scrolled. Package CSS does not reach it, and its body clips
 * what it holds, so the close button always shows. `css` is ours.
 */
export function openDialog(heading: string, scope: Scope, css?: string): ContentDialog {
  const { overlay } = scope;
  overlay.adoptedStyleSheets = [noticesCss, dialogCss, css ?? ''].map(ownSheet);
  const closed = new AbortController();
  const close = h('button', { type: 'button', class: 'elpx-button', autofocus: true }, scope.t('close'));
  const title = h('h2', { id: 'title', dir: 'auto' }, heading);
  const actions = h('div', { class: 'actions' });
  const body = h('div', { class: 'body' });
  const element = h(
    'dialog',
    { 'aria-labelledby': 'title', lang: scope.language, dir: directionOf(scope.language) },
    h('header', {}, title, actions, close),
    body,
  );

  const dismiss = (): void => {
    element.close();
    element.remove();
    closed.abort();
  };
  close.addEventListener('click', dismiss);
  element.addEventListener('click', ({ target }) => target === element && dismiss());
  element.addEventListener('close', dismiss);
  scope.signal.addEventListener('abort', dismiss, { signal: closed.signal });
  overlay.append(element);
  element.showModal();
  return { element, title, actions, body, scope: { ...scope, signal: closed.signal } };
}
