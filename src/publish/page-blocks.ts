import { mapAddresses } from '../format/addresses.js';
import { contained, tag, textTag } from '../format/html-tags.js';
import { readJsonProperties } from '../format/json.js';
import { escapeMarkup } from '../format/markup.js';
import type { Block, Idevice } from '../format/model.js';
import { mapIdeviceAddresses } from '../idevices/addresses.js';
import { canonicalType, rowOf } from '../idevices/catalogue.js';
import { payloadTextIn } from '../idevices/payload.js';
import { withoutPlaceholders } from '../idevices/scripts.js';
import { TEXT_TYPE, textHtml } from '../idevices/text.js';
import { classList, lines } from './markup.js';
import { isDrawnByUs } from './page-needs.js';
import type { IdeviceScript } from './site-assets.js';
import type { PageContext } from './site.js';

const ICON_ENDINGS = ['', '.svg', '.png', '.gif', '.jpg', '.jpeg', '.webp'];
const SOURCE_ANCHOR =
  /<a\b(?=[^<>]*(?:exe-package:elp|downloadElpx))((?:"[^"]*"|'[^']*'|[^'"<>])*)>((?:(?!<a\b)[^])*?)<\/a\s*>/gi;
const SOURCE_ATTRIBUTES = /\s(href|download|onclick|target)\s*=\s*("[^"]*"|'[^']*'|\S+)/gi;
const PROJECT_DETAIL = /(<span class="exe-prop-(title|author|description)">)[^<]*/g;

/** Stored HTML, its addresses already mapped, made ready to stand in a page. */
function finished(html: string, context: PageContext): string {
  const { hasSource, sourceName, project } = context.site;
  const link = `href="#" download="${escapeMarkup(sourceName)}" onclick="window.downloadElpx?.();return false"`;
  const current = withoutPlaceholders(html, context.root)
    .replace(SOURCE_ANCHOR, (_, attributes: string, label: string) =>
      hasSource ? `<a ${link}${attributes.replace(SOURCE_ATTRIBUTES, '')}>${label}</a>` : '',
    )
    .replace(PROJECT_DETAIL, (whole, opening: string, key: 'title' | 'author' | 'description') =>
      project.metadata[key] ? opening + escapeMarkup(project.metadata[key]) : whole,
    );
  // A game's data may hold tags, which are not the page's to mend.
  return payloadTextIn(current)?.includes('<') ? current : contained(current);
}

export function authorHtml(html: string, context: PageContext): string {
  return finished(mapAddresses(html, context.map), context);
}

function jsonAttributes(
  idevice: Idevice,
  script: IdeviceScript,
  context: PageContext,
): Record<string, string | undefined> {
  const isText = script.type === TEXT_TYPE;
  const data = isText ? { ideviceId: idevice.id } : (readJsonProperties(idevice.jsonProperties) ?? {});
  return {
    'data-idevice-component-type': 'json',
    'data-idevice-json-data': withoutPlaceholders(JSON.stringify(data), context.root),
    'data-idevice-template': isText ? undefined : script.template,
  };
}

function ideviceHtml(stored: Idevice, context: PageContext): string {
  const { assets, originalViews } = context.site;
  const script = assets.scriptOf(stored);
  const type = script?.type ?? canonicalType(stored.type);
  const idevice = mapIdeviceAddresses(stored, context.map);
  const html = finished(type === TEXT_TYPE ? textHtml(idevice) : idevice.htmlView, context);
  const view = type === TEXT_TYPE && !assets.isVersion3 ? tag('div', { class: 'exe-text' }, html) : html;
  const isJson = script?.template !== undefined && payloadTextIn(stored.htmlView) === undefined;
  // An older script brings its own markup to life, which a view that we wrote is not.
  const mustRedraw = isJson && !assets.redrawsFromJson && rowOf(type).isRedrawn && !originalViews.has(stored.htmlView);
  const { id, settings } = stored;
  const attributes = {
    id,
    class: classList(
      'idevice_node',
      type,
      (mustRedraw || !view.trim()) && 'db-no-data',
      settings.teacherOnly && 'teacher-only',
      settings.cssClass,
      isDrawnByUs(stored, assets) && 'elpx-waiting tex2jax_ignore',
    ),
    'data-idevice-path': context.urlOf(script?.folder ?? `idevices/${type}/`),
    'data-idevice-type': type,
    'data-elpx-scripted': script !== undefined,
    ...(isJson && jsonAttributes(idevice, script, context)),
    // The package's activities are styled for a white page, which our theme is not always.
    'data-elpx-paper': script && type !== TEXT_TYPE && !assets.hasTheme ? 'light' : undefined,
  };
  return tag('div', attributes, lines(view));
}

function iconOf({ icon }: Block, { site }: PageContext): string | undefined {
  if (!icon || icon.includes('/')) return site.resolved.get(icon);
  return site.assets.hasTheme
    ? ICON_ENDINGS.map((ending) => `theme/icons/${icon}${ending}`).find(site.assets.has)
    : undefined;
}

export function blockHtml(block: Block, context: PageContext): string {
  const { collapsible, minimized, teacherOnly, cssClass } = block.settings;
  const icon = iconOf(block, context);
  const title = block.title.trim();
  const { assets, t } = context.site;
  const label = t('runtime.toggle');
  const toggle = { type: 'button', class: `box-toggle box-toggle-${minimized ? 'off' : 'on'}`, title: label };
  const head = tag(
    'header',
    { class: classList('box-head', !icon && 'no-icon') },
    icon && tag('div', { class: 'box-icon exe-icon' }, tag('img', { src: context.urlOf(icon), alt: '' })),
    title && textTag('h1', { class: 'box-title', 'aria-level': '2' }, title),
    // Without a button, nobody could ever read a minimized block.
    (collapsible || minimized) && tag('button', toggle, textTag('span', { class: assets.isBeta && 'sr-av' }, label)),
  );
  const classes = classList(
    'box',
    !title && 'no-header',
    minimized && 'minimized',
    teacherOnly && 'teacher-only',
    cssClass,
  );
  const content = lines(...block.idevices.map((idevice) => ideviceHtml(idevice, context)));
  return tag('article', { id: block.id, class: classes }, lines(head, tag('div', { class: 'box-content' }, content)));
}
