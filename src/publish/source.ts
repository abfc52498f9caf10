import type { Archive } from '../archive/archive.js';
import { decodeText } from '../format/decode-text.js';
import type { Project } from '../format/model.js';
import { bytesOf, type PackageFiles } from '../format/package-files.js';

/** The package that an edition began from. */
export interface ExportSource extends PackageFiles {
  readonly project: Project;
  readonly archive: Archive;
}

/** A file as text; empty when it is absent or unreadable, for callers that only take hints from it. */
export async function textOrEmpty(files: PackageFiles, name: string): Promise<string> {
  try {
    return decodeText(await bytesOf(files, name)).text;
  } catch {
    return '';
  }
}
