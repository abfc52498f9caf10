import { Catalogue, type Dictionary, type Translate } from '../catalogue.js';
import { eachLanguage } from '../languages.js';
import english from './en.js';

export type EditorKey = keyof typeof english;
export type EditorMessages = Dictionary<EditorKey>;
export type EditorText = Translate<EditorKey>;

export const editorCatalogue = new Catalogue<EditorKey>(
  english,
  eachLanguage((language) => import(`./${language}.ts`)),
);
