import { baseName } from '../format/file-names.js';
import { h } from './dom.js';
import type { Scope } from './environment.js';
import { unreadableFile } from './placeholders.js';
import { saveFile } from './save-file.js';

export function downloadButton(name: string, scope: Scope): HTMLButtonElement {
  const button = h('button', { type: 'button', class: 'elpx-button' }, scope.t('download', { name: baseName(name) }));
  let failure: HTMLElement | undefined;
  button.addEventListener('click', () => {
    failure?.remove();
    (scope.files.unlimited ?? scope.files).read(name).then(
      (blob) => saveFile(blob, baseName(name)),
      (error) => {
        // The button stays, since another try may work.
        failure = unreadableFile(name, error, scope);
        button.after(failure);
      },
    );
  });
  return button;
}
