import { classifyReference } from '../../../format/references.js';
import { escapeMarkup } from '../../../format/markup.js';
import { placeName, type Viewer } from './atoms.js';

function standIn(heading: string, detail: string): string {
  const line = (y: number, text: string): string =>
    `<text x="50%" y="${y}" text-anchor="middle">${escapeMarkup(text.replace(/\p{C}/gu, '').slice(0, 40))}</text>`;
  const frame = '<rect width="320" height="120" fill="#eef2f6" stroke="#8795a5" stroke-dasharray="6"/>';
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="320" height="120" viewBox="0 0 320 120" font-family="sans-serif" font-size="14" fill="#3d4a59">${frame}${line(54, heading)}${line(76, detail)}</svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg.replace(/\p{Cs}/gu, ''))}`;
}

/** Where to load a picture from while editing. One that is outside or missing gets a drawing that says so. */
async function pictureUrl(reference: string, { scope, t }: Viewer): Promise<string> {
  const { kind } = classifyReference(reference);
  if (kind === 'inline') return reference;
  if (kind === 'remote') return standIn(t('editors.outsidePicture'), placeName(reference));
  const name = kind === 'file' && (await scope.files.resolve(reference).catch(() => undefined));
  const url = name && (await scope.urls.of(name).catch(() => undefined));
  return url || standIn(t('editors.missingFile'), placeName(reference));
}

const wanted = new WeakMap<HTMLImageElement, string>();

export function loadPicture(image: HTMLImageElement, reference: string, viewer: Viewer): void {
  if (wanted.get(image) === reference) return;
  wanted.set(image, reference);
  void pictureUrl(reference, viewer).then((url) => {
    if (wanted.get(image) === reference) image.src = url;
  });
}
