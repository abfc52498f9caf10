/** The build's side of `src/retry-import.ts`. */
import { basename, resolve } from 'node:path';

const HELPER = resolve('src/retry-import.ts');
const LAZY_IMPORT = /\bimport\((["'])[^"']+\1\)/g;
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
        const wrapped = code.replace(LAZY_IMPORT, (call) => (LONG.test(call) ? call : `retryImport(${call})`));
        return wrapped === code ? null : `import { retryImport } from ${JSON.stringify(HELPER)};\n${wrapped}`;
      },
    },
    // By way of the parent folder, a chunk loaded under another spelling still shares the page's one copy of these.
    renderChunk(code, { fileName }, _, { chunks }) {
      if (!fileName.startsWith('chunks/')) return null;
      for (const name of eagerChunks(chunks))
        for (const quote of ['"', "'"]) code = code.replaceAll(`${quote}./${basename(name)}`, `${quote}../${name}`);
      return code;
    },
  };
}
