import { Catalogue, type Dictionary, type Loaders, type Translate } from '../catalogue.js';
import { eachLanguage } from '../languages.js';
import english from './en.js';

export type BuilderKey = keyof typeof english;
export type BuilderMessages = Dictionary<BuilderKey>;
export type BuilderText = Translate<BuilderKey>;
type PublicKey = `builder.${BuilderKey}`;

/** Hosts know the keys by their prefix. Here and in the builder it would only be noise. */
function prefixed({ default: messages }: { default: BuilderMessages }): { default: Dictionary<PublicKey> } {
  const entries = Object.entries(messages).map(([key, text]) => [`builder.${key}`, text]);
  return { default: Object.fromEntries(entries) as Dictionary<PublicKey> };
}

export function unprefixed(translate: Translate<PublicKey>): BuilderText {
  return (key, values) => translate(`builder.${key}`, values);
}

/** The key, if there is a message for it. */
export function builderKeyFor(key: string): BuilderKey | undefined {
  return Object.hasOwn(english, key) ? (key as BuilderKey) : undefined;
}

const translations: Loaders<BuilderKey> = eachLanguage((language) => import(`./${language}.ts`));

export const builderCatalogue = new Catalogue<PublicKey>(
  prefixed({ default: english }).default,
  eachLanguage((language) => translations[language]().then(prefixed)),
);
