import { classifyReference } from '../format/references.js';
import { takeAttribute } from './dom.js';
import type { Scope } from './environment.js';
import { findFile, gateRemote, loadInPlace, missingFile } from './placeholders.js';
import { nowOrLater } from './retry.js';

/** Gives an ornament (a poster, a background, an SVG image) its file. It has no placeholder. */
export function loadQuietly(reference: string, scope: Scope, use: (url: string) => void): void {
  const kind = classifyReference(reference);
  if (kind.kind === 'inline') use(reference);
  else if (kind.kind === 'remote') scope.remote.whenAllowed(kind.url, scope.signal, () => use(kind.url.href));
  else {
    const load = async (): Promise<void> => {
      const name = await findFile(reference, scope);
      if (name) use(await scope.urls.of(name));
    };
    scope.settle(nowOrLater(load, scope.signal));
  }
}

/** Resolves when the entry has loaded. Decoding is left to the browser, which skips pictures that are out of sight. */
export async function showPicture(image: HTMLImageElement, name: string, scope: Scope): Promise<void> {
  image.src = await scope.urls.of(name);
  await new Promise((resolve, reject) => {
    image.addEventListener('load', resolve);
    image.addEventListener('error', () => reject(new Error(`“${name}” is not a picture that this browser can show.`)));
  });
}

function loadPackaged(image: HTMLImageElement, reference: string, scope: Scope): Promise<void> {
  return loadInPlace(image, reference, scope, async (setName) => {
    const name = await findFile(reference, scope);
    if (!name) return missingFile(reference, scope, image.alt);
    setName(name);
    return showPicture(image, name, scope);
  });
}

/** Gives a picture its source. The image needs a parent, since a placeholder may take its place. */
export function loadImage(image: HTMLImageElement, reference: string, scope: Scope): void {
  const kind = classifyReference(reference);
  image.removeAttribute('loading');
  if (kind.kind === 'inline') image.src = reference;
  else if (kind.kind === 'remote') {
    image.referrerPolicy = 'no-referrer';
    const load = (): void => {
      image.src = kind.url.href;
    };
    gateRemote(image, kind.url, scope, load, image.alt);
  } else scope.settle(loadPackaged(image, reference, scope));
}

export function bindImage(image: HTMLImageElement, scope: Scope): void {
  const firstCandidate = takeAttribute(image, 'srcset')
    ?.trim()
    .replace(/(\s[\d.]+[wx]\s*(,|$)|,\s)[^]*/, '')
    .trim();
  const reference = takeAttribute(image, 'src')?.trim() || firstCandidate;
  if (reference) loadImage(image, reference, scope);
}
