/** Keeps small what a page must fetch before it can show a course. `test/node/size.test.mjs` holds the budget. */
import { minify } from 'terser';

const CHUNK = 'player';
/** Lit's signals package imports this, for a directive that the player does not use. */
const UNUSED = /lit-html[\\/]async-directive/;

/** One chunk for all that the player's entry imports, whoever else uses it: pieces would compress worse. */
export function playerChunk(entry) {
  let members;
  return (id, { getModuleIds, getModuleInfo }) => {
    if (!members) {
      members = new Set([...getModuleIds()].filter((other) => other.replaceAll('\\', '/').endsWith(`/${entry}`)));
      for (const member of members) for (const imported of getModuleInfo(member).importedIds) members.add(imported);
    }
    if (UNUSED.test(id)) return 'async-directive';
    return members.has(id) ? CHUNK : undefined;
  };
}

/** Terser saves a few per cent over esbuild, but is too slow to run on everything. */
export async function squeezed(code, module) {
  return (await minify(code, { module, ecma: 2020, compress: { passes: 2 }, format: { quote_style: module ? 0 : 1 } }))
    .code;
}

export function squeezePlayer() {
  return {
    name: 'squeeze-player',
    transform(code, id) {
      // Lit's templates are indented for reading. No text in the player's views depends on a line break.
      if (!/[\\/]player[\\/]views[\\/].*\.ts$/.test(id)) return null;
      return code.replace(/\n\s*/g, (space, at) =>
        code.slice(code.lastIndexOf('\n', at - 1), at).includes('//') ? space : ' ',
      );
    },
    renderChunk: { order: 'post', handler: (code, { name }) => (name === CHUNK ? squeezed(code, true) : null) },
  };
}

/** The worker reports a failure by its reason. The page words it, so the sentences need not travel twice. */
export function withoutSentences() {
  return {
    name: 'without-sentences',
    transform(code, id) {
      if (!/[\\/]src[\\/]errors\.ts$/.test(id)) return null;
      return code.replace(/(\[\s*'[\w-]+',\s*)'[^'\n]+'(,?\s*\])/g, "$1''$2");
    },
  };
}
