import { type Idevice, idevicesIn, type Project } from '../format/model.js';
import type { PackageFiles } from '../format/package-files.js';
import { canonicalType, CATALOGUE } from '../idevices/catalogue.js';
import { foldersOf, JQUERY_UI, PAGE_SCRIPT, PAGE_SCRIPTS, templateOf, TYPE_FILE } from '../idevices/scripts.js';
import { BASE_CSS, OWN_CSS_MARK, OWN_THEME_MARK } from './layout.js';
import { textOrEmpty } from './source.js';

/** Older builds of the dragging games use jQuery UI, and do not start without it. */
const NEEDS_JQUERY_UI = /\.(draggable|droppable)\(/;

/** A page script that draws these from their JSON has a list of them, so it names several. */
const REDRAWN_TYPES = Object.keys(CATALOGUE).filter((type) => CATALOGUE[type]!.isRedrawn);

/** The package's own script for a type of iDevice. */
export interface IdeviceScript {
  readonly type: string;
  readonly folder: string;
  /** Its scripts and stylesheets, the main ones first. */
  readonly files: readonly string[];
  /** Present for the types that eXeLearning starts with their JSON. */
  readonly template?: string;
}

/** The theme and scripts that a package carries, and how that build of eXeLearning expects its pages. */
export interface SiteAssets {
  readonly has: (name: string) => boolean;
  /** The files directly in a folder that match, alphabetically. */
  readonly within: (folder: string, pattern: RegExp) => string[];
  readonly hasTheme: boolean;
  readonly hasBaseCss: boolean;
  /** Whether it has the scripts that every other script of eXeLearning's relies on. */
  readonly scripted: boolean;
  readonly scriptOf: (idevice: Idevice) => IdeviceScript | undefined;
  readonly togglesBlocks: boolean;
  readonly searches: boolean;
  /** 3.0 reads its search data from an attribute, and puts no wrapper around text. */
  readonly isVersion3: boolean;
  /** Its betas also want a button in the menu, and their base styles after the theme. */
  readonly isBeta: boolean;
  /** Older builds draw a JSON type only when it has no stored view. */
  readonly redrawsFromJson: boolean;
  readonly hidesTeacherContent: boolean;
  readonly stylesSkipLink: boolean;
  readonly opensCurrentBranch: boolean;
  /** Before 4.0 the package's title was the `h1`. */
  readonly titleIsHeading: boolean;
}

export async function inspectAssets(project: Project, files: PackageFiles): Promise<SiteAssets> {
  const names = new Set(files.entries!.flatMap(({ name, size }) => (size ? [name] : [])));
  const has = (name: string): boolean => names.has(name);
  const sorted = [...names].filter((name) => /^(theme|libs|idevices)\/|\.(js|css)$/.test(name)).sort();
  const within = (folder: string, pattern: RegExp): string[] =>
    sorted.filter((name) => name.startsWith(folder) && !name.includes('/', folder.length) && pattern.test(name));
  const textOf = async (name: string): Promise<string> => (has(name) ? textOrEmpty(files, name) : '');

  // An empty stylesheet counts: such a theme relies on the base styles, and is not ours to replace.
  const hasTheme = !has(OWN_THEME_MARK) && files.entries!.some(({ name }) => /^theme\/[^/]+\.css$/.test(name));
  const scripted = PAGE_SCRIPTS.every(has);
  const pageScript = scripted ? await textOf(PAGE_SCRIPT) : '';
  const baseCss = await textOf(BASE_CSS);

  const findScript = async (stored: string): Promise<IdeviceScript | undefined> => {
    for (const type of [canonicalType(stored), stored]) {
      const folder = foldersOf(type).find((at) => has(`${at}${type}.js`));
      if (!folder || !/^[\w-]+$/.test(type)) continue;
      const source = await textOf(`${folder}${type}.js`);
      const main = [`${folder}${type}.js`, `${folder}${type}.css`];
      const others = within(folder, TYPE_FILE);
      const jqueryUi = NEEDS_JQUERY_UI.test(source) ? JQUERY_UI : [];
      if (jqueryUi.length && !has(JQUERY_UI[0])) return undefined;
      return {
        type,
        folder,
        files: [...new Set([...main, ...others, ...jqueryUi])].filter(has),
        template: source.includes('renderBehaviour')
          ? await templateOf({ type, folder }, pageScript, textOf)
          : undefined,
      };
    }
    return undefined;
  };
  const scripts = new Map<string, IdeviceScript | undefined>();
  for (const { type } of idevicesIn(project.pages))
    if (scripted && !scripts.has(type)) scripts.set(type, await findScript(type));

  return {
    has,
    within,
    hasTheme,
    hasBaseCss: has(BASE_CSS) && !baseCss.startsWith(OWN_CSS_MARK),
    scripted,
    scriptOf: ({ type }) => scripts.get(type),
    togglesBlocks: pageScript.includes('box-toggle'),
    searches: pageScript.includes('createSearchForm'),
    isVersion3: scripted && !pageScript.includes('exeSearchData'),
    isBeta: pageScript.includes('siteNav-header'),
    redrawsFromJson: REDRAWN_TYPES.filter((type) => new RegExp(`['"]${type}['"]`).test(pageScript)).length > 1,
    opensCurrentBranch: !hasTheme || /current-page-parent[^{]{0,500}other-section/.test(baseCss),
    hidesTeacherContent: baseCss.includes('teacher-only'),
    stylesSkipLink: !hasTheme || !baseCss || baseCss.includes('skipNav'),
    titleIsHeading: hasTheme && /<h1 class="package-title/.test(await textOf('index.html')),
  };
}
