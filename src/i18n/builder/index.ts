import { Catalogue, type Messages, type Translate } from '../catalogue.js';
import english from './en.js';

export type BuilderKey = keyof typeof english;
export type BuilderMessages = Messages<BuilderKey>;
export type BuilderText = Translate<BuilderKey>;
type PublicKey = `builder.${BuilderKey}`;

/** Hosts know the keys by their prefix. Here and in the builder it would only be noise. */
function prefixed({ default: messages }: { default: BuilderMessages }): { default: Messages<PublicKey> } {
  const entries = Object.entries(messages).map(([key, text]) => [`builder.${key}`, text]);
  return { default: Object.fromEntries(entries) as Messages<PublicKey> };
}

export function unprefixed(translate: Translate<PublicKey>): BuilderText {
  return (key, values) => translate(`builder.${key}`, values);
}

/** The key, if there is a message for it. */
export function builderKeyFor(key: string): BuilderKey | undefined {
  return Object.hasOwn(english, key) ? (key as BuilderKey) : undefined;
}

export const builderCatalogue = new Catalogue<PublicKey>(prefixed({ default: english }).default, {
  es: () => import('./es.js').then(prefixed),
  ca: () => import('./ca.js').then(prefixed),
  eu: () => import('./eu.js').then(prefixed),
  gl: () => import('./gl.js').then(prefixed),
  pt: () => import('./pt.js').then(prefixed),
  fr: () => import('./fr.js').then(prefixed),
  de: () => import('./de.js').then(prefixed),
  it: () => import('./it.js').then(prefixed),
});
