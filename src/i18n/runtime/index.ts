import { Catalogue, type Messages, type Translate } from '../catalogue.js';
import ca from './ca.js';
import de from './de.js';
import english from './en.js';
import es from './es.js';
import eu from './eu.js';
import fr from './fr.js';
import gl from './gl.js';
import it from './it.js';
import pt from './pt.js';

export type RuntimeMessages = Messages<keyof typeof english>;
export type RuntimeText = Translate<keyof typeof english>;

const atHand = (messages: RuntimeMessages) => () => Promise.resolve({ default: messages });

/** The words of exported pages. They are few, and loading them apart would add files to the worker. */
export const runtimeCatalogue: Catalogue<keyof typeof english> = new Catalogue(english, {
  es: atHand(es),
  ca: atHand(ca),
  eu: atHand(eu),
  gl: atHand(gl),
  pt: atHand(pt),
  fr: atHand(fr),
  de: atHand(de),
  it: atHand(it),
});
