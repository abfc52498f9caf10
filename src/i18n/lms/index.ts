import { Catalogue, type Dictionary } from '../catalogue.js';
import { eachLanguage } from '../languages.js';
import english from './en.js';

export type LmsMessages = Dictionary<keyof typeof english>;

export const lmsCatalogue = new Catalogue<keyof typeof english>(
  english,
  eachLanguage((language) => import(`./${language}.ts`)),
);
