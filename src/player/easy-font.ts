import italic from '@fontsource/atkinson-hyperlegible/files/atkinson-hyperlegible-latin-400-italic.woff2';
import regular from '@fontsource/atkinson-hyperlegible/files/atkinson-hyperlegible-latin-400-normal.woff2';
import bold from '@fontsource/atkinson-hyperlegible/files/atkinson-hyperlegible-latin-700-normal.woff2';
import type { ContentView } from '../content/content-view.js';
import { fromBase64 } from '../format/base64.js';

const FAMILY = 'elpx-atkinson-hyperlegible';
// An important rule in a layer outranks every important rule outside one, a package's global font included.
const RULES = `@layer elpx-easy-font{.exe-content :not(code,pre,kbd,samp,math,svg,:is(code,pre,math,svg) *){font-family:${FAMILY},Verdana,sans-serif!important;word-spacing:.1em!important}.exe-content :is(p,li,dd){line-height:1.75!important}}`;

export async function useEasyFont(view: ContentView, until: AbortSignal): Promise<void> {
  if (until.aborted) return;
  for (const [base64, descriptors] of [
    [regular, {}],
    [italic, { style: 'italic' }],
    [bold, { weight: '700' }],
  ] as const) {
    const face = new FontFace(FAMILY, fromBase64(base64), descriptors);
    document.fonts.add(face);
    until.addEventListener('abort', () => document.fonts.delete(face));
  }
  await view.styles.add([['corrections', { text: RULES }]], until);
}
