import { baseName } from '../format/file-names.js';
import { PDF_TYPE, typeOfName } from '../format/media-types.js';
import { openDialog } from './dialog.js';
import { downloadButton } from './download-button.js';
import { canShowPdf, showFile } from './embeds.js';
import type { Scope } from './environment.js';

/** Shows a linked file above the page. False when this browser cannot show its type. */
export async function viewFile(name: string, scope: Scope): Promise<boolean> {
  const type = typeOfName(name);
  if (/^(font|text)\//.test(type) || (type === PDF_TYPE && !canShowPdf())) return false;
  const dialog = openDialog(baseName(name), scope);
  dialog.actions.append(downloadButton(name, scope));
  await showFile(dialog.body, name, {}, dialog.scope);
  return true;
}
