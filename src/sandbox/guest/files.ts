import { decodeText } from '../../format/decode-text.js';
import { endingOf } from '../../format/media-types.js';
import { isSvg, SVG_TYPE } from '../../format/svg.js';
import { classifyReference } from '../../format/references.js';
import { parseUrl } from '../../parse-url.js';
import { addressOf, PACKAGE_ORIGIN, type SharedFile } from '../protocol.js';
import { sendRequest } from './channel.js';

export interface LocalFile extends SharedFile {
  readonly url: string;
  /** The file's apparent address, against which the references inside it are resolved. */
  readonly address: string;
}

/** The player withholds the types that a browser runs. In this origin they can do no harm. */
const TYPES: Record<string, string> = {
  js: 'text/javascript',
  mjs: 'text/javascript',
  css: 'text/css',
  json: 'application/json',
  htm: 'text/html',
  html: 'text/html',
  xml: 'application/xml',
  txt: 'text/plain',
  wasm: 'application/wasm',
};

/** An address that fails to load, as that of a missing file would. */
export const MISSING = URL.createObjectURL(new Blob());
URL.revokeObjectURL(MISSING);

const reading = new Map<string, Promise<LocalFile | undefined>>();
const arrived = new Map<string, LocalFile | undefined>();
let pageAddress = PACKAGE_ORIGIN;

export function setPageAddress(address: string): void {
  pageAddress = address;
}

/** The reference for the player's resolver, if an address means a file of the package. */
export function referenceOf(address: string, base = pageAddress): string | undefined {
  const text = address.trim();
  if (!text || text[0] === '#') return undefined;
  const url = parseUrl(text, base);
  if (url?.origin === PACKAGE_ORIGIN) return url.href.slice(PACKAGE_ORIGIN.length).replace(/^\/+/, '') || undefined;
  return classifyReference(text).kind === 'file' ? text : undefined;
}

export function absoluteAddress(address: string): string {
  return parseUrl(address, pageAddress)?.href ?? address;
}

async function fetchFile(reference: string): Promise<LocalFile | undefined> {
  const found = (await sendRequest({ type: 'file', reference })) as SharedFile | undefined;
  if (!found) return undefined;
  const { name } = found;
  const type = TYPES[endingOf(name)] ?? ((await isSvg(name, found.blob)) ? SVG_TYPE : found.blob.type);
  const blob = found.blob.slice(0, found.blob.size, type);
  return { name, blob, url: URL.createObjectURL(blob), address: `${PACKAGE_ORIGIN}/${addressOf(name)}` };
}

export function readFile(reference: string): Promise<LocalFile | undefined> {
  if (!reading.has(reference)) {
    const file = fetchFile(reference).catch(() => undefined);
    reading.set(reference, file);
    void file.then((found) => arrived.set(reference, found));
  }
  return reading.get(reference)!;
}

/** Keeps an anchor such as `#t=10` or `#icon`, unless the `#` is part of the file's name. */
function urlWithAnchor(reference: string, file: LocalFile | undefined): string {
  return file ? file.url + (file.name.includes('#') ? '' : (/#.*/s.exec(reference)?.[0] ?? '')) : MISSING;
}

/** A URL for a file: at once if it is already here. */
export function urlOf(reference: string): string | Promise<string> {
  return arrived.has(reference)
    ? urlWithAnchor(reference, arrived.get(reference))
    : readFile(reference).then((file) => urlWithAnchor(reference, file));
}

export async function fileText({ blob }: SharedFile): Promise<string> {
  return decodeText(new Uint8Array(await blob.arrayBuffer())).text;
}

export function textUrl(text: string, ending: 'js' | 'css'): string {
  return URL.createObjectURL(new Blob([text], { type: `${TYPES[ending]};charset=utf-8` }));
}

/** `String.replace`, with replacements that take time. */
export async function replaceAsync(
  text: string,
  pattern: RegExp,
  replacement: (match: RegExpExecArray) => Promise<string>,
): Promise<string> {
  const replacements = await Promise.all([...text.matchAll(pattern)].map(replacement));
  let at = 0;
  return text.replace(pattern, () => replacements[at++]!);
}
