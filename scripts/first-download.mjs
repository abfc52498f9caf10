/** Keeps small what a page must fetch before it can show a course. `test/node/size.test.mjs` holds the budget. */
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { minify } from 'terser';
import { retryableImports } from './retryable-imports.mjs';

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

/** Commonest first. With one order for the page's code and the worker's, their likenesses compress. */
const NAME_LETTERS = 'etnrisoaculhdfpmgbyvwxkzjqETNRISOACULHDFPMGBYVWXKZJQ_$';

function nthName(index) {
  const rest = Math.floor(index / NAME_LETTERS.length);
  return NAME_LETTERS[index % NAME_LETTERS.length] + (rest ? nthName(rest - 1) : '');
}

/** Terser saves a few per cent over esbuild, but is too slow to run on everything. */
export async function squeezed(code, module) {
  // Arrows and methods cannot be constructors. No function in the player's own chunk is one without using `this`.
  const compress = { passes: 3, unsafe_arrows: module, unsafe_methods: module };
  return (await minify(code, { module, ecma: 2020, compress, mangle: { nth_identifier: { get: nthName } } })).code;
}

function squeezeViews() {
  return {
    name: 'squeeze-player',
    transform(code, id) {
      // Terser would move a plain string to its one use, too far from the other stylesheets for gzip.
      if (/[\\/]player[\\/]views[\\/]shell\.css$/.test(id)) return `${code}.trim()`;
      // Lit's templates are indented for reading. No text in the player's views depends on a line break.
      if (!/[\\/]player[\\/]views[\\/].*\.ts$/.test(id)) return null;
      return code.replace(/\n\s*/g, (space, at) =>
        code.slice(code.lastIndexOf('\n', at - 1), at).includes('//') ? space : ' ',
      );
    },
    renderChunk: { order: 'post', handler: (code, { name }) => (name === CHUNK ? squeezed(code, true) : null) },
  };
}

const ERRORS = /[\\/]src[\\/]errors\.ts$/;
/** A row of `failures`, around its sentence. */
const FAILURE = /(([\w-]+)'?: \[\s*'[\w-]+',\s*)'[^'\n]+'(,?\s*\])/g;
const WORDED_AT_ONCE = [
  'unreachable',
  'cross-origin',
  'http-status',
  'timed-out',
  'server-busy',
  'login-required',
  'address-expired',
  'page-too-large',
  'internal',
  'aborted',
];

/**
 * The worker reports a failure by its reason. The page words it, so the sentences need not travel twice. Of the codes,
 * the worker keeps the two that it acts on.
 */
export function withoutSentences() {
  return {
    name: 'without-sentences',
    transform(code, id) {
      if (!ERRORS.test(id)) return null;
      return code
        .replace(FAILURE, "$1''$3")
        .replace(/'?[\w-]+'?: \[\s*'(?!network|corrupt)[\w-]+',\s*'',?\s*\],/g, '')
        .replace('failures[reason]', '$& ?? []')
        .replace(/super\(fillIn.*\);/, 'super(reason);');
    },
  };
}

/**
 * The page starts with the sentences that it needs when nothing more can be fetched, or makes without the worker. The
 * catalogue of errors fills in the others when it loads.
 */
function sentencesOnDemand() {
  return {
    name: 'sentences-on-demand',
    transform: {
      order: 'pre',
      handler(code, id) {
        if (ERRORS.test(id))
          return code
            .replace(FAILURE, (row, start, reason, end) => (WORDED_AT_ONCE.includes(reason) ? row : `${start}''${end}`))
            .replace(/'?[\w-]+'?: \[\s*'unsupported',\s*'',?\s*\],/g, '')
            .replace('failures[reason]', "$& ?? ['unsupported']");
        if (!/[\\/]i18n[\\/]errors[\\/]index\.ts$/.test(id)) return null;
        const source = readFileSync(join(dirname(id), '../../errors.ts'), 'utf8');
        const [, table] = /const failures = (\{[^]*?\n\}) as const/.exec(source);
        return `Object.assign(failures, ${table});\n${code}`;
      },
    },
  };
}

/**
 * Gzip finds a repeat only within 32 kB, so modules that resemble each other should lie together. Each entry imports
 * these first, in this order, which a search found to be about a kilobyte better than the order of use.
 */
const LEADING_MODULES = [
  './content/sanitize.ts',
  'lit/directives/repeat.js',
  '@preact/signals-core',
  './player/views/icons.ts',
  './i18n/player/en.ts',
  './idevices/text.ts',
  './errors.ts',
  'classic:elpx-worker',
  './content/css/styles.ts',
  './content/links.ts',
  './player/state.ts',
  './player/surroundings.ts',
];

function orderModules() {
  const addresses = LEADING_MODULES.map((name) => (name.startsWith('.') ? resolve('src', name) : name));
  const imports = addresses.map((address) => `import ${JSON.stringify(address)};`).join('');
  return {
    name: 'order-modules',
    transform(code, id) {
      return this.getModuleInfo(id).isEntry ? imports + code : null;
    },
  };
}

/** DOMPurify is published with a long helper for destructuring. It is given only pairs, which need none. */
function withoutArrayHelper() {
  return {
    name: 'without-array-helper',
    transform: (code, id) => (id.endsWith('purify.es.mjs') ? code.replace(/_slicedToArray\((\w+), 2\)/g, '$1') : null),
  };
}

export function squeezePlayer() {
  return [withoutArrayHelper(), orderModules(), squeezeViews(), sentencesOnDemand(), retryableImports()];
}
