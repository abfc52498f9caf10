import type { Edit, NewFile } from '../../edits/edit.js';
import { freeName, namesIn, RESOURCES } from '../../edits/files.js';
import type { Diagnostic } from '../../format/diagnostics.js';
import type { Edition } from '../../format/edition.js';
import { baseName, displayName } from '../../format/file-names.js';
import { endingOf } from '../../format/media-types.js';
import type { Project } from '../../format/model.js';
import { percentDecoded } from '../../format/outline.js';
import type { PackageFiles } from '../../format/package-files.js';
import { candidateNames, classifyReference } from '../../format/references.js';
import { addressesOf, filesUsedBy } from '../../idevices/addresses.js';
import { placesIn, ProjectIndex } from '../project-index.js';

export interface MissingFile {
  readonly address: string;
  /** The first iDevice or block that wants it. */
  readonly userId: string;
}

export interface FileUsage {
  readonly edition: Edition;
  readonly unused: ReadonlySet<string>;
  readonly missing: readonly MissingFile[];
}

/** Only the folders for uploads: what other files at the root are for, we cannot know. */
const UPLOADS = /^(content\/resources|resources|custom)\//;

/** The name that a reference is looking for. */
export function nameWantedBy(address: string): string {
  const path = percentDecoded(address.replace(/(\.\w+)[?#][^/.]*$/, '$1'));
  return candidateNames(path).find((name) => name.startsWith(RESOURCES)) ?? RESOURCES + baseName(path);
}

/** The references behind the problems that say a file is missing. */
async function missingIn(
  project: Project,
  files: PackageFiles,
  problems: readonly Diagnostic[],
): Promise<MissingFile[]> {
  const index = new ProjectIndex(project);
  const missing = new Map<string, MissingFile>();
  for (const { code, message, location } of problems) {
    const place = code === 'missing-file' && index.find(location.ideviceId ?? location.blockId ?? '');
    if (!place) continue;
    for (const address of place.idevice ? addressesOf(place.idevice) : [place.block!.icon]) {
      const isMeant = classifyReference(address).kind === 'file' && message.includes(`“${displayName(address)}”`);
      if (isMeant && !missing.has(nameWantedBy(address)) && !(await files.resolve(address)))
        missing.set(nameWantedBy(address), { address, userId: place.id });
    }
  }
  return [...missing.values()];
}

export async function usageOf(
  edition: Edition,
  files: PackageFiles,
  problems: readonly Diagnostic[],
): Promise<FileUsage> {
  const used = await filesUsedBy(edition.project, files);
  const unused = new Set([...edition.files.keys()].filter((name) => UPLOADS.test(name) && !used.has(name)));
  return { edition, unused, missing: await missingIn(edition.project, files, problems) };
}

/** The id of the first block or iDevice that uses a file. */
export async function firstUseOf(name: string, { pages }: Project, files: PackageFiles): Promise<string | undefined> {
  for (const page of pages) {
    if (!(await filesUsedBy([page], files)).has(name)) continue;
    for (const { id, block, idevice } of placesIn(page)) {
      const alone = {
        ...page,
        blocks: [idevice ? { ...block!, icon: '', idevices: [idevice] } : { ...block!, idevices: [] }],
      };
      if ((await filesUsedBy([alone], files)).has(name)) return id;
    }
  }
  return undefined;
}

/** Replaces a file's content. Its ending follows the new file's, and so do the references to it. */
export function replaceEdit(edition: Edition, name: string, givenName: string, content: Omit<NewFile, 'name'>): Edit {
  const edits: Edit[] = [{ type: 'replace-file', name, ...content }];
  const ending = endingOf(givenName);
  if (ending && ending !== endingOf(name))
    edits.push({
      type: 'rename-file',
      name,
      newName: freeName(name.replace(/(\.[^./]+)?$/, `.${ending}`), namesIn(edition)),
    });
  return { type: 'batch', edits };
}
