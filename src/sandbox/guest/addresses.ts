/** Points the attributes that name package files at blobs, and lets scripts go on seeing what they wrote. */
import { absoluteAddress, MISSING, referenceOf, replaceAsync, urlOf } from './files.js';
import { wrapMethod, wrapProperty } from './patch.js';
import { scriptUrl } from './scripts.js';
import { sheetUrl } from './styles.js';

const ATTRIBUTES: Record<string, readonly string[] | undefined> = {
  img: ['src', 'srcset'],
  source: ['src', 'srcset'],
  video: ['src', 'poster'],
  audio: ['src'],
  track: ['src'],
  input: ['src'],
  script: ['src'],
  link: ['href'],
  image: ['href', 'xlink:href'],
  use: ['href', 'xlink:href'],
  body: ['background'],
  table: ['background'],
  td: ['background'],
};
export const WITH_ADDRESS = Object.keys(ATTRIBUTES).join();

const unbound = (name: string): ((element: Element, ...given: string[]) => string | null) => {
  const method = Reflect.get(Element.prototype, name) as (...given: string[]) => string | null;
  return (element, ...given) => method.apply(element, given);
};
const [read, write, erase] = [unbound('getAttribute'), unbound('setAttribute'), unbound('removeAttribute')];

/** An attribute, unlike a map, survives cloning and `innerHTML`. */
const noteOf = (attribute: string): string => `data-elpx-${attribute.replace(':', '-')}`;
/** SVG's older attribute cannot be set without its namespace, so its file goes in the newer one. */
const targetOf = (attribute: string): string => (attribute === 'xlink:href' ? 'href' : attribute);
const isAddress = ({ localName }: Element, attribute: string): boolean =>
  ATTRIBUTES[localName]?.includes(attribute) === true;

const pending = new WeakMap<Element, Map<string, Promise<void>>>();
const paused = new WeakSet<Element>();
let orderedScripts = Promise.resolve(MISSING);

const pendingOf = (element: Element): Promise<void>[] => [...(pending.get(element)?.values() ?? [])];
export const isPending = (element: Element): boolean => pendingOf(element).length > 0;

function locate(element: Element, attribute: string, value: string): string | Promise<string> | undefined {
  if (attribute === 'srcset') {
    if (/\b(blob|data):/.test(value)) return undefined;
    return replaceAsync(value, /(?=[^\s,])(?<=^\s*|,\s*)[^\s,]+/g, async ([address]) => {
      const reference = referenceOf(address);
      return reference ? urlOf(reference) : address;
    });
  }
  const reference = referenceOf(value);
  if (!reference) return undefined;
  if (element instanceof HTMLLinkElement && /\.css\b/i.test(reference)) return sheetUrl(reference);
  if (!(element instanceof HTMLScriptElement)) return urlOf(reference);
  const url = scriptUrl(reference, element.type === 'module');
  // Scripts are added in the order in which they asked, for those that turn `async` off.
  const inTurn = orderedScripts.then(() => url);
  orderedScripts = inTurn;
  return inTurn;
}

function apply(element: Element, attribute: string, url: string): void {
  if (targetOf(attribute) !== attribute) erase(element, attribute);
  write(element, targetOf(attribute), url);
  const media = element.localName === 'source' && element.parentElement;
  if (media instanceof HTMLMediaElement && !media.readyState && ![...media.children].some(isPending)) media.load();
}

function point(element: Element, attribute: string, value: string): void {
  const url = locate(element, attribute, value);
  pending.get(element)?.delete(attribute);
  if (url === undefined) {
    erase(element, noteOf(attribute));
    return void write(element, attribute, value);
  }
  write(element, noteOf(attribute), value);
  if (typeof url === 'string') return apply(element, attribute, url);

  // A picture stays until the next one is here. Media must let go, or a seek meant for the new file would go to the old.
  if (element.localName !== 'img' || !read(element, attribute)?.startsWith('blob:')) erase(element, attribute);
  if (element instanceof HTMLMediaElement && attribute === 'src' && element.readyState) element.load();
  const waits = pending.get(element) ?? new Map<string, Promise<void>>();
  const wait = url.then((found) => {
    if (waits.get(attribute) === wait && waits.delete(attribute)) apply(element, attribute, found);
  });
  pending.set(element, waits.set(attribute, wait));
}

/** Takes over the addresses of an element that came from markup. Returns what it now waits for. */
export function adoptAddresses(element: Element): Promise<void>[] {
  for (const attribute of ATTRIBUTES[element.localName] ?? []) {
    const value = read(element, attribute) ?? read(element, targetOf(attribute)) ?? read(element, noteOf(attribute));
    if (!value || pending.get(element)?.has(attribute)) continue;
    if (
      attribute === 'srcset'
        ? !/\b(blob|data):/.test(value) && read(element, noteOf(attribute)) === null
        : referenceOf(value)
    )
      point(element, attribute, value);
  }
  return pendingOf(element);
}

function hookAttributes(): void {
  const { prototype } = Element;
  wrapMethod(prototype, 'setAttribute', (element, original, name: string, value: unknown) =>
    isAddress(element, name) ? point(element, name, String(value)) : original(name, value),
  );
  wrapMethod(prototype, 'setAttributeNS', (element, original, namespace: unknown, name: string, value: unknown) =>
    isAddress(element, name) && referenceOf(String(value))
      ? point(element, name, String(value))
      : original(namespace, name, value),
  );
  wrapMethod(
    prototype,
    'getAttribute',
    (element, original, name: string) => (isAddress(element, name) ? original(noteOf(name)) : null) ?? original(name),
  );
  wrapMethod(prototype, 'removeAttribute', (element, original, name: string) => {
    if (isAddress(element, name)) original(noteOf(name));
    pending.get(element)?.delete(name);
    original(name);
  });
  const owners = [HTMLImageElement, HTMLSourceElement, HTMLMediaElement, HTMLVideoElement, HTMLTrackElement];
  for (const owner of [...owners, HTMLInputElement, HTMLScriptElement, HTMLLinkElement]) {
    for (const name of ['src', 'srcset', 'poster', 'href']) {
      wrapProperty<Element>(owner.prototype, name, {
        get(element, original) {
          const written = read(element, noteOf(name));
          return written === null ? original() : name === 'srcset' ? written : absoluteAddress(written);
        },
        set: (element, _, value) => point(element, name, String(value)),
      });
    }
  }
}

/** Scripts use a picture or a sound as soon as they have named it. */
function hookWaiting(): void {
  wrapProperty(HTMLImageElement.prototype, 'complete', { get: (image, original) => !isPending(image) && original() });
  wrapMethod(HTMLImageElement.prototype, 'decode', (image, original) =>
    Promise.all(pendingOf(image)).then(() => original()),
  );
  const { prototype } = HTMLMediaElement;
  wrapMethod(prototype, 'play', (media, original) => {
    paused.delete(media);
    const waits = [media, ...media.children].flatMap(pendingOf);
    return waits.length ? Promise.all(waits).then(() => (paused.has(media) ? undefined : media.play())) : original();
  });
  wrapMethod(prototype, 'pause', (media, original) => paused.add(media) && original());
  window.Audio = new Proxy(Audio, {
    construct: (Native, [src]: [string?]) => Object.assign(new Native(), src === undefined ? {} : { src }),
  });
}

export function hookAddresses(): void {
  hookAttributes();
  hookWaiting();
}
