import { fillIn, type MessageValues } from '../errors.js';

export type Messages<Key extends string = string> = Readonly<Record<Key, string>>;
export type Translate<Key extends string> = (key: Key, values?: MessageValues) => string;
export type BuiltInLanguage = 'es' | 'ca' | 'eu' | 'gl' | 'pt' | 'fr' | 'de' | 'it';

const added = new Map<string, Partial<Messages>>();
const listeners = new Set<() => void>();

/** Adds an interface language, or rewords a built-in one. Keys that are left out fall back to English. */
export function registerTranslation(language: string, messages: Readonly<Record<string, string>>): void {
  const tag = language.toLowerCase();
  added.set(tag, { ...added.get(tag), ...messages });
  for (const listener of listeners) listener();
}

export function onTranslationAdded(listener: () => void, signal: AbortSignal): void {
  listeners.add(listener);
  signal.addEventListener('abort', () => listeners.delete(listener));
}

function baseOf(language: string): string {
  const base = language.toLowerCase().replace(/[-_@].*/, '');
  // eXeLearning's code for Valencian.
  return base === 'va' ? 'ca' : base;
}

export function directionOf(language: string): 'ltr' | 'rtl' {
  return /^(ar|ckb|dv|fa|he|iw|ps|sd|ug|ur|yi)$/.test(baseOf(language)) ? 'rtl' : 'ltr';
}

/** The messages of one part of the product. English is at hand; other languages load when asked for. */
export class Catalogue<Key extends string> {
  readonly english: Translate<Key> = this.#translator('en');

  constructor(
    readonly source: Messages<Key>,
    readonly loaders: Record<BuiltInLanguage, () => Promise<{ default: Messages<Key> }>>,
  ) {}

  /** The language that the messages will really be in. */
  languageFor(wanted: string): string {
    const base = baseOf(wanted);
    return added.has(wanted.toLowerCase())
      ? wanted
      : added.has(base) || Object.hasOwn(this.loaders, base)
        ? base
        : 'en';
  }

  async load(language: string): Promise<Translate<Key>> {
    const base = baseOf(language);
    const loading = Object.hasOwn(this.loaders, base) ? this.loaders[base as BuiltInLanguage]() : undefined;
    // English is better than no page at all.
    return this.#translator(language, (await loading?.catch(() => undefined))?.default);
  }

  #translator(language: string, builtIn?: Messages<Key>): Translate<Key> {
    const tag = language.toLowerCase();
    const base = baseOf(language);
    return (key, values) =>
      fillIn(
        added.get(tag)?.[key] ?? added.get(base)?.[key] ?? builtIn?.[key] ?? added.get('en')?.[key] ?? this.source[key],
        values,
      );
  }
}
