import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import regexp from 'eslint-plugin-regexp';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each layer in `src/` may import, besides itself and the small modules at the top. */
const DOM_FREE = {
  archive: [],
  i18n: [],
  // Opening an eXeLearning 2 project loads `legacy/`, which writes iDevices and so cannot be part of `format/`.
  format: ['archive', 'i18n', 'legacy'],
  legacy: ['archive', 'format', 'idevices', 'i18n'],
  idevices: ['format', 'i18n'],
  edits: ['format', 'idevices', 'i18n'],
  publish: ['archive', 'format', 'idevices', 'i18n'],
};
const CORE = Object.keys(DOM_FREE);
const UNDER_PLAYER = [...CORE, 'worker', 'content', 'sandbox'];
const LAYERS = {
  ...DOM_FREE,
  worker: CORE,
  content: ['format', 'idevices', 'i18n'],
  sandbox: ['format', 'idevices', 'i18n', 'content'],
  runtime: ['format', 'idevices', 'i18n', 'content'],
  player: UNDER_PLAYER,
  builder: [...UNDER_PLAYER, 'player'],
  embed: [...UNDER_PLAYER, 'player'],
  cli: ['archive'],
};

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const others = Object.keys(LAYERS).filter((name) => name !== layer && !allowed.includes(name));
  const path = `/^(\\.\\.\\x2F)+(${others.join('|')})\\x2F/`;
  const message = `${layer}/ may import only: ${allowed.join(', ') || 'itself'}.`;
  const kinds = ['ImportDeclaration[importKind!=type]', 'ExportNamedDeclaration[exportKind!=type]', 'ImportExpression'];
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...kinds.map((kind) => ({ selector: `${kind}[source.value=${path}]`, message })),
      ],
    },
  };
});

export default typescript.config(
  { ignores: ['dist/'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked, lit.configs['flat/recommended']],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // Nearly every text that these expressions meet comes from a package.
    files: ['src/**/*.ts'],
    plugins: { regexp },
    rules: { 'regexp/no-super-linear-backtracking': 'error', 'regexp/no-super-linear-move': 'error' },
  },
  ...layerRules,
  {
    files: CORE.map((layer) => `src/${layer}/**`),
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'DOMParser', 'HTMLElement', 'localStorage'] },
  },
  {
    files: ['test/**/*.ts'],
    languageOptions: { parser: typescript.parser, globals: globals.mocha },
  },
);
