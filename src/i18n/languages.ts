import type { BuiltInLanguage, Dictionary, Loaders } from './catalogue.js';

/** Every dictionary has a file for each of these, beside its English. */
export const BUILT_IN_LANGUAGES = ['es', 'ca', 'eu', 'gl', 'pt', 'fr', 'de', 'it'] as const;

/**
 * A loader for each built-in language. Bundlers cannot follow a computed import, so `scripts/language-imports.mjs`
 * replaces each call of this with a table of plain imports. Unbundled source runs it as written.
 */
export function eachLanguage<Key extends string>(
  load: (language: BuiltInLanguage) => Promise<{ default: Dictionary<Key> }>,
): Loaders<Key> {
  return Object.fromEntries(BUILT_IN_LANGUAGES.map((language) => [language, () => load(language)])) as Loaders<Key>;
}

/** Loaders for dictionaries that are already imported, where a file for each language would cost more than it saves. */
export function preloaded<Key extends string>(dictionaries: Record<BuiltInLanguage, Dictionary<Key>>): Loaders<Key> {
  return eachLanguage((language) => Promise.resolve({ default: dictionaries[language] }));
}
