/** Where a package keeps eXeLearning's scripts. Exported pages and the sandbox both load them. */

export const PAGE_SCRIPT = 'libs/exe_export.js';
/** What every other script relies on, in loading order. */
export const PAGE_SCRIPTS = ['libs/jquery/jquery.min.js', 'libs/common_i18n.js', 'libs/common.js', PAGE_SCRIPT];
export const BOOTSTRAP = ['libs/bootstrap/bootstrap.bundle.min.js', 'libs/bootstrap/bootstrap.min.css'];
export const JQUERY_UI = ['libs/jquery-ui/jquery-ui.min.js', 'libs/jquery-ui/jquery-ui.min.css'] as const;
export const MATHJAX = 'libs/exe_math/tex-mml-svg.js';
/** What a page loads from a type's folder, in which some builds leave their tests. */
export const TYPE_FILE = /(?<!\.test|\.spec)\.(js|css)$/;

/** The folders that may hold a type's script, the usual one first. */
export function foldersOf(type: string): string[] {
  return [`idevices/${type}/`, `idevices/${type}/export/`, `${type}/`];
}

/** Newer builds fetch a type's template by its name; older ones want its text. */
export async function templateOf(
  { type, folder }: { readonly type: string; readonly folder: string },
  pageScript: string,
  textOf: (name: string) => Promise<string>,
): Promise<string> {
  return /\bfetch\(/.test(pageScript) ? `${type}.html` : (await textOf(`${folder}${type}.html`)) || '{content}';
}

/** Fills in placeholders wherever they stand, an author's script included. `root` leads to the package's root. */
export function withoutPlaceholders(text: string, root = ''): string {
  return text.replace(/\{\{context_path\}\}\/*(?=(content\/|custom\/)?)/g, (_, rooted?: string) =>
    rooted ? root : `${root}content/resources/`,
  );
}
