import { Catalogue, type Dictionary, type Translate } from '../catalogue.js';
import { preloaded } from '../languages.js';
import ca from './ca.js';
import de from './de.js';
import english from './en.js';
import es from './es.js';
import eu from './eu.js';
import fr from './fr.js';
import gl from './gl.js';
import it from './it.js';
import pt from './pt.js';

export type RuntimeMessages = Dictionary<keyof typeof english>;
export type RuntimeText = Translate<keyof typeof english>;

/** The words of exported pages. They are few, and loading them apart would add files to the worker. */
export const runtimeCatalogue: Catalogue<keyof typeof english> = new Catalogue(
  english,
  preloaded({ es, ca, eu, gl, pt, fr, de, it }),
);
