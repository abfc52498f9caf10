import { Catalogue, type Dictionary, type Translate } from '../catalogue.js';
import { eachLanguage } from '../languages.js';
import english from './en.js';

export type PlayerMessages = Dictionary<keyof typeof english>;
export type PlayerText = Translate<keyof typeof english>;

export const playerCatalogue = new Catalogue<keyof typeof english>(
  english,
  eachLanguage((language) => import(`./${language}.ts`)),
);
