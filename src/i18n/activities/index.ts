import { Catalogue, type Dictionary, type Translate } from '../catalogue.js';
import { eachLanguage } from '../languages.js';
import english from './en.js';

type Key = keyof typeof english;
type Unprefixed<Full> = Full extends `activities.${infer Name}` ? Name : never;

export type ActivityMessages = Dictionary<Key>;
export type ActivityText = Translate<Key>;
export type Phrase = Unprefixed<Key>;

export const activityCatalogue: Catalogue<Key> = new Catalogue<Key>(
  english,
  eachLanguage((language) => import(`./${language}.ts`)),
);
