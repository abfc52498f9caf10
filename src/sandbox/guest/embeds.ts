/** Frames inside the frame. A packaged page becomes another guest; anything else is for the player to show. */
import { displayName } from '../../format/file-names.js';
import { typeOfName } from '../../format/media-types.js';
import { parseUrl } from '../../parse-url.js';
import { launchGuest } from '../launch-guest.js';
import { addressOf, type GuestReply, type GuestMessage, isPage, type Launch } from '../protocol.js';
import { sendRequest, send } from './channel.js';
import { absoluteAddress, readFile, referenceOf } from './files.js';
import { restore, snapshot } from './storage.js';

export const EMBEDS = 'iframe, object, embed';
/** A page that frames itself must end somewhere. */
const MAX_DEPTH = 4;
const NOTE = 'data-elpx-embed';
const BUTTON_STYLE =
  'display:inline-block;box-sizing:border-box;max-width:100%;padding:14px 20px;border:1px solid #b8c4d0;border-radius:10px;' +
  'background:#f4f6f9;color:#0b6b74;font:600 14px/1.4 system-ui,sans-serif;cursor:pointer';

let own: Launch;
const ports = new WeakMap<Element, MessagePort>();
const buttons = new WeakMap<Element, Element>();

export function setUpEmbeds(launch: Launch): void {
  own = launch;
}

/** Takes an embed's address away before the browser tries it, and leaves a note for `adoptEmbed`. */
export function defuseEmbed(element: Element): void {
  const attribute = element.localName === 'object' ? 'data' : 'src';
  const address = element.getAttribute(attribute)?.trim();
  if (!address || /^(about|javascript|blob|data):/i.test(address)) return;
  element.removeAttribute(attribute);
  element.setAttribute(NOTE, address);
}

function sameLook<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, model: Element): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const name of ['id', 'name', 'class', 'style', 'title', 'width', 'height', 'frameborder', 'scrolling'])
    if (model.hasAttribute(name)) element.setAttribute(name, model.getAttribute(name)!);
  return element;
}

async function relay(message: GuestMessage, frame: HTMLIFrameElement, port: MessagePort): Promise<void> {
  if (message.type === 'file' || message.type === 'formula')
    port.postMessage({ id: message.id, value: await sendRequest(message) } satisfies GuestReply);
  else if (message.type === 'link' && message.saveAs === undefined) {
    const target = /^(_self)?$/.test(message.target) ? frame : namedFrame(message.target);
    const reference = referenceOf(message.href, absoluteAddress('/'));
    if (!(target && reference && (await nest(target, reference)))) send({ ...message, target: '' });
  } else if (message.type === 'left' || message.type === 'failed') port.close();
  else if (!['started', 'height', 'tabbed'].includes(message.type)) {
    if (message.type === 'storage') restore(message.saved);
    send(message);
  }
}

/** Puts a packaged page in place of an element. False if the reference means no page. */
async function nest(element: Element, reference: string): Promise<boolean> {
  const file = /\.x?html?([?#]|$)/i.test(reference) && (await readFile(reference));
  if (!file || !isPage(file.name) || own.depth >= MAX_DEPTH) return false;
  const frame = sameLook('iframe', element);
  frame.title ||= displayName(file.name);
  const address = addressOf(file.name) + (/[?#].*/s.exec(reference)?.[0] ?? '');
  const launch = { ...own, address, activity: undefined, depth: own.depth + 1, saved: snapshot() };
  const port = launchGuest(frame, launch, () => port.close());
  port.onmessage = ({ data }: MessageEvent<GuestMessage>) => void relay(data, frame, port);
  ports.get(element)?.close();
  ports.set(frame, port);
  element.replaceWith(frame);
  return true;
}

function namedFrame(name: string): Element | undefined {
  return [...document.querySelectorAll('iframe')].find((frame) => name && frame.name === name);
}

/** Follows a link whose `target` is a frame of this page. */
export function turnNamedFrame(name: string, reference: string): boolean {
  const frame = namedFrame(name);
  if (frame) void nest(frame, reference);
  return frame !== undefined;
}

function offer(element: Element, url: string, name: string): void {
  const button = document.createElement('button');
  button.type = 'button';
  button.style.cssText = BUTTON_STYLE;
  button.textContent = own.openLabel.replace('{name}', () => element.getAttribute('title') || name);
  button.addEventListener('click', () => send({ type: 'embed', url }));
  // The element stays, since a script may give it another address.
  (element as HTMLElement).style.setProperty('display', 'none', 'important');
  buttons.get(element)?.remove();
  buttons.set(element, button);
  element.after(button);
}

async function showFile(element: Element, reference: string): Promise<void> {
  const kind = /\.svg\b/i.test(reference) ? 'image' : typeOfName(reference.replace(/[?#].*/s, '')).split('/')[0];
  if (kind === 'image' || kind === 'audio' || kind === 'video') {
    const media = sameLook(kind === 'image' ? 'img' : kind, element);
    element.replaceWith(
      Object.assign(media, { src: absoluteAddress(`/${reference}`), controls: true, alt: media.title }),
    );
  } else if (!(await nest(element, reference))) offer(element, reference, displayName(reference));
}

export function adoptEmbed(element: Element): void {
  defuseEmbed(element);
  const address = element.getAttribute(NOTE);
  if (address === null) return;
  element.removeAttribute(NOTE);
  const reference = referenceOf(address);
  const url = parseUrl(absoluteAddress(address));
  if (reference) void showFile(element, reference);
  else if (url?.host) offer(element, url.href, url.host);
}
