import type { Scope } from '../content/environment.js';
import type { Idevice } from '../format/model.js';
import { canonicalType } from '../idevices/catalogue.js';
import {
  BOOTSTRAP,
  foldersOf,
  JQUERY_UI,
  MATHJAX,
  PAGE_SCRIPT,
  PAGE_SCRIPTS,
  templateOf,
  TYPE_FILE,
} from '../idevices/scripts.js';
import { readShared } from './shared-files.js';

export interface ActivityScript {
  readonly type: string;
  readonly folder: string;
  readonly name: string;
}

export const FORMULA = /\\\(|\\\[|\\begin\{|\$\$/;

/** The libraries that an exported page gets when its content matches. */
const LIBRARIES: readonly (readonly [RegExp, string])[] = [
  [/\bexe-fx\b/, 'exe_effects'],
  [/\bexe-game\b/, 'exe_games'],
  [/\bhighlighted-code\b/, 'exe_highlighter'],
  [/rel=["'][^"']*lightbox|\bimageGallery\b/, 'exe_lightbox'],
  [/\bexe-tooltip\b/, 'exe_tooltips'],
  [/\bImageMagnifierIdevice\b/, 'exe_magnify'],
  [/\bmediaelement\b/, 'exe_media'],
];
const USES_JQUERY_UI = /\.(draggable|droppable|sortable|resizable)\(/;

const indexes = new WeakMap<object, Set<string>>();

/** Exact names only: a loose match could run an author's namesake as a library. */
async function exists(name: string, { files }: Scope): Promise<boolean> {
  if (!files.entries) return (await files.resolve(name)) === name;
  if (!indexes.has(files)) indexes.set(files, new Set(files.entries.flatMap(({ name, size }) => (size ? [name] : []))));
  return indexes.get(files)!.has(name);
}

async function textOf(name: string, scope: Scope): Promise<string> {
  return (await exists(name, scope)) ? (await readShared(name, scope.files)).text() : '';
}

export async function templateFor(script: ActivityScript, scope: Scope): Promise<string> {
  return templateOf(script, await textOf(PAGE_SCRIPT, scope), (name) => textOf(name, scope));
}

/** The script of an iDevice's type, if the package carries it. */
export async function findScript(idevice: Idevice, scope: Scope): Promise<ActivityScript | undefined> {
  for (const type of new Set([canonicalType(idevice.type), idevice.type])) {
    if (!/^[\w-]+$/.test(type)) continue;
    // Each guess costs a served folder a request.
    for (const folder of foldersOf(type).slice(0, scope.files.entries ? undefined : 1)) {
      const name = `${folder}${type}.js`;
      if (await exists(name, scope)) return { type, folder, name };
    }
  }
  return undefined;
}

/** The names of the package's files. A served folder has no list, but its rendered page names what it loads. */
async function knownNames({ files, outline, page }: Scope): Promise<string[]> {
  if (files.entries) return files.entries.map(({ name }) => name).sort();
  const rendered = await files.resolve(
    outline.positionOf(page.id) ? `html/${outline.slugOf(page)}.html` : 'index.html',
  );
  const html = rendered ? await (await files.read(rendered)).text() : '';
  return [...html.matchAll(/(?:src|href)="(?:\.\.\/)?([^"]+\.(?:js|css))"/g)].map(([, name]) => name!);
}

/** The scripts and stylesheets for one activity, in the order of an exported page, and its own script's text. */
export async function activityFiles(
  { type, folder, name }: ActivityScript,
  content: string,
  scope: Scope,
): Promise<{ names: string[]; source: string }> {
  const [known, source] = await Promise.all([knownNames(scope), textOf(name, scope)]);
  const within = (place: string, ending: RegExp): string[] =>
    known.filter((file) => file.startsWith(place) && !file.includes('/', place.length) && ending.test(file));
  const libraries = LIBRARIES.flatMap(([trigger, library]) =>
    trigger.test(content) ? ['js', 'css'].map((ending) => `libs/${library}/${library}.${ending}`) : [],
  );
  const theme = within('theme/', /\.css$/);
  const wanted = new Set([
    ...PAGE_SCRIPTS,
    ...BOOTSTRAP,
    name,
    `${folder}${type}.css`,
    ...within(folder, TYPE_FILE),
    ...(USES_JQUERY_UI.test(source) ? JQUERY_UI : []),
    ...libraries,
    ...(/\babc-music\b/.test(content) ? within('libs/abcjs/', /\.(js|css)$/) : []),
    'content/css/base.css',
    ...(scope.themed ? (theme.length ? theme : ['theme/style.css']) : []),
    ...(FORMULA.test(content) || content.includes('<math') ? [MATHJAX] : []),
  ]);
  const found = await Promise.all([...wanted].map(async (file) => ((await exists(file, scope)) ? [file] : [])));
  return { names: found.flat(), source };
}
