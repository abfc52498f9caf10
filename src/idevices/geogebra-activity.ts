import type { Credit } from './image-gallery.js';
import { legacyUnescape } from './payload.js';

export interface Applet {
  readonly url: URL;
  readonly width: number;
  readonly height: number;
}

/** The switches of GeoGebra's embed address, by the class that turns each on. */
const SWITCHES = {
  smb: 'showMenuBar',
  stb: 'showToolBar',
  stbh: 'showToolBarHelp',
  ai: 'showAlgebraInput',
  sri: 'showResetIcon',
  rc: 'enableRightClick',
  sdz: 'enableShiftDragZoom',
};
const SETTING = /^(scorm|loading|wrapper|(width|height|border|scale|weight|evaluation-id|ideviceid)-.*)$/;

/** The applet that the classes of an `.auto-geogebra` element describe. */
export function appletOf(classes: readonly string[]): Applet | undefined {
  const values = classes.flatMap((name) => /^auto-geogebra-([\w-]+)$/.exec(name)?.[1] ?? []);
  const id = values.find((value) => !SETTING.test(value));
  if (!id) return undefined;
  const size = (name: string, fallback: number): number =>
    Number.parseInt(values.find((value) => value.startsWith(`${name}-`))?.slice(name.length + 1) ?? '') || fallback;
  const [width, height] = [size('width', 565), size('height', 363)];
  const switches = Object.entries(SWITCHES).map(([key, name]) => `${key}/${classes.includes(name)}`);
  const fullscreen = !classes.includes('showFullscreenButton0');
  const path = `id/${id}/width/${width}/height/${height}/border/ffffff/sfsb/${fullscreen}/${switches.join('/')}`;
  return { url: new URL(`https://www.geogebra.org/material/iframe/${path}`), width, height };
}

/** The title and author to show, from the escaped list in `.auto-geogebra-author`. */
export function appletCredits(stored: string): { title: string; credits: (Credit & { label: string })[] } {
  const [author = '', url = '', title = '', showsAuthor, authorLabel = '', showsTitle = '1', titleLabel = ''] = stored
    .trim()
    .split(',')
    .map(legacyUnescape);
  const credits = [
    { label: titleLabel, text: showsTitle === '1' ? title : '', url },
    { label: authorLabel, text: showsAuthor === '1' ? author : '', url },
  ];
  return { title, credits: credits.filter(({ text }) => text) };
}
