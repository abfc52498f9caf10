import { fillIn, type MessageValues } from '../errors.js';
import type { BUILT_IN_LANGUAGES } from './languages.js';

/** The wordings of a message for each of `Intl.PluralRules`' categories of its `{count}`. One left out is `other`. */
export type PluralForms = Readonly<Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }>;
export type Message = string | PluralForms;
export type Dictionary<Key extends string = string> = Readonly<Record<Key, Message>>;
export type Translate<Key extends string> = (key: Key, values?: MessageValues) => string;
export type BuiltInLanguage = (typeof BUILT_IN_LANGUAGES)[number];
export type Loaders<Key extends string> = Record<BuiltInLanguage, () => Promise<{ default: Dictionary<Key> }>>;

const added = new Map<string, Partial<Dictionary>>();
const listeners = new Set<() => void>();

/**
 * Adds an interface language, or rewords a built-in one. Keys that are left out fall back to English. A message with
 * `{count}` may be given as plural forms, such as `{ one: '{count} page', other: '{count} pages' }`.
 */
export function registerTranslation(language: string, messages: Dictionary): void {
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

/** The messages of one part of the product. English is imported; other languages load when asked for. */
export class Catalogue<Key extends string> {
  readonly english: Translate<Key> = this.#translator('en');

  constructor(
    readonly source: Dictionary<Key>,
    readonly loaders: Loaders<Key>,
  ) {}

  /** The language that the messages will really be in. */
  languageFor(wanted: string): string {
    if (added.has(wanted.toLowerCase())) return wanted;
    const base = baseOf(wanted);
    return added.has(base) || Object.hasOwn(this.loaders, base) ? base : 'en';
  }

  async load(language: string): Promise<Translate<Key>> {
    try {
      return this.#translator(language, (await this.loaders[baseOf(language) as BuiltInLanguage]()).default);
    } catch {
      // The language is not built in, or could not be fetched. The host's words and English remain.
      return this.#translator(language);
    }
  }

  #translator(language: string, builtIn?: Dictionary<Key>): Translate<Key> {
    return (key, values) => {
      const translated =
        added.get(language.toLowerCase())?.[key] ?? added.get(baseOf(language))?.[key] ?? builtIn?.[key];
      const message: Message = translated ?? added.get('en')?.[key] ?? this.source[key] ?? '';
      if (typeof message === 'string') return fillIn(message, values);
      const category = new Intl.PluralRules(translated ? baseOf(language) : 'en').select(values?.count as number);
      return fillIn(message[category] ?? message.other, values);
    };
  }
}
