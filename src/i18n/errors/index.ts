import { type FailureReason, failures } from '../../errors.js';
import { Catalogue, type Messages } from '../catalogue.js';

export type ErrorMessages = Messages<`error.${FailureReason}`>;

const english = Object.fromEntries(
  Object.entries(failures).map(([reason, [, sentence]]) => [`error.${reason}`, sentence]),
);

export const errorCatalogue = new Catalogue(english as ErrorMessages, {
  es: () => import('./es.js'),
  ca: () => import('./ca.js'),
  eu: () => import('./eu.js'),
  gl: () => import('./gl.js'),
  pt: () => import('./pt.js'),
  fr: () => import('./fr.js'),
  de: () => import('./de.js'),
  it: () => import('./it.js'),
});
