import { Catalogue, type Dictionary, type Translate } from '../catalogue.js';
import { eachLanguage } from '../languages.js';
import english from './en.js';

export type WidgetMessages = Dictionary<keyof typeof english>;
export type WidgetText = Translate<keyof typeof english>;

export const widgetCatalogue = new Catalogue<keyof typeof english>(
  english,
  eachLanguage((language) => import(`./${language}.ts`)),
);
