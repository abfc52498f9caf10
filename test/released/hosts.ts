/** The lesson in each place that stores something of it, and the means to see what that place then holds. */
import { unzipSync } from 'fflate';
import { exportPackage, openPackage } from '../../dist/core.js';
import { elpx } from '../support/fixtures.js';
import { framed } from '../support/hosts.js';
import { mockSite } from '../support/mock-site.js';
import { until } from '../support/player.js';

const TYPES = { html: 'text/html', js: 'text/javascript', css: 'text/css' };

export const packageOf = ({ LESSON, LESSON_FILES }) => elpx(LESSON, LESSON_FILES);

export const entriesOf = async (blob) => unzipSync(new Uint8Array(await blob.arrayBuffer()));

export const base64Of = (bytes) => btoa(String.fromCharCode(...bytes));

export async function embedUrl(lesson) {
  return `/dist/embed.html?src=${await mockSite().put('lesson.elpx', lesson)}`;
}

/** Exports a website and serves it. Gives a function that opens one of its pages, and resolves to its body. */
export async function publishSite(lesson) {
  const site = mockSite();
  const entries = await entriesOf(await exportPackage(await openPackage(lesson), { format: 'html5' }));
  await Promise.all(
    Object.entries(entries).map(([name, body]) => site.put(name, body, { type: TYPES[name.split('.').at(-1)] })),
  );
  return async (name, search = '') => {
    const { frame } = framed(site.url(name) + search);
    return until(() => frame.contentDocument.querySelector('[data-elpx-ready] body'));
  };
}

/** All that an author wrote, without what is worked out from it. */
export function contentsOf({ metadata: { id, title, author, language }, pages }) {
  const idevice = ({ id, type, htmlView, jsonProperties, settings }) => ({
    id,
    type,
    htmlView,
    jsonProperties,
    teacherOnly: settings.teacherOnly,
  });
  const block = ({ id, title, idevices }) => ({ id, title, idevices: idevices.map(idevice) });
  const page = ({ id, parentId, title, blocks }) => ({ id, parentId, title, blocks: blocks.map(block) });
  return { id, title, author, language, pages: pages.map(page) };
}

/** The author's own files in a package, in base64. */
export async function ownFilesOf(blob) {
  const own = Object.entries(await entriesOf(blob)).filter(([name]) => /^(content\/resources|idevices)\//.test(name));
  return Object.fromEntries(own.map(([name, bytes]) => [name, base64Of(bytes)]));
}
