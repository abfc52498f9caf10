import { Catalogue, type Dictionary, type Translate } from '../catalogue.js';
import { eachLanguage } from '../languages.js';
import english from './en.js';

export type SandboxMessages = Dictionary<keyof typeof english>;
export type SandboxText = Translate<keyof typeof english>;

export const sandboxCatalogue = new Catalogue<keyof typeof english>(
  english,
  eachLanguage((language) => import(`./${language}.ts`)),
);
