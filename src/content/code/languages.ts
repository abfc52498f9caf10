import type { HLJSApi, LanguageFn } from 'highlight.js';

const GRAMMARS = new Map<string, () => Promise<{ default: LanguageFn }>>([
  ['arduino', () => import('highlight.js/lib/languages/arduino')],
  ['bash', () => import('highlight.js/lib/languages/bash')],
  ['c', () => import('highlight.js/lib/languages/c')],
  ['cpp', () => import('highlight.js/lib/languages/cpp')],
  ['csharp', () => import('highlight.js/lib/languages/csharp')],
  ['css', () => import('highlight.js/lib/languages/css')],
  ['delphi', () => import('highlight.js/lib/languages/delphi')],
  ['diff', () => import('highlight.js/lib/languages/diff')],
  ['go', () => import('highlight.js/lib/languages/go')],
  ['ini', () => import('highlight.js/lib/languages/ini')],
  ['java', () => import('highlight.js/lib/languages/java')],
  ['javascript', () => import('highlight.js/lib/languages/javascript')],
  ['json', () => import('highlight.js/lib/languages/json')],
  ['kotlin', () => import('highlight.js/lib/languages/kotlin')],
  ['latex', () => import('highlight.js/lib/languages/latex')],
  ['lua', () => import('highlight.js/lib/languages/lua')],
  ['markdown', () => import('highlight.js/lib/languages/markdown')],
  ['matlab', () => import('highlight.js/lib/languages/matlab')],
  ['perl', () => import('highlight.js/lib/languages/perl')],
  ['php', () => import('highlight.js/lib/languages/php')],
  ['processing', () => import('highlight.js/lib/languages/processing')],
  ['python', () => import('highlight.js/lib/languages/python')],
  ['r', () => import('highlight.js/lib/languages/r')],
  ['ruby', () => import('highlight.js/lib/languages/ruby')],
  ['rust', () => import('highlight.js/lib/languages/rust')],
  ['sql', () => import('highlight.js/lib/languages/sql')],
  ['swift', () => import('highlight.js/lib/languages/swift')],
  ['typescript', () => import('highlight.js/lib/languages/typescript')],
  ['vbnet', () => import('highlight.js/lib/languages/vbnet')],
  ['xml', () => import('highlight.js/lib/languages/xml')],
  ['yaml', () => import('highlight.js/lib/languages/yaml')],
]);

/** Other names for a grammar, eXeLearning's among them. */
const ALIASES = Object.entries({
  bash: ['sh', 'shell'],
  c: ['clike'],
  cpp: ['c++'],
  csharp: ['cs', 'c#', 'dotnet'],
  delphi: ['pascal'],
  ini: ['toml'],
  javascript: ['js', 'jsx'],
  latex: ['tex'],
  markdown: ['md'],
  python: ['py'],
  ruby: ['rb'],
  typescript: ['ts'],
  vbnet: ['vb', 'basic'],
  xml: ['markup', 'html', 'xhtml', 'svg', 'mathml', 'aspnet'],
  yaml: ['yml'],
});

/** Loads the highlighter with the grammar for a language. Undefined for one that we have no grammar for. */
export async function loadLanguage(stored: string): Promise<{ highlighter: HLJSApi; language: string } | undefined> {
  const language = ALIASES.find(([, aliases]) => aliases.includes(stored))?.[0] ?? stored;
  if (!GRAMMARS.has(language)) return undefined;
  const names = language === 'xml' ? ['xml', 'css', 'javascript'] : [language];
  const [{ default: highlighter }, ...grammars] = await Promise.all([
    import('highlight.js/lib/core'),
    ...names.map((name) => GRAMMARS.get(name)!()),
  ]);
  names.forEach(
    (name, at) => highlighter.getLanguage(name) ?? highlighter.registerLanguage(name, grammars[at]!.default),
  );
  return { highlighter, language };
}
