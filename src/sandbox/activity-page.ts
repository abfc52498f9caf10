import { classes } from '../content/dom.js';
import type { Scope } from '../content/environment.js';
import { sanitize } from '../content/sanitize.js';
import { globalFontCss } from '../format/global-font.js';
import { type Attributes, styleTag, tag, textTag } from '../format/html-tags.js';
import { readJsonProperties } from '../format/json.js';
import type { Block, Idevice } from '../format/model.js';
import { directionOf } from '../i18n/catalogue.js';
import { activityMarkOf } from '../idevices/pass-mark.js';
import { payloadTextIn } from '../idevices/payload.js';
import { MATHJAX, withoutPlaceholders } from '../idevices/scripts.js';
import { decodedText } from '../idevices/stored-text.js';
import { activityFiles, type ActivityScript, FORMULA, templateFor } from './activity-files.js';
import shellCss from './activity-page.css';
import { type ActivityPage, addressOf } from './protocol.js';

const PLAIN_CSS = 'body{--elpx-inset:12px;font-family:system-ui,sans-serif;color:#1d2733}';

const include = (name: string): string =>
  name.endsWith('.js')
    ? tag('script', { src: addressOf(name) })
    : tag('link', { rel: 'stylesheet', href: addressOf(name) });

/** Scripts in the author's extra head content are for whole pages, and are left out. */
function authorStyles({ project: { metadata }, files, theme }: Scope): string[] {
  if (theme !== 'package') return [];
  const inHead = [...sanitize(metadata.extraHead).querySelectorAll('style, link[rel="stylesheet" i]')];
  return [
    metadata.globalFont === 'default' ? '' : styleTag(globalFontCss(metadata.globalFont, files)),
    styleTag(metadata.customStyles),
    ...inHead.map(({ outerHTML }) => outerHTML),
  ].map((markup) => withoutPlaceholders(markup));
}

function nodeFor(idevice: Idevice, { type, folder }: ActivityScript, template: string | undefined): string {
  const json = {
    'data-idevice-component-type': 'json',
    'data-idevice-json-data': withoutPlaceholders(JSON.stringify(readJsonProperties(idevice.jsonProperties) ?? {})),
    'data-idevice-template': template,
  };
  const attributes = {
    id: idevice.id,
    class: classes('idevice_node', type, !idevice.htmlView.trim() && 'db-no-data', idevice.settings.cssClass),
    'data-idevice-path': folder,
    'data-idevice-type': type,
  };
  return tag('div', { ...attributes, ...(template !== undefined && json) }, withoutPlaceholders(idevice.htmlView));
}

/** An exported page that holds this one activity, and nothing else of the course. It is parsed only in the frame. */
export async function activityPage(
  idevice: Idevice,
  block: Block | undefined,
  script: ActivityScript,
  scope: Scope,
  windowWidth: number,
): Promise<ActivityPage> {
  const text = decodedText(idevice);
  const hasPayload = payloadTextIn(idevice.htmlView) !== undefined;
  const { names, source } = await activityFiles(script, text, scope);
  const { language, globalFont } = scope.project.metadata;
  const template = !hasPayload && source.includes('renderBehaviour') ? await templateFor(script, scope) : undefined;
  const shell = (name: string, attributes: Attributes, ...children: string[]): string =>
    tag(name, { ...attributes, 'data-elpx-shell': '' }, ...children);
  const box = shell(
    'article',
    { id: block?.id, class: classes('box', block?.settings.cssClass) },
    tag('header', { class: 'box-head' }, textTag('h1', { class: 'box-title' }, block?.title ?? '')),
    shell('div', { class: 'box-content' }, nodeFor(idevice, script, template)),
  );
  const page = shell(
    'main',
    { id: scope.page.id, class: 'page', role: 'none' },
    shell('div', { class: 'page-content' }, box),
  );
  const html = tag(
    'html',
    // Scripts take this id to mean that the package's files lie beside the page.
    {
      id: 'exe-index',
      class: classes('js', scope.teacher && 'mode-teacher'),
      lang: language,
      dir: directionOf(language),
    },
    tag(
      'head',
      {},
      // Where eXeLearning's newer scripts look for the pass mark, out of ten.
      tag('meta', {
        name: 'exe-pass-score',
        content: String(activityMarkOf(scope.project, idevice, scope.passScore) / 10),
      }),
      ...names.map(include),
      scope.themed ? '' : styleTag(PLAIN_CSS),
      ...authorStyles(scope),
      styleTag(shellCss),
    ),
    tag(
      'body',
      {
        class: classes(
          'exe-export exe-web-site js siteNav-off',
          globalFont !== 'default' && `exe-global-font-${globalFont}`,
        ),
      },
      shell('div', { class: 'exe-content exe-export post-js siteNav-hidden' }, page),
    ),
  );
  return {
    html: `<!doctype html>${html}`,
    drawnByScript: hasPayload || !idevice.htmlView.trim(),
    lacksMaths: FORMULA.test(text) && !names.includes(MATHJAX),
    windowHeight: Math.min(Math.max(innerHeight, 480), screen.height || Infinity),
    windowWidth,
  };
}
