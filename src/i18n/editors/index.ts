import { Catalogue, type Messages, type Translate } from '../catalogue.js';
import english from './en.js';

export type EditorKey = keyof typeof english;
export type EditorMessages = Messages<EditorKey>;
export type EditorText = Translate<EditorKey>;

export const editorCatalogue = new Catalogue<EditorKey>(english, {
  es: () => import('./es.js'),
  ca: () => import('./ca.js'),
  eu: () => import('./eu.js'),
  gl: () => import('./gl.js'),
  pt: () => import('./pt.js'),
  fr: () => import('./fr.js'),
  de: () => import('./de.js'),
  it: () => import('./it.js'),
});
