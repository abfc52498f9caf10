import scriptLetters from 'temml/dist/Temml.woff2';
import { fromBase64 } from '../../format/base64.js';

/** Fonts with the table that stretches brackets and roots, which Windows and macOS supply. */
const INSTALLED = ['Cambria Math', 'STIX Two Math', 'STIXTwoMath-Regular', 'Latin Modern Math'];

let loading: Promise<void> | undefined;

async function addFonts(): Promise<void> {
  document.fonts.add(new FontFace('elpx-math-script', fromBase64(scriptLetters)));
  const face = await new FontFace('elpx-math', INSTALLED.map((name) => `local("${name}")`).join())
    .load()
    .catch(async () => {
      const stix = await import('@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2');
      return new FontFace('elpx-math', fromBase64(stix.default)).load();
    });
  document.fonts.add(face);
}

/** Makes a maths font available. Ours is large, so it is fetched only where none is installed. */
export function loadMathsFonts(): Promise<void> {
  // Formulas are legible without it, and the next page tries again.
  loading ??= addFonts().catch(() => {
    loading = undefined;
  });
  return loading;
}
