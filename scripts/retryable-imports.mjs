/** The build's side of `src/retry-import.ts`. */
import { basename, resolve } from 'node:path';

const HELPER = resolve('src/retry-import.ts');
const LAZY_IMPORT = /\bimport\((["'])[^"']+\1\)/g;
/** Where a module shares its chunk, Rollup picks it out after the import. That must follow a second attempt too. */
const PICKS_MODULE = /(retryImport\S*\(\(\) => import\([^)]*\))(\.then\(function \(n\) \{ return n\.[\w$]+; \}\))\)/g;
/** A font is long enough for a slow line to outlast the timeout. So is an export's runtime, which is not under `src/`. */
const LONG = /\.woff2/;

/** The chunks that load with an entry, and so are never fetched again. */
function eagerChunks(chunks) {
  const eager = new Set(Object.keys(chunks).filter((name) => chunks[name].isEntry));
  for (const name of eager) for (const imported of chunks[name]?.imports ?? []) eager.add(imported);
  return [...eager].filter((name) => name.startsWith('chunks/'));
}

export function retryableImports() {
  return {
    name: 'retryable-imports',
    transform: {
      order: 'post',
      handler(code, id) {
        if (!id.startsWith(resolve('src')) || !id.endsWith('.ts') || id === HELPER) return null;
        const wrapped = code.replace(LAZY_IMPORT, (call) => (LONG.test(call) ? call : `retryImport(() => ${call})`));
        return wrapped === code ? null : `import { retryImport } from ${JSON.stringify(HELPER)};\n${wrapped}`;
      },
    },
    renderChunk: {
      order: 'pre',
      handler(given, { fileName }, _, { chunks }) {
        let code = given.replace(PICKS_MODULE, '$1)$2');
        if (/retryImport\S*\(\(\) => import\([^)]*\)[^)]/.test(code))
          this.error('A retried import does more than import.');
        // By way of the parent folder, a chunk loaded under another spelling still shares the page's one copy of these.
        for (const name of fileName.startsWith('chunks/') ? eagerChunks(chunks) : [])
          for (const quote of ['"', "'"]) code = code.replaceAll(`${quote}./${basename(name)}`, `${quote}../${name}`);
        return code;
      },
    },
  };
}
