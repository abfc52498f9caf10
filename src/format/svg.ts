export const SVG_TYPE = 'image/svg+xml';

/** By its ending or, for a file whose type is not known, by how it begins. */
export async function isSvg(name: string, blob: Blob): Promise<boolean> {
  return (
    /\.svg$/i.test(name) || (/^$|octet-stream/.test(blob.type) && /<svg[\s>]/.test(await blob.slice(0, 1024).text()))
  );
}
