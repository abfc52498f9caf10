import { Catalogue, type Messages, type Translate } from '../catalogue.js';
import english from './en.js';

export type PanelMessages = Messages<keyof typeof english>;
export type PanelText = Translate<keyof typeof english>;

export const panelCatalogue = new Catalogue<keyof typeof english>(english, {
  es: () => import('./es.js'),
  ca: () => import('./ca.js'),
  eu: () => import('./eu.js'),
  gl: () => import('./gl.js'),
  pt: () => import('./pt.js'),
  fr: () => import('./fr.js'),
  de: () => import('./de.js'),
  it: () => import('./it.js'),
});
