import { classes } from '../content/dom.js';
import type { Scope } from '../content/environment.js';
import { globalFontCss } from '../format/global-font.js';
import { sanitize } from '../content/sanitize.js';
import { readJsonProperties } from '../format/json.js';
import type { Block, Idevice } from '../format/model.js';
import { directionOf } from '../i18n/catalogue.js';
import type { ActivityData } from './activity-data.js';
import { activityFiles, type ActivityScript, FORMULA, MATHJAX, templateOf } from './activity-files.js';
import shellCss from './activity-page.css';
import { type ActivityPage, addressOf } from './protocol.js';

const PLAIN_CSS = 'body{--elpx-inset:12px;font-family:system-ui,sans-serif;color:#1d2733}';

const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** This markup is only ever parsed inside the frame. */
function tag(name: string, attributes: Record<string, string | undefined>, ...children: string[]): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escaped(value)}"`,
  );
  return `<${name}${written.join('')}>${children.join('')}</${name}>`;
}

const style = (css: string): string => tag('style', {}, css.replace(/<\/?style[^>]*>/gi, ''));
const include = (name: string): string =>
  name.endsWith('.js')
    ? tag('script', { src: addressOf(name) })
    : tag('link', { rel: 'stylesheet', href: addressOf(name) });

/** Writes references as an exported first page has them. */
function withPaths(text: string): string {
  return text.replace(/\{\{context_path\}\}\/*(?=(content\/|custom\/)?)/g, (_, rooted?: string) =>
    rooted ? '' : 'content/resources/',
  );
}

/** Scripts in the author's extra head content are for whole pages, and are left out. */
function authorStyles({ project: { metadata }, files, theme }: Scope): string[] {
  if (theme !== 'package') return [];
  const inHead = [...sanitize(metadata.extraHead).querySelectorAll('style, link[rel="stylesheet" i]')];
  return [
    metadata.globalFont === 'default' ? '' : style(globalFontCss(metadata.globalFont, files)),
    style(metadata.customStyles),
    ...inHead.map(({ outerHTML }) => outerHTML),
  ].map(withPaths);
}

function nodeFor(idevice: Idevice, { type, folder }: ActivityScript, template: string | undefined): string {
  const json = {
    'data-idevice-component-type': 'json',
    'data-idevice-json-data': withPaths(JSON.stringify(readJsonProperties(idevice.jsonProperties) ?? {})),
    'data-idevice-template': template,
  };
  const attributes = {
    id: idevice.id,
    class: classes('idevice_node', type, !idevice.htmlView.trim() && 'db-no-data', idevice.settings.cssClass),
    'data-idevice-path': folder,
    'data-idevice-type': type,
  };
  return tag('div', { ...attributes, ...(template !== undefined && json) }, withPaths(idevice.htmlView));
}

/** An exported page that holds this one activity, and nothing else of the course. */
export async function activityPage(
  idevice: Idevice,
  block: Block | undefined,
  script: ActivityScript,
  data: ActivityData,
  scope: Scope,
): Promise<ActivityPage> {
  const { names, source } = await activityFiles(script, data.text, scope);
  const { language, globalFont } = scope.project.metadata;
  const template = !data.hasPayload && source.includes('renderBehaviour') ? await templateOf(script, scope) : undefined;
  const shell = (name: string, attributes: Record<string, string | undefined>, ...children: string[]): string =>
    tag(name, { ...attributes, 'data-elpx-shell': '' }, ...children);
  const box = shell(
    'article',
    { id: block?.id, class: classes('box', block?.settings.cssClass) },
    tag('header', { class: 'box-head' }, tag('h1', { class: 'box-title' }, escaped(block?.title ?? ''))),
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
      ...names.map(include),
      scope.themed ? '' : style(PLAIN_CSS),
      ...authorStyles(scope),
      style(shellCss),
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
    drawnByScript: data.hasPayload || !idevice.htmlView.trim(),
    lacksMaths: FORMULA.test(data.text) && !names.includes(MATHJAX),
    windowHeight: Math.min(Math.max(innerHeight, 480), screen.height || Infinity),
  };
}
