import type { Scope } from '../content/environment.js';
import { bindLink } from '../content/links.js';
import { h } from '../content/dom.js';
import { classifyLink } from '../format/links.js';
import { resolveShared } from './shared-files.js';

/** Follows a link from inside a frame just as the same link on the page would be followed. */
export async function followLink(href: string, saveAs: string | undefined, scope: Scope): Promise<void> {
  const { kind } = classifyLink(href, scope.outline);
  const name = kind === 'file' && (await resolveShared(href, scope.files));
  if (kind === 'file' && !name) return;
  const link = h('a', { href, download: saveAs });
  bindLink(link, scope);
  link.click();
}
