import { constants, openAsBlob } from 'node:fs';
import { access, readFile, stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { packBlob } from '../archive/zip-parts.js';
import { ZipWriter } from '../archive/zip-writer.js';
import { type Diagnostic, type ElpxPackage, openPackage } from '../core.js';
import { CommandError, failingTo } from './outcome.js';
import { CONTENT_FILE, contentFileIn, listFiles } from './folder.js';
import type { ProgressLine } from './terminal.js';

export interface Input {
  readonly opened: ElpxPackage;
  /** Every file that it is read from. */
  readonly paths: readonly string[];
  /** What was passed over on the disk. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The bytes stay on the disk until they are asked for. */
async function blobOf(path: string): Promise<Blob> {
  await access(path, constants.R_OK).catch(failingTo('read', path));
  const [blob, { size }] = await Promise.all([openAsBlob(path), stat(path)]);
  // Some versions of Node count a file's size in 32 bits.
  if (blob.size !== size) throw new CommandError('file-system', `“${path}” is too large for this version of Node.`);
  return blob;
}

/** Files on disk as an archive that refers to them. */
async function asArchive(files: ReadonlyMap<string, string>, progress: ProgressLine): Promise<Blob> {
  const writer = new ZipWriter();
  const onProgress = progress.of('Reading');
  for (const [at, [name, path]] of [...files].entries()) {
    const onPart = (loaded: number, size = Infinity): void => onProgress(at + loaded / size, files.size);
    onPart(0);
    writer.add(name, await packBlob(name, await blobOf(path), onPart));
  }
  return writer.finish();
}

async function open(path: string, progress: ProgressLine): Promise<Input> {
  const stats = await stat(path);
  const isFolder = stats.isDirectory();
  if (!isFolder && !(stats.isFile() && CONTENT_FILE.test(basename(path)))) {
    // A pipe can be read only once, from its start.
    const source = stats.isFile() ? await blobOf(path) : await readFile(path);
    return { opened: await openPackage(source), paths: [path], diagnostics: [] };
  }
  const content = isFolder ? await contentFileIn(path) : path;
  const { files, diagnostics } = await listFiles(dirname(content), basename(content), isFolder);
  const source = files.size > 1 ? await asArchive(files, progress) : await blobOf(content);
  return { opened: await openPackage(source), paths: [...files.values()], diagnostics };
}

/** Opens a package, a content.xml with the files beside it, or an unpacked folder. */
export function openInput(path: string, progress: ProgressLine): Promise<Input> {
  return open(path, progress).catch(failingTo('read', path));
}
