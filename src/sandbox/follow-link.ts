import type { Scope } from '../content/environment.js';
import { bindLink } from '../content/links.js';
import { h } from '../content/dom.js';
import { classifyLink } from '../format/links.js';
import { resolveShared } from './shared-files.js';

/** Follows a link from inside a frame just as the same link on the page would be followed. */
export async function followLink(href: string, saveAs: string | undefined, scope: Scope): Promise<void> {
  const target = classifyLink(href, scope.outline);
  const { kind } = target;
  // Scripts use anchors as routes of their own, so only those that name a part of the course count.
  if (kind === 'anchor' && !scope.outline.content(target.anchor) && !scope.outline.page(target.anchor)) return;
  const name = kind === 'file' && (await resolveShared(href, scope.files));
  if (kind === 'file' && !name) return;
  const link = h('a', { href, download: saveAs });
  bindLink(link, scope);
  link.click();
}
