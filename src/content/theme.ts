import type { Project } from '../format/model.js';
import { OWN_THEME_MARK } from '../format/own-files.js';
import { bytesOf, type PackageFiles } from '../format/package-files.js';
import correctionsCss from './corrections.css';
import type { SheetSource, Styles, Tier } from './css/styles.js';
import defaultsCss from './defaults.css';
import type { ContentEnvironment } from './environment.js';
import noticesCss from './notices.css';
import { sanitize } from './sanitize.js';

export interface Theme {
  /** False when our plain theme is in use. */
  readonly fromPackage: boolean;
  /** Some themes' scripts move the heading to the top of the content, and their CSS expects it there. */
  readonly headingInContent: boolean;
  /** Adapts freshly rendered content to the theme. */
  readonly adapt?: (root: ParentNode) => void;
}

/** The stylesheet that a sanitized `<style>` or `<link>` stands for. */
export function sheetSourceOf(element: Element): SheetSource | undefined {
  const media = element.getAttribute('media') ?? undefined;
  if (element.localName === 'style') return { text: element.textContent, media };
  const address = element.getAttribute('href');
  return address && element.getAttribute('rel')?.trim().toLowerCase() === 'stylesheet' ? { address, media } : undefined;
}

function themeFiles({ entries }: PackageFiles, ending: string): string[] {
  if (!entries) return [`theme/style.${ending}`];
  return entries
    .flatMap(({ name, size }) =>
      size && /^theme\/[^/]+$/.test(name) && name.toLowerCase().endsWith(`.${ending}`) ? [name] : [],
    )
    .sort();
}

function authorSheets({ metadata }: Project): [Tier, SheetSource][] {
  const inHead = /<(style|link)/i.test(metadata.extraHead)
    ? [...sanitize(metadata.extraHead).querySelectorAll('style, link')]
    : [];
  const custom = metadata.customStyles ? [{ text: metadata.customStyles.replace(/<\/?style[^>]*>/gi, '') }] : [];
  return [...custom, ...inHead.flatMap((element) => sheetSourceOf(element) ?? [])].map((source) => ['custom', source]);
}

async function movesHeading(files: PackageFiles): Promise<boolean> {
  const scripts = await Promise.all(themeFiles(files, 'js').map((name) => bytesOf(files, name)));
  return scripts.some((script) => new TextDecoder().decode(script).includes('movePageTitle'));
}

/** Styles a content root with the package's theme or, when it has none or the host prefers, with ours. */
export async function loadTheme({ project, files, theme }: ContentEnvironment, styles: Styles): Promise<Theme> {
  styles.addOwn(defaultsCss, 'defaults');
  styles.addOwn(noticesCss, 'widgets');
  styles.addOwn(correctionsCss, 'corrections');
  const wanted = theme === 'package';
  // Our own exports carry the plain theme as files, and the built-in one is the better version of it.
  const names = wanted && !files.entries?.some(({ name }) => name === OWN_THEME_MARK) ? themeFiles(files, 'css') : [];
  const fromPackage =
    names[0] !== undefined && (files.entries !== undefined || (await files.resolve(names[0])) !== undefined);

  const sheets = wanted ? authorSheets(project) : [];
  if (wanted && project.metadata.globalFont !== 'default') {
    sheets.unshift([
      'custom',
      { text: (await import('../format/global-font.js')).globalFontCss(project.metadata.globalFont, files) },
    ]);
  }
  if (!fromPackage) {
    const { applyPlainTheme } = await import('./plain-theme.js');
    await styles.add(sheets);
    return applyPlainTheme(styles);
  }
  const [headingInContent] = await Promise.all([
    movesHeading(files).catch(() => false),
    styles.addFramework('libs/bootstrap/bootstrap.min.css'),
    styles.add([
      ['base', { address: 'content/css/base.css' }],
      ...names.map((address): [Tier, SheetSource] => ['theme', { address }]),
      ...sheets,
    ]),
  ]);
  return { fromPackage, headingInContent };
}
