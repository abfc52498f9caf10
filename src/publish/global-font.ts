import { endingOf } from '../format/media-types.js';
import type { Place } from './site.js';

const FORMATS = ['otf', 'ttf', 'woff', 'woff2'];

/** CSS that sets a page in the project's global font, from the files that the package has for it. */
export function globalFontRules(place: Place): string {
  const { files, project } = place.site;
  const id = project.metadata.globalFont;
  if (id === 'default' || !/^[\w-]+$/.test(id)) return '';
  const family = `"${id.replaceAll('-', ' ')}"`;
  const names = files.entries!.flatMap(({ name }) => (name.startsWith(`fonts/global/${id}/`) ? [name] : []));
  // Of two faces with one description the later wins, so the best format comes last.
  const faces = FORMATS.flatMap((ending) => names.filter((name) => endingOf(name) === ending)).map((name) => {
    const weight = /variable|wght/i.test(name) ? '100 900' : /bold|[6-9]00/i.test(name) ? '700' : '400';
    const style = /italic|oblique/i.test(name) ? 'italic' : 'normal';
    return `@font-face{font-family:${family};font-weight:${weight};font-style:${style};src:url("${place.urlOf(name)}")}`;
  });
  const text = 'body,body :not(code,pre,kbd,samp,math,:is(code,pre,math) *)';
  return `${faces.join('')}${text}{font-family:${family},sans-serif!important}`;
}
