const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^.PNG/s, 'png'],
  [/^\xff\xd8\xff/, 'jpg'],
  [/^GIF8/, 'gif'],
  [/^RIFF....WEBP/s, 'webp'],
  [/^RIFF....WAVE/s, 'wav'],
  [/^%PDF-/, 'pdf'],
  [/^(ID3|\xff[\xf2\xf3\xfa\xfb])/, 'mp3'],
  [/^OggS/, 'ogg'],
  [/^....ftypavif/s, 'avif'],
  [/^....ftypM4A/s, 'm4a'],
  [/^....ftyp/s, 'mp4'],
  [/^.E\xdf\xa3/s, 'webm'],
];

/** The ending that a file would have, by its first bytes; empty when they are not those of a safe type. */
export async function endingByContent(blob: Blob): Promise<string> {
  const start = String.fromCharCode(...new Uint8Array(await blob.slice(0, 16).arrayBuffer()));
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1] ?? '';
}
