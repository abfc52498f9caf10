import { percentDecoded } from './outline.js';

export function baseName(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1);
}

/** The file that a reference names, as a person would call it. */
export function displayName(reference: string): string {
  return percentDecoded(baseName(reference)).slice(0, 120);
}

/** A title as a file name that every system accepts. */
export function fileNameFor(title: string, ending: string): string {
  const words = title.replace(/[\p{C}\\/:*?"<>|\s]+/gu, ' ').replace(/^[. ]+/, '');
  return `${
    [...words]
      .slice(0, 80)
      .join('')
      .replace(/(?<![. ])[. ]+$/, '') || 'course'
  }.${ending}`;
}
