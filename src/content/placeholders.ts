import { warning } from '../format/diagnostics.js';
import { displayName } from '../format/file-names.js';
import { classifyReference } from '../format/references.js';
import { h } from './dom.js';
import type { Scope } from './environment.js';
import { isNetworkFailure, nowOrLater } from './retry.js';

export function notice(scope: Scope, kind: string, ...children: (Node | string | false | undefined)[]): HTMLElement {
  return h('span', { class: `elpx-notice elpx-${kind}`, lang: scope.language, dir: 'auto', role: 'note' }, ...children);
}

export function outsideLink(url: URL, scope: Scope): HTMLAnchorElement {
  const link = h(
    'a',
    { class: 'elpx-outside', href: url.href, target: '_blank', rel: 'noopener noreferrer' },
    scope.t('openOutside', { host: url.host }),
  );
  link.addEventListener('click', (event) => scope.mayLeave(url.href) || event.preventDefault());
  return link;
}

/** The entry that a reference means. One that means none is reported. */
export async function findFile(reference: string, scope: Scope): Promise<string | undefined> {
  const name = classifyReference(reference).kind === 'file' ? await scope.files.resolve(reference) : undefined;
  if (!name)
    scope.report(
      warning('missing-file', `The file “${reference.slice(0, 300)}” is not in the package.`, scope.location),
    );
  return name;
}

export function missingFile(reference: string, scope: Scope, description = ''): HTMLElement {
  return notice(
    scope,
    'missing',
    description && h('span', {}, description),
    h('span', {}, scope.t('missingFile', { name: displayName(reference) })),
  );
}

/** Reports a file that exists but could not be read, and gives the notice to show in its place. */
export function unreadableFile(name: string, error: unknown, scope: Scope, willRetry = false): HTMLElement {
  if (!scope.signal.aborted)
    scope.report(warning('unreadable-file', (error as Error).message, { ...scope.location, entry: name }));
  return notice(scope, 'missing', scope.t(willRetry ? 'waitingFile' : 'unreadableFile', { name: displayName(name) }));
}

/**
 * Gives an element its file through `load`, which may answer with a notice to show instead. When it fails, a notice
 * stands in for the element: for good, or until the network lets it be tried again. `setName` tells which
 * entry a reference turned out to mean.
 */
export function loadInPlace(
  element: Element,
  name: string,
  scope: Scope,
  load: (setName: (entry: string) => void) => Promise<Element | void>,
): Promise<void> {
  let shown = element;
  const show = (next: Element): void => {
    if (next !== shown) shown.replaceWith(next);
    shown = next;
  };
  const setName = (entry: string): void => {
    name = entry;
  };
  const attempt = async (): Promise<void> => {
    try {
      show((await load(setName)) ?? element);
    } catch (error) {
      const willRetry = isNetworkFailure(error);
      show(unreadableFile(name, error, scope, willRetry));
      if (willRetry) throw error;
    }
  };
  return nowOrLater(attempt, scope.signal);
}

/** Calls `load` once the host is allowed. Until then, a placeholder that names the host stands in for the element. */
export function gateRemote(element: Element, url: URL, scope: Scope, load: () => void, description = ''): void {
  const { remote, t } = scope;
  if (remote.allows(url)) return load();
  const { host } = url;
  const button =
    remote.mode === 'ask' &&
    !scope.printing &&
    h('button', { type: 'button', class: 'elpx-button' }, t('remoteLoad', { host }));
  const placeholder = notice(
    scope,
    'remote',
    description && h('strong', {}, description),
    h('span', {}, t(remote.mode === 'ask' ? 'remoteAsk' : 'remoteBlocked', { host })),
    h('span', { class: 'elpx-actions' }, button, !element.closest('a') && outsideLink(url, scope)),
  );
  if (button) {
    button.addEventListener('click', (event) => {
      // The placeholder may stand inside a link.
      event.preventDefault();
      event.stopPropagation();
      remote.allow(url);
      if (!element.matches('[tabindex], [controls]')) element.setAttribute('tabindex', '-1');
      (element as HTMLElement).focus({ preventScroll: true });
    });
  }
  element.replaceWith(placeholder);
  remote.whenAllowed(url, scope.signal, () => {
    load();
    placeholder.replaceWith(element);
  });
}
