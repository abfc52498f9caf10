import { PACKAGE_ORIGIN } from '../protocol.js';

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';

function add<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] {
  return document.head.appendChild(Object.assign(document.createElement(tag), properties));
}

function loads(element: HTMLElement): Promise<boolean> {
  return new Promise((resolve) => {
    element.onload = () => resolve(true);
    element.onerror = () => resolve(false);
  });
}

function blobUrl(text: string, type: string): string {
  return URL.createObjectURL(new Blob([text], { type }));
}

const NEEDS: Record<string, () => unknown> = {
  'inline scripts': () => add('script', { text: 'document.currentScript.id="ran"' }).id,
  eval: (): unknown => window.eval('true'),
  'inline styles': () => add('style', { textContent: ' ' }).sheet,
  // The element stays, so that a guest inherits this base and not the host's address.
  'a <base> element': () => add('base', { href: PACKAGE_ORIGIN }).baseURI.startsWith(PACKAGE_ORIGIN),
  'blob: scripts': () => loads(add('script', { src: blobUrl(';', 'text/javascript') })),
  'blob: styles': () => loads(add('link', { rel: 'stylesheet', href: blobUrl(' ', 'text/css') })),
  'blob: images': () => loads(add('img', { src: blobUrl(PICTURE, 'image/svg+xml') })),
  'data: images': () => loads(add('img', { src: `data:image/svg+xml,${encodeURIComponent(PICTURE)}` })),
  'blob: requests': () => fetch(blobUrl(' ', 'text/plain')),
};

/** The first thing that packages need and this document's policy forbids. A guest would inherit that policy. */
export async function forbiddenNeed(): Promise<string | undefined> {
  const needs = Object.entries(NEEDS);
  const results = await Promise.allSettled(needs.map(([, isMet]) => Promise.resolve().then(isMet)));
  return needs[results.findIndex((result) => result.status === 'rejected' || !result.value)]?.[0];
}
