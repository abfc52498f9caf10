/** The names that the built package is seen to have outside a browser, one line each. */
import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.entries(manifest.exports).filter(([, targets]) => targets.types);

export const FORMATS = ['elpx', 'html5', 'scorm12', 'scorm2004'];

/** An entry point's exports and, within each, the fields and literal values that our own declarations give it. */
function namesInTypes() {
  const options = { strict: true, types: [], target: 'es2022', module: 'esnext', moduleResolution: 'bundler' };
  const program = ts.createProgram(
    entries.map(([, { types }]) => types),
    ts.convertCompilerOptionsFromJson(options).options,
  );
  const checker = program.getTypeChecker();
  const isOurs = ({ name, declarations }) =>
    !name.startsWith('#') && !declarations?.some((node) => node.getSourceFile().fileName.includes('node_modules'));
  const typeOf = (symbol) => checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
  const exportsOf = (path) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
  const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exported = new Set(entries.flatMap(([, { types }]) => exportsOf(types).map(resolved)));

  function namesIn(type, path) {
    if (type.isStringLiteral()) return [`${path} = ${type.value}`];
    if (type.isUnion()) return type.types.flatMap((member) => namesIn(member, path));
    if (!(type.flags & ts.TypeFlags.StructuredType) || checker.isArrayLikeType(type)) return [];
    const tag = type.getProperty('type') && typeOf(type.getProperty('type')).value;
    const fields = type.getProperties().filter((field) => isOurs(field) || field.name === 'detail');
    return fields.flatMap((field) => {
      const name = `${path}${tag ? `(${tag})` : ''}.${field.name}`;
      const inner = typeOf(field);
      const isListedApart = exported.has(inner.aliasSymbol ?? inner.symbol) || (tag && field.name === 'type');
      return isListedApart || name.split('.').length > 3 ? [name] : [name, ...namesIn(inner, name)];
    });
  }

  const listed = entries.flatMap(([entry, { types }]) =>
    exportsOf(types).map(
      (symbol) => `${entry} exports ${resolved(symbol).flags & ts.SymbolFlags.Value ? 'value' : 'type'} ${symbol.name}`,
    ),
  );
  const declared = [...exported].filter(({ flags }) => flags & ts.SymbolFlags.Type);
  return [...listed, ...declared.flatMap((symbol) => namesIn(checker.getDeclaredTypeOfSymbol(symbol), symbol.name))];
}

async function namesInModules() {
  const names = [];
  for (const [entry, targets] of entries) {
    names.push(
      ...Object.entries(targets).map(
        ([condition, path]) => `${entry} for ${condition}${condition === 'types' ? '' : ` is ${path}`}`,
      ),
    );
    if (!targets.default) continue;
    const module = await import(manifest.name + entry.slice(1));
    names.push(...Object.entries(module).map(([name, value]) => `${entry} exports ${typeof value} ${name}`));
  }
  const files = readdirSync('dist').filter((name) => /^(elpx-(player|builder)\.js|.*\.(html|json))$/.test(name));
  return [...names, ...files.map((name) => `dist/${name}`)];
}

/** An edit with no fields is refused, but for another reason than its type. */
export async function knowsEdit(type) {
  const { applyEdit, createPackage } = await import('elpx-player/core');
  try {
    return Boolean(applyEdit(createPackage(), { type }));
  } catch ({ code }) {
    return code !== 'unknown-edit';
  }
}

/** Each way to call the command, with its exit status and the keys or error code that it prints. */
async function namesInCommand(packagePath) {
  const folder = mkdtempSync(join(tmpdir(), 'elpx-test-'));
  const calls = [
    ...['--help', '-h', 'help', '--version', '-v'].map((word) => [word]),
    ['info', 'IN'],
    ['validate', 'IN'],
    ['validate', 'MISSING'],
    ['convert', 'IN'],
    ['convert', 'IN', 'OUT', '--flatten'],
    ...FORMATS.map((format) => ['convert', 'IN', 'OUT', '--format', format]),
  ];
  const run = (words, at) =>
    new Promise((resolve) => {
      const paths = { IN: packagePath, OUT: join(folder, `${at}.zip`), MISSING: join(folder, 'missing') };
      const given = [manifest.bin.elpx, ...words.map((word) => paths[word] ?? word), '--json'];
      execFile(process.execPath, given, (error, stdout) => resolve({ words, status: error?.code ?? 0, stdout }));
    });
  const results = await Promise.all(calls.map(run));
  rmSync(folder, { recursive: true });
  return results.flatMap(({ words, status, stdout }) => {
    const printed = JSON.parse(stdout);
    const inner = Object.entries({ 'pages.0': printed.pages?.[0], files: printed.files, error: printed.error });
    const facts = [
      `exits with ${status}`,
      ...Object.keys(printed),
      ...inner.flatMap(([owner, value]) => Object.keys(value ?? {}).map((key) => `${owner}.${key}`)),
      ...(printed.error ? [`error.code = ${printed.error.code}`] : []),
    ];
    return facts.map((fact) => `elpx ${words.join(' ')}: ${fact}`);
  });
}

/** Every word that the built scripts hold in quotes, which a diagnostic's code must be. */
export function quotedWords() {
  const scripts = readdirSync('dist', { recursive: true }).filter((name) => name.endsWith('.js'));
  const text = scripts.map((name) => readFileSync(join('dist', name), 'utf8')).join('\n');
  return [...new Set(text.match(/(?<=["'`])[a-z]+(-[a-z]+)+(?=\\?["'`])/g))];
}

export const OBSERVERS = { types: namesInTypes, modules: namesInModules, command: namesInCommand };
