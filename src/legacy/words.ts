import { Catalogue } from '../i18n/catalogue.js';
import ca from '../i18n/editors/ca.js';
import de from '../i18n/editors/de.js';
import en from '../i18n/editors/en.js';
import es from '../i18n/editors/es.js';
import eu from '../i18n/editors/eu.js';
import fr from '../i18n/editors/fr.js';
import gl from '../i18n/editors/gl.js';
import it from '../i18n/editors/it.js';
import pt from '../i18n/editors/pt.js';
import { preloaded } from '../i18n/languages.js';

/** The words that conversion writes into a project. Loading each language apart would lengthen the worker's list of files. */
export const wordCatalogue = new Catalogue<keyof typeof en>(en, preloaded({ es, ca, eu, gl, pt, fr, de, it }));
