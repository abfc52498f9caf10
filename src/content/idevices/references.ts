import { classifyReference } from '../../format/references.js';
import type { Credit } from '../../idevices/shapes/content.js';
import { h } from '../dom.js';
import type { Scope } from '../environment.js';
import { bindLink } from '../links.js';

/** The first address that leads somewhere or, for the notice that a file is missing, the first that names one. */
export async function firstUsable(addresses: readonly string[], { files }: Scope): Promise<string> {
  for (const address of addresses) {
    const { kind } = classifyReference(address);
    if (kind === 'remote' || kind === 'inline' || (kind === 'file' && (await files.resolve(address)))) return address;
  }
  return addresses.find((address) => classifyReference(address).kind === 'file') ?? addresses[0] ?? '';
}

export function creditLink({ text, url }: Credit, scope: Scope): HTMLElement {
  if (!url.trim()) return h('span', {}, text);
  const link = h('a', { href: url }, text);
  bindLink(link, scope);
  return link;
}
