import type { Launch } from './protocol.js';

/** URLs allow `;` and `*` in a host, which a policy would read as its own syntax. */
export function isPlainHost(host: string): boolean {
  return /^[a-z\d-]+(\.[a-z\d-]+)*(:\d+)?$/.test(host);
}

/** The Content Security Policy of the wrapper and of everything inside it. */
export function policyFor({ hosts, nonce }: Pick<Launch, 'hosts' | 'nonce'>): string {
  const outside =
    hosts === 'any' ? ['http:', 'https:'] : hosts.filter(isPlainHost).map((host) => `http://${host} https://${host}`);
  const media = ['blob: data:', ...outside].join(' ');
  return [
    "default-src 'none'",
    `script-src ${nonce ? `'nonce-${nonce}'` : "blob: data: 'unsafe-inline' 'unsafe-eval'"}`,
    "style-src blob: data: 'unsafe-inline'",
    `img-src ${media}`,
    `media-src ${media}`,
    'font-src blob: data:',
    'connect-src blob: data:',
    // A frame's own navigation answers to its parent's policy, so this holds the guest in place.
    "frame-src 'none'",
    "form-action 'none'",
  ].join('; ');
}
