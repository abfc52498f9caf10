import { type Archive, hasDrive, normalizePath } from '../archive/archive.js';
import { FolderArchive } from '../archive/folder.js';
import type { HttpClient } from '../archive/http.js';
import { parseJsonObject } from './json.js';
import { ENTRY_INDEX } from './own-files.js';

/** The folder that holds a served `content.xml`, with its listing if it is one of our exports. */
export async function openFolder(location: string, http: HttpClient): Promise<Archive> {
  const folder = new FolderArchive(location, http);
  const index = await folder.optionalBlob(ENTRY_INDEX);
  const names = index && parseJsonObject(await index.text())?.files;
  if (!Array.isArray(names)) return folder;
  // The index gives no sizes; all that matters before a download is that a file is not empty.
  const entries = names
    .filter((name): name is string => typeof name === 'string' && normalizePath(name) === name && !hasDrive(name))
    .map((name) => ({ name, size: 1, crc: -1 }));
  return Object.assign(folder, { entries });
}
