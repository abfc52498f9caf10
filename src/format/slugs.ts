import type { Page } from './model.js';

/** The file name, without its ending, that eXeLearning makes of a page title. */
export function slugify(title: string): string {
  if (!title) return 'page';
  return title
    .toLowerCase()
    .normalize('NFD')
    .replace(/[^a-z\d\s-]/g, '')
    .replace(/\s+/g, '-')
    .slice(0, 50);
}

/** Each page's slug by id, as in the exported site: `index` for the first, and numbers where titles collide. */
export function slugsOf(pages: readonly Pick<Page, 'id' | 'title'>[]): Map<string, string> {
  const taken = new Set<string>();
  // Remembering where each title's count stands keeps thousands of equal titles linear.
  const counts = new Map<string, number>();
  return new Map(
    pages.map(({ id, title }, position) => {
      const wanted = position ? slugify(title) : 'index';
      let slug = wanted;
      if (taken.has(slug)) {
        const [, stem = wanted, digits = '1'] = /^(.*?)-?(\d{1,9})$/.exec(wanted) ?? [];
        let count = counts.get(wanted) ?? Number(digits);
        while (taken.has(slug)) slug = `${stem}-${++count}`;
        counts.set(wanted, count);
      }
      taken.add(slug);
      return [id, slug];
    }),
  );
}
