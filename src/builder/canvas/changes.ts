import type { Edition } from '../../format/edition.js';
import type { Page } from '../../format/model.js';
import { isAuthorsFile } from '../../format/name-index.js';

export interface Scene extends Edition {
  readonly page: Page;
}

/** Whether stylesheets, or files that they may hold on to, differ. */
export function isRestyled(before: Scene, now: Scene): boolean {
  const stylesOf = ({ project: { metadata } }: Scene): string =>
    [metadata.customStyles, metadata.extraHead, metadata.globalFont].join('\0');
  if (stylesOf(before) !== stylesOf(now)) return true;
  if (before.files === now.files) return false;
  return (
    [...before.files].some(([name, file]) => now.files.get(name)?.from !== file.from) ||
    [...now.files.keys()].some((name) => !before.files.has(name) && !isAuthorsFile(name))
  );
}

/** Whether the page looks different anywhere but inside the open editor, which shows its own changes. */
export function isChanged(before: Scene, now: Scene, editedId?: string): boolean {
  // A new file may be one that was missing, but under an open editor it is one that the editor has just asked for.
  if (before.files !== now.files && !editedId) return true;
  if (before.project === now.project) return before.page !== now.page;
  const lookOf = ({ project: { metadata, pages }, page }: Scene): string =>
    JSON.stringify([metadata, pages.length, metadata.showsPageCounter && pages.indexOf(page), page.id, page.settings]);
  const contentOf = ({ page }: Scene): unknown[] =>
    page.blocks.flatMap(({ id, title, icon, properties, idevices }) => [
      ...[id, title, icon, properties],
      ...idevices.map((idevice) => (idevice.id === editedId ? JSON.stringify(idevice.settings) : idevice)),
    ]);
  const [old, fresh] = [contentOf(before), contentOf(now)];
  return lookOf(before) !== lookOf(now) || old.length !== fresh.length || old.some((part, at) => part !== fresh[at]);
}
