import { type AddressMapper, referenceTo } from '../format/addresses.js';
import type { Edition, EditionFile } from '../format/edition.js';
import { NameIndex } from '../format/name-index.js';
import { Namesakes } from '../format/namesakes.js';
import { classifyReference } from '../format/references.js';
import { mapProjectAddresses } from '../idevices/addresses.js';
import { EditError, type EditOf, type NewFile } from './edit.js';

export const RESOURCES = 'content/resources/';

/** Written anew at each export. */
const GENERATED = /^(content\.xml|index\.html|html\/.*)$/i;

function checkedName(name: string): string {
  const isSound =
    typeof name === 'string' &&
    !/[\p{Cc}\p{Surrogate}\\]/u.test(name) &&
    name.split('/').every((part) => /[^.]/.test(part) && part === part.trim());
  if (!isSound || GENERATED.test(name))
    throw new EditError('bad-name', `“${String(name)}” cannot be the name of a file in a package.`);
  return name;
}

/** Names that differ only in case or in how an accent is composed are one file once unzipped. */
export function comparableName(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

export function namesIn({ files }: Pick<Edition, 'files'>): Set<string> {
  return new Set(Array.from(files.keys(), comparableName));
}

/** `wanted`, or the nearest name with `_1`, `_2`… that is not among the `comparable` names taken. */
export function freeName(wanted: string, taken: ReadonlySet<string>): string {
  const [, stem, ending = ''] = /^(.*?)(\.[^./]+)?$/s.exec(wanted)!;
  let name = wanted;
  for (let count = 1; taken.has(comparableName(name)); count++) name = `${stem}_${count}${ending}`;
  return name;
}

export function fileOf({ name, data, crc = -1 }: NewFile): EditionFile {
  if (typeof data?.size !== 'number') throw new EditError('bad-value', '“data” must be a Blob.');
  return { name: checkedName(name), size: data.size, crc, from: data };
}

function existing({ files }: Edition, name: string): EditionFile {
  const file = files.get(name);
  if (!file) throw new EditError('unknown-target', `There is no file called “${name}”.`);
  return file;
}

function withNew(edition: Edition, file: EditionFile): Edition {
  const wanted = comparableName(file.name);
  // A file cannot share its name with a folder either.
  const clashes = (name: string): boolean => `${name}/`.startsWith(`${wanted}/`) || wanted.startsWith(`${name}/`);
  if ([...namesIn(edition)].some(clashes))
    throw new EditError('name-taken', `There is already a file called “${file.name}”.`);
  return { ...edition, files: new Map(edition.files).set(file.name, file) };
}

/** The `#page=2` or `#t=10` that follows a file's name in an address. */
export function fragmentOf(address: string, name: string): string {
  return name.includes('#') ? '' : (/#.*/s.exec(address)?.[0] ?? '');
}

/** Points references at the new names of their files. `newNameOf` is also asked about references that match no file. */
export function following(
  { files, project }: Edition,
  newNameOf: (name: string | undefined, address: string) => string | undefined,
): AddressMapper {
  const index = new NameIndex([...files.values()]);
  const namesakes = new Namesakes(index, project);
  return (address) => {
    if (address.startsWith('#') || classifyReference(address).kind !== 'file') return undefined;
    const name = index.resolve(address) ?? namesakes.find(address);
    const newName = newNameOf(name, address);
    return newName && referenceTo(newName) + fragmentOf(address, name ?? newName);
  };
}

export function addFile(edition: Edition, edit: NewFile): Edition {
  return withNew(edition, fileOf(edit));
}

export function replaceFile(edition: Edition, edit: NewFile): Edition {
  return { ...edition, files: new Map(edition.files).set(existing(edition, edit.name).name, fileOf(edit)) };
}

export function deleteFile(edition: Edition, { name }: { readonly name: string }): Edition {
  const files = new Map(edition.files);
  files.delete(existing(edition, name).name);
  return { ...edition, files };
}

export function renameFile(edition: Edition, { name, newName }: EditOf<'rename-file'>): Edition {
  const { files } = withNew(deleteFile(edition, { name }), { ...existing(edition, name), name: checkedName(newName) });
  return {
    files,
    project: mapProjectAddresses(
      edition.project,
      following(edition, (found) => (found === name ? newName : undefined)),
    ),
  };
}
