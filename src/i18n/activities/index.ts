import { Catalogue, type Messages, type Translate } from '../catalogue.js';
import english from './en.js';

type Key = keyof typeof english;
type Unprefixed<Full> = Full extends `activities.${infer Name}` ? Name : never;

export type ActivityMessages = Messages<Key>;
export type ActivityText = Translate<Key>;
export type Phrase = Unprefixed<Key>;

export const activityCatalogue: Catalogue<Key> = new Catalogue<Key>(english, {
  es: () => import('./es.js'),
  ca: () => import('./ca.js'),
  eu: () => import('./eu.js'),
  gl: () => import('./gl.js'),
  pt: () => import('./pt.js'),
  fr: () => import('./fr.js'),
  de: () => import('./de.js'),
  it: () => import('./it.js'),
});
