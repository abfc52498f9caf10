import { h } from '../content/dom.js';
import type { Scope } from '../content/environment.js';
import { baseName } from '../format/file-names.js';

/** Takes the place of `content/download-button.ts`, which reads the file. */
export function downloadButton(name: string, { files, t }: Scope): HTMLElement {
  const attributes = { class: 'elpx-button', href: files.streamUrl!(name), download: baseName(name), target: '_blank' };
  return h('a', attributes, t('download', { name: baseName(name) }));
}
