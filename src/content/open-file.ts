import { baseName, fileNameFor } from '../format/file-names.js';
import { OPAQUE_TYPE, typeOfName } from '../format/media-types.js';
import type { Scope } from './environment.js';
import { saveFile } from './save-file.js';

/** Shows a file of the package in a dialog if it can be shown, and otherwise saves it. */
export async function openFile(name: string, scope: Scope, saveAs?: string): Promise<void> {
  if (saveAs === undefined && (typeOfName(name) !== OPAQUE_TYPE || /\.(svg|x?html?)$/i.test(name))) {
    const { viewFile } = await import('./file-viewer.js');
    if (await viewFile(name, scope)) return;
  }
  saveFile(await (scope.files.unlimited ?? scope.files).read(name), saveAs || baseName(name));
}

export async function saveSource({ sourceFile, project }: Scope): Promise<void> {
  saveFile(await sourceFile!(), fileNameFor(project.metadata.title, 'elpx'));
}
