import { mapAddresses, mapCssAddresses } from '../format/addresses.js';
import { globalFontCss } from '../format/global-font.js';
import { contained, styleTag, tag, textTag } from '../format/html-tags.js';
import { licenseOf } from '../format/license.js';
import { runtimeCatalogue } from '../i18n/runtime/index.js';
import { BOOTSTRAP, MATHJAX, PAGE_SCRIPTS } from '../idevices/scripts.js';
import { projectFlag } from './formats.js';
import { BASE_CSS, OWN_FOLDER, SEARCH_INDEX } from './layout.js';
import { lines, scriptJson } from './markup.js';
import { type PageNeeds } from './page-needs.js';
import type { PageContext, Site } from './site.js';

const FAVICONS = [
  'theme/img/favicon.ico',
  'theme/img/favicon.png',
  'theme/favicon.ico',
  'theme/favicon.png',
  'libs/favicon.ico',
];
const TOOLBAR = ['libs/exe_atools/exe_atools.js', 'libs/exe_atools/exe_atools.css'];
/** The betas' styles were written for a toggle that is no button, and a pager with no empty places. */
const FOR_BETA = '.box-toggle{padding:0;border:0;background:none;text-align:left}span.nav-button{visibility:hidden}';
const XAPI = 'libs/xapi/exe_xapi.js';

/** The files of our runtime that a page loads. The last one starts it. */
export function runtimeFilesOf({ parts }: PageNeeds, { project }: Site): string[] {
  if (!parts.length) return [];
  const language = runtimeCatalogue.languageFor(project.metadata.language);
  const names = ['course', ...(language === 'en' ? [] : [language]), ...parts.toReversed()];
  return names.map((name) => `${OWN_FOLDER}${name}.js`);
}

export function include(name: string, context: PageContext): string {
  const url = context.urlOf(name);
  return name.endsWith('.js') ? tag('script', { src: url }) : tag('link', { rel: 'stylesheet', href: url });
}

function aboutPage(context: PageContext): string[] {
  const { page, root, site } = context;
  const { metadata } = site.project;
  const title = root || !metadata.title ? [page.title, metadata.title].filter(Boolean).join(' | ') : metadata.title;
  const description = page.settings.description || metadata.description;
  const license = licenseOf(metadata)?.url;
  const favicon = FAVICONS.find(site.assets.has);
  return [
    tag('meta', { charset: 'utf-8' }),
    tag('meta', { name: 'generator', content: 'elpx-player' }),
    tag('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    description && tag('meta', { name: 'description', content: description }),
    license ? tag('link', { rel: 'license', type: 'text/html', href: license }) : '',
    textTag('title', {}, title),
    tag('link', { rel: 'icon', href: favicon ? context.urlOf(favicon) : 'data:,' }),
  ];
}

/** The head of a page, in eXeLearning's order, on which its scripts and the cascade depend. */
export function headHtml(context: PageContext, needs: PageNeeds): string {
  const { site } = context;
  const { assets, project } = site;
  const { id: odeId, title: packageTitle, language, customStyles, extraHead, globalFont } = project.metadata;
  const all = (names: readonly string[]): string[] => names.map((name) => include(name, context));
  // Without eXeLearning's main scripts its others would only fail, but a theme still needs the stylesheets.
  const carried = (names: readonly string[]): string[] =>
    all(names.filter((name) => assets.has(name) && (assets.scripted || (assets.hasTheme && name.endsWith('.css')))));
  const xapi = carried([XAPI]);
  const base = (assets.hasTheme || assets.scripted) && include(BASE_CSS, context);
  const font = globalFont !== 'default' && globalFontCss(globalFont, site.files, context.root);
  return lines(
    ...aboutPage(context),
    tag('script', {}, 'document.documentElement.classList.add("js")'),
    ...carried(PAGE_SCRIPTS),
    xapi[0] && tag('script', {}, `window.exeXapi=${scriptJson({ odeId, packageTitle, language })}`) + xapi[0],
    site.hasSearch && assets.searches && include(SEARCH_INDEX, context),
    ...carried(BOOTSTRAP),
    ...all(needs.files),
    ...(projectFlag(project, 'pp_addAccessibilityToolbar', false) ? carried(TOOLBAR) : []),
    needs.tasks && tag('script', { type: 'application/json', id: 'elpx-tasks' }, scriptJson(needs.tasks)),
    ...runtimeFilesOf(needs, site).map((name) => tag('script', { src: context.urlOf(name), defer: true })),
    !assets.isBeta && base,
    assets.hasBaseCss &&
      !assets.hidesTeacherContent &&
      styleTag('html:not(.mode-teacher) .teacher-only{display:none!important}'),
    ...(assets.hasTheme
      ? carried([...assets.within('theme/', /\.js$/), ...assets.within('theme/', /\.css$/)])
      : all(['theme/style.js', 'theme/style.css'])),
    assets.isBeta && base && base + styleTag(FOR_BETA),
    font && styleTag(font),
    customStyles && styleTag(mapCssAddresses(customStyles, context.map)),
    needs.mathJax && include(MATHJAX, context),
    contained(mapAddresses(extraHead, context.map)),
  );
}
