import { contained, openingTag, tag } from '../../../format/html-tags.js';
import type { JsonObject } from '../../../format/json.js';
import { textIn } from '../../html/elements.js';
import { isOfClass, sliceOf, type SourceElement, spliced } from '../../html/source-tree.js';
import { legacyEscape, legacyUnescape } from '../../payload.js';
import { defineType } from '../../schema/define.js';
import type { Values } from '../../schema/field.js';
import { INSTRUCTIONS, TEXT_AFTER } from '../../schema/groups.js';
import { flag, html, text, whole } from '../../schema/kinds.js';
import { group } from '../../schema/lists.js';
import type { StoredView } from '../../schema/stored-view.js';

const PREFIX = 'auto-geogebra';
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
const NO_FULLSCREEN = 'showFullscreenButton0';
const SETTING = /^(scorm|loading|wrapper|(width|height|border|scale|weight|evaluation-id|ideviceid)-.*)$/;
/** The parts of the escaped list in the `-author` element. */
const CREDITS = ['author', 'url', 'title', 'showsAuthor', 'authorLabel', 'showsTitle', 'titleLabel'] as const;

const size = { min: 1, max: 10_000, zeroIsDefault: true };
const fields = {
  instructions: html([], { ...INSTRUCTIONS, copy: 'geogebra-instructions' }),
  material: text('derived.material', { secret: true }),
  width: whole('derived.width', { ...size, default: 565 }),
  height: whole('derived.height', { ...size, default: 363 }),
  switches: group(
    Object.fromEntries([...Object.values(SWITCHES), NO_FULLSCREEN].map((name) => [name, flag(`derived.${name}`)])),
  ),
  title: text('derived.title'),
  author: text('derived.author'),
  url: text('derived.url', { secret: true }),
  showsTitle: flag('derived.showsTitle', { default: true }),
  showsAuthor: flag('derived.showsAuthor'),
  titleLabel: text('derived.titleLabel', { secret: true }),
  authorLabel: text('derived.authorLabel', { secret: true }),
  textAfter: html([], { ...TEXT_AFTER, copy: 'geogebra-extra-content' }),
};
type Applet = Values<typeof fields>;

const appletIn = (view: StoredView): SourceElement | undefined =>
  view.elements.find((element) => isOfClass(element, PREFIX));
const classesIn = (view: StoredView): string[] => appletIn(view)?.attributes.class!.split(/\s+/) ?? [PREFIX];
const settingOf = (className: string): string | undefined => /^auto-geogebra-([\w-]+)$/.exec(className)?.[1];
const part = (name: string, inner: string): string =>
  inner && tag('div', { class: `${PREFIX}-${name}` }, contained(inner));

/** All of its data is in the classes of one element, and in a list within that. */
function readApplet(view: StoredView): JsonObject {
  const classes = classesIn(view);
  const settings = classes.flatMap((name) => settingOf(name) ?? []);
  const sizeOf = (name: string): string | undefined =>
    settings.find((it) => it.startsWith(`${name}-`))?.slice(name.length + 1);
  const credits = textIn(view.copy('geogebra-author')).split(',').map(legacyUnescape);
  return {
    ...Object.fromEntries(classes.map((name) => [name, true])),
    ...Object.fromEntries(CREDITS.map((name, at) => [name, credits[at]])),
    material: settings.find((setting) => !SETTING.test(setting)),
    width: sizeOf('width'),
    height: sizeOf('height'),
  };
}

function appletHtml(applet: Applet, view: StoredView): string {
  const { material, width, height, switches } = applet;
  const old = appletIn(view);
  const isOurs = (name: string): boolean => {
    const setting = settingOf(name);
    return (
      Object.hasOwn(switches, name) ||
      (setting !== undefined && (!SETTING.test(setting) || /^(width|height)-/.test(setting)))
    );
  };
  const [first, ...others] = classesIn(view).filter((name) => !isOurs(name));
  const classes = [
    first,
    ...(/^[\w-]+$/.test(material) ? [`${PREFIX}-${material}`] : []),
    `${PREFIX}-width-${width}`,
    `${PREFIX}-height-${height}`,
    ...Object.keys(switches).filter((name) => switches[name]),
    ...others,
  ];
  const rewritten = ['instructions', 'author', 'extra-content'].map((name) => view.named(`geogebra-${name}`));
  const kept = old?.children.filter((node) => !rewritten.includes(node as SourceElement)) ?? [];
  const credits = CREDITS.map((name) => applet[name]).map((it) =>
    typeof it === 'string' ? legacyEscape(it) : Number(it),
  );
  return [
    openingTag('div', { ...old?.attributes, class: classes.join(' ') }),
    part('instructions', applet.instructions),
    ...kept.map((node) => sliceOf(view.html, node)),
    part('author js-hidden', credits.join(',')),
    part('extra-content', applet.textAfter),
    '</div>',
  ].join('');
}

/** The view with something else in the applet's place. */
function replacing(view: StoredView, replacement: string): string {
  const applet = appletIn(view);
  return applet ? spliced(view.html, [{ ...applet, text: replacement }]) : view.html + replacement;
}

function addressOf({ material, width, height, switches }: Applet): URL {
  const given = Object.entries(SWITCHES).map(([key, name]) => `${key}/${switches[name]}`);
  const path = `id/${material}/width/${width}/height/${height}/border/ffffff/sfsb/${!switches[NO_FULLSCREEN]}/${given.join('/')}`;
  return new URL(`https://www.geogebra.org/material/iframe/${path}`);
}

export default defineType({
  fields,
  storage: {
    unpack: (_, view) => ({ json: {}, derived: readApplet(view) }),
    pack: ({ value, view }, base) => ({ ...base, htmlView: replacing(view, appletHtml(value, view)) }),
  },
  toContent(applet, view) {
    if (!appletIn(view)) return undefined;
    const { material, width, height, title, url } = applet;
    const credits = [
      { label: applet.titleLabel, text: applet.showsTitle ? title : '', url },
      { label: applet.authorLabel, text: applet.showsAuthor ? applet.author : '', url },
    ];
    const around = `${part('instructions', applet.instructions)}<div data-elpx-applet></div>${part('extra-content', applet.textAfter)}`;
    return {
      kind: 'applet',
      html: replacing(view, around),
      url: material ? addressOf(applet) : undefined,
      title: title || 'GeoGebra',
      width,
      height,
      credits: credits.filter((credit) => credit.text),
    };
  },
});
