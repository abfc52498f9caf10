import type { Edition, EditionFile } from '../format/edition.js';
import { areCopies } from '../format/name-index.js';
import { candidateNames } from '../format/references.js';
import { mapProjectAddresses } from '../idevices/addresses.js';
import { comparableName, following, freeName, RESOURCES } from './files.js';

/** A folder that eXeLearning 3 named after an iDevice's id. Any other folder is the author's. */
const IN_IDEVICE_FOLDER = /^content\/resources\/(\d{14}[A-Z\d]{6})\/(.+)$/s;

export function canFlatten({ files }: Edition): boolean {
  return [...files.keys()].some((name) => IN_IDEVICE_FOLDER.test(name));
}

export function flatten(edition: Edition): Edition {
  const all = [...edition.files.values()];
  const folderOf = ({ name }: EditionFile): string | undefined => IN_IDEVICE_FOLDER.exec(name)?.[1];
  const files = new Map(all.filter((file) => !folderOf(file)).map((file) => [comparableName(file.name), file]));
  const taken = new Set(files.keys());
  const claim = (wanted: string): string => {
    const name = freeName(wanted, taken);
    taken.add(comparableName(name));
    return name;
  };

  // A web page finds its neighbours by name, so they move together into a folder named after it.
  const siteFolders = new Map<string | undefined, string>();
  const folders = new Set(all.map(({ name }) => comparableName(name.split('/', 3).join('/'))));
  for (const file of all) {
    const page = /(?:^|\/)([^/]+)\.x?html?$/i.exec(file.name)?.[1];
    if (!page || !folderOf(file) || siteFolders.has(folderOf(file))) continue;
    const folder = freeName(RESOURCES + page.replaceAll('.', '-'), folders);
    folders.add(comparableName(folder));
    siteFolders.set(folderOf(file), `${folder}/`);
  }

  const newNames = new Map<string, string>();
  for (const file of all.filter(folderOf)) {
    const wanted = (siteFolders.get(folderOf(file)) ?? RESOURCES) + IN_IDEVICE_FOLDER.exec(file.name)![2]!;
    const namesake = files.get(comparableName(wanted));
    const name = namesake && areCopies(namesake, file) ? namesake.name : claim(wanted);
    if (name !== namesake?.name) files.set(comparableName(name), { ...file, name });
    newNames.set(file.name, name);
  }

  const follow = following(edition, (found, address) => {
    if (found) return newNames.get(found);
    // A missing file stays missing, under a name that no other file has.
    const lost = candidateNames(address).find((name) => IN_IDEVICE_FOLDER.test(name));
    if (lost && !newNames.has(lost)) newNames.set(lost, claim(RESOURCES + IN_IDEVICE_FOLDER.exec(lost)![2]!));
    return lost && newNames.get(lost);
  });
  return {
    project: mapProjectAddresses(edition.project, follow),
    files: new Map([...files.values()].map((file) => [file.name, file])),
  };
}
