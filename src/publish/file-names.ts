import type { Page } from '../format/model.js';
import { slugify, slugsOf } from '../format/slugs.js';

/** Windows keeps these names for devices, whatever the ending. */
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/;

export function folderOf(name: string): string {
  return name.slice(0, name.lastIndexOf('/') + 1);
}

/** Each page's entry by id. They are eXeLearning's names, except where those could not be unzipped or told apart. */
export function pageFilesOf(pages: readonly Page[]): Map<string, string> {
  const usable = pages.map(({ id, title }) => {
    const slug = slugify(title);
    return { id, title: !/[a-z\d]/.test(slug) ? 'page' : DEVICE.test(slug) ? `${slug}-page` : title };
  });
  return new Map(
    [...slugsOf(usable)].map(([id, slug], position) => [id, position ? `html/${slug}.html` : 'index.html']),
  );
}

/** A title in lower case with hyphens. Latin letters lose their accents; other scripts stay. */
export function stemOf(title: string): string {
  const plain = title
    .toLowerCase()
    .normalize('NFD')
    .replace(/(\p{Script=Latin})\p{M}+/gu, '$1')
    .normalize('NFC');
  const words = plain.replace(/['’]/g, '').match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['course'];
  const stem = [...words.join('-')].slice(0, 60).join('').replace(/-$/, '');
  return DEVICE.test(stem) ? `${stem}-course` : stem;
}
