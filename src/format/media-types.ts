export const OPAQUE_TYPE = 'application/octet-stream';
export const PDF_TYPE = 'application/pdf';

/** Only types that a browser never runs. HTML, XML and SVG are absent on purpose: a blob URL has the host's origin. */
const ENDINGS_BY_TYPE = {
  'image/png': 'png apng',
  'image/jpeg': 'jpg jpeg jfif jpe',
  'image/gif': 'gif',
  'image/webp': 'webp',
  'image/avif': 'avif',
  'image/bmp': 'bmp',
  'image/x-icon': 'ico',
  'audio/mpeg': 'mp3',
  'audio/mp4': 'm4a',
  'audio/aac': 'aac',
  'audio/ogg': 'ogg oga opus',
  'audio/wav': 'wav',
  'audio/flac': 'flac',
  'audio/webm': 'weba',
  'video/mp4': 'mp4 m4v mov',
  'video/webm': 'webm mkv',
  'video/ogg': 'ogv',
  'text/vtt': 'vtt',
  'font/woff2': 'woff2',
  'font/woff': 'woff',
  'font/ttf': 'ttf',
  'font/otf': 'otf',
  [PDF_TYPE]: 'pdf',
};

const TYPE_BY_ENDING = new Map(
  Object.entries(ENDINGS_BY_TYPE).flatMap(([type, endings]) =>
    endings.split(' ').map((ending) => [ending, type] as const),
  ),
);

export function endingOf(name: string): string {
  return /\.([^./]+)$/.exec(name)?.[1]!.toLowerCase() ?? '';
}

/** The safe type that a name suggests. */
export function typeOfName(name: string): string {
  return TYPE_BY_ENDING.get(endingOf(name)) ?? OPAQUE_TYPE;
}

/** Gives a file a type from our own table, by its name or, when that has no ending, by its first bytes. */
export async function withSafeType(name: string, blob: Blob): Promise<Blob> {
  const ending = endingOf(name) || (await (await import('./signatures.js')).endingByContent(blob));
  return blob.slice(0, blob.size, typeOfName(`.${ending}`));
}
