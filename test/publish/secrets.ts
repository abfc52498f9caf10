/** Makes students' copies with no DOM and no build, and searches them for a word however it is encoded. */
import { unzipSync } from 'fflate';
import { editionOf } from '../../src/format/edition.js';
import { openPackage } from '../../src/format/open-package.js';
import { exportEdition } from '../../src/publish/export.js';
import { elpx } from '../support/fixtures.js';

export const xor = (text) => text.replace(/[^]/g, (unit) => String.fromCharCode(unit.charCodeAt(0) ^ 146));
export const game = (data) =>
  `<div class="sopa-IDevice"><div class="sopa-DataGame js-hidden">${escape(xor(JSON.stringify(data)))}</div></div>`;
export const link = (name) => `<a href="{{context_path}}/content/resources/${name}">File</a>`;
export const resources = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, data]) => [`content/resources/${name}`, data]));

const fromCode = (radix) => (_, digits) => String.fromCharCode(Number.parseInt(digits, radix));
const DECODERS = [
  unescape,
  (text) => (text.match(/%E9%B0[\w@*+./%-]*/g) ?? []).map((run) => xor(unescape(run))).join('\n'),
  (text) => text.replace(/&(?:amp;)*#(\d+);/g, fromCode(10)).replace(/\\+u([\da-f]{4})/gi, fromCode(16)),
  (text) =>
    Array.from(text.matchAll(/base64,((?:[A-Za-z\d+/]{4})+)([A-Za-z\d]{2,3})?/g), ([, a, b = '']) => atob(a + b)).join(
      '\n',
    ),
];

export function holds(text, word, depth = 5) {
  if (text.includes(word)) return true;
  const readings = depth ? DECODERS.map((decode) => decode(text)) : [];
  return readings.some((reading) => reading && reading !== text && holds(reading, word, depth - 1));
}

/** The player and the runtime are our own files, and hold nothing of a course. */
const runtime = () => Promise.resolve({ 'libs/elpx/player/embed.html': '<html>' });

export async function studentsCopy(course, files = {}, { edit = (edition) => edition, ...options } = {}) {
  const source = await openPackage(course instanceof Blob ? course : elpx(course, files));
  const settings = { audience: 'students', format: 'html5', ...options };
  const { file, diagnostics } = await exportEdition(edit(editionOf(source)), settings, { source, runtime });
  const entries = unzipSync(new Uint8Array(await file.arrayBuffer()));
  const names = Object.keys(entries);
  const text = (name) => new TextDecoder().decode(entries[name]);
  const { project } = await openPackage(file);
  return {
    names,
    text,
    project,
    idevices: project.pages.flatMap(({ blocks }) => blocks.flatMap(({ idevices }) => idevices)),
    resources: names.flatMap((name) => /^content\/resources\/(.*)/.exec(name)?.[1] ?? []),
    holding: (word) => names.filter((name) => holds(`${name}\n${text(name)}`, word)),
    listed: (wanted) =>
      diagnostics
        .filter(({ code }) => code === wanted)
        .map(
          ({ location }) => location.entry?.replace('content/resources/', '') ?? location.ideviceId ?? location.pageId,
        ),
  };
}
