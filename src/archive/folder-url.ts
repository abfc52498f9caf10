import { ElpxError } from '../errors.js';
import { normalizePath } from './archive.js';

/** The address of a file in the folder that holds `base`. It never leads above that folder. */
export function folderUrl(base: string, name: string): string {
  const path = normalizePath(name);
  if (!path) throw new ElpxError('missing-entry', { name });
  return new URL(path.split('/').map(encodeURIComponent).join('/'), base).href;
}
