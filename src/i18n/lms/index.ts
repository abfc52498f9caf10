import { Catalogue, type Messages } from '../catalogue.js';
import english from './en.js';

export type LmsMessages = Messages<keyof typeof english>;

export const lmsCatalogue = new Catalogue<keyof typeof english>(english, {
  es: () => import('./es.js'),
  ca: () => import('./ca.js'),
  eu: () => import('./eu.js'),
  gl: () => import('./gl.js'),
  pt: () => import('./pt.js'),
  fr: () => import('./fr.js'),
  de: () => import('./de.js'),
  it: () => import('./it.js'),
});
