import type { Edition, EditionFile } from '../format/edition.js';
import { areCopies, isAuthorsFile } from '../format/name-index.js';
import { OWN_THEME_MARK } from '../format/own-files.js';
import { mapPageAddresses } from '../idevices/addresses.js';
import { Copier } from './copy.js';
import { EditError, type EditOf } from './edit.js';
import { comparableName, fileOf, following, freeName, namesIn, RESOURCES } from './files.js';
import { graft } from './pages.js';
import { setProjectProperty } from './project.js';
import { claimId, requiredText } from './values.js';

/** A library or an iDevice's scripts. Its files belong together, so two versions are never mixed. */
export function unitOf(name: string): string {
  return /^(libs|idevices)\/[^/]+/.exec(name)?.[0] ?? name;
}

function withMissingUnits(files: Edition['files'], offered: readonly EditionFile[]): Map<string, EditionFile> {
  const present = new Set(Array.from(files.keys(), unitOf));
  return new Map([
    ...files,
    ...offered.filter(({ name }) => !present.has(unitOf(name))).map((file) => [file.name, file] as const),
  ]);
}

/** A name for each incoming file that harms nothing here. */
function namesFor(incoming: readonly EditionFile[], edition: Edition): Map<string, string> {
  const taken = namesIn(edition);
  const clashes = (file: EditionFile): boolean => {
    const present = edition.files.get(file.name);
    return taken.has(comparableName(file.name)) && !(present && areCopies(present, file));
  };
  // A web page finds its neighbours by name, so on any clash they all move to a new folder instead.
  if (incoming.some(clashes) && incoming.some(({ name }) => /\.x?html?$/i.test(name))) {
    const folder = freeName(`${RESOURCES}inserted`, new Set([...taken].map((name) => name.split('/', 3).join('/'))));
    return new Map(incoming.map(({ name }) => [name, `${folder}/${name.replace(RESOURCES, '')}`]));
  }
  const reserved = new Set([...taken, ...incoming.map(({ name }) => comparableName(name))]);
  return new Map(
    incoming.map((file) => {
      const name = clashes(file) ? freeName(file.name, reserved) : file.name;
      reserved.add(comparableName(name));
      return [file.name, name];
    }),
  );
}

export function insertPages(
  edition: Edition,
  { pages, files: given = [], id, parentId, index }: EditOf<'insert-pages'>,
): Edition {
  if (!pages?.length) throw new EditError('bad-value', '“pages” must hold at least one page.');
  const offered = given.map(fileOf);
  const authors = offered.filter(({ name }) => isAuthorsFile(name));
  const names = namesFor(authors, edition);
  const files = withMissingUnits(
    edition.files,
    offered.filter(({ name }) => !isAuthorsFile(name)),
  );
  for (const file of authors) {
    const name = names.get(file.name)!;
    if (!files.has(name)) files.set(name, { ...file, name });
  }
  const borrowed = {
    project: { ...edition.project, pages },
    files: new Map(authors.map((file) => [file.name, file])),
  };
  const follow = following(borrowed, (name) => (name && names.get(name) !== name ? names.get(name) : undefined));
  const copier = new Copier(pages, claimId(edition.project, id));
  return {
    files,
    project: graft(
      edition.project,
      pages.map((page) => mapPageAddresses(copier.page(page), follow)),
      parentId,
      index,
    ),
  };
}

export function setTheme(edition: Edition, { name, files }: EditOf<'set-theme'>): Edition {
  // The base styles that go with our plain theme are too few for any other.
  const replaced = edition.files.has(OWN_THEME_MARK) ? /^(theme\/|content\/css\/base\.css$)/ : /^theme\//;
  const kept = new Map([...edition.files].filter(([entry]) => !replaced.test(entry)));
  return {
    files: withMissingUnits(kept, files.map(fileOf)),
    project: setProjectProperty(edition.project, { key: 'theme', value: requiredText(name, 'name') }),
  };
}
