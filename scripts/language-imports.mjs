/** The build's side of `eachLanguage` in `src/i18n/languages.ts`: it writes out one plain import for each language. */
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';

const DICTIONARY = /[\\/]i18n[\\/]\w+[\\/]index\.ts$/;
const CALL = 'eachLanguage((language) => import(`./${language}.ts`))';
const IMPORT = "import { eachLanguage } from '../languages.js';";
const TRANSLATION = /^(?!en)([a-z]{2})\.ts$/;

export function languageImports() {
  return {
    name: 'language-imports',
    transform: {
      order: 'pre',
      handler(code, id) {
        if (!DICTIONARY.test(id) || !code.includes('eachLanguage')) return null;
        if (!code.includes(CALL)) this.error(`A dictionary must load its languages with ${CALL}.`);
        const languages = readdirSync(dirname(id)).flatMap((name) => TRANSLATION.exec(name)?.[1] ?? []);
        const loaders = languages.map((language) => `${language}: () => import('./${language}.js')`);
        const expanded = code.replace(CALL, `{ ${loaders.join(', ')} }`);
        // Even an unused import would put the helper in the player's first download.
        return expanded.includes('eachLanguage(') ? expanded : expanded.replace(IMPORT, '');
      },
    },
  };
}
