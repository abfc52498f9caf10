import { Catalogue, type Dictionary, type Translate } from '../catalogue.js';
import { eachLanguage } from '../languages.js';
import english from './en.js';

export type PanelMessages = Dictionary<keyof typeof english>;
export type PanelText = Translate<keyof typeof english>;

export const panelCatalogue = new Catalogue<keyof typeof english>(
  english,
  eachLanguage((language) => import(`./${language}.ts`)),
);
