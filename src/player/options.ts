import type { Limits } from '../format/limits.js';
import type { XapiOptions } from './xapi.js';

/** The values of each enumerated attribute, default first. */
export const CHOICES = {
  controls: ['full', 'minimal', 'none'],
  teacher: ['off', 'toggle', 'on'],
  theme: ['package', 'plain'],
  scripts: ['sandbox', 'off'],
  remote: ['ask', 'allow', 'block'],
  loading: ['eager', 'lazy', 'click'],
  download: ['auto', 'off'],
} as const;

export type Choice<Name extends keyof typeof CHOICES> = (typeof CHOICES)[Name][number];
type Choices = { readonly [Name in keyof typeof CHOICES]: Choice<Name> };

export interface Options extends Choices {
  readonly lang: string;
  readonly history: boolean;
  readonly resume: boolean;
  readonly strict: boolean;
  readonly storageKey: string;
  /** Absent unless the host gave one. */
  readonly passScore?: number;
  readonly credentials: RequestCredentials;
  readonly limits?: Partial<Limits>;
  readonly xapi?: XapiOptions;
}

interface Given extends Choices, Omit<Options, 'credentials' | 'storageKey'> {
  readonly storageKey: string | null;
  readonly crossOrigin: string | null;
  getAttribute(name: string): string | null;
}

export function givenPassScore(element: Pick<Given, 'getAttribute'>): number | undefined {
  const mark = Number.parseFloat(element.getAttribute('pass-score') ?? '');
  return Number.isFinite(mark) ? mark : undefined;
}

/** As in HTML, values ignore case and an unknown one means the default. */
export function optionsOf(given: Given): Options {
  const choices = Object.entries(CHOICES).map(([name, values]) => {
    const value = String(given[name as keyof Choices])
      .trim()
      .toLowerCase();
    return [name, values.find((choice) => choice === value) ?? values[0]];
  });
  const { lang, history, resume, strict, limits, xapi, storageKey, crossOrigin } = given;
  return {
    ...(Object.fromEntries(choices) as Choices),
    lang,
    history,
    resume,
    strict,
    limits,
    xapi,
    storageKey: storageKey ?? '',
    passScore: givenPassScore(given),
    credentials: crossOrigin?.toLowerCase() === 'use-credentials' ? 'include' : 'same-origin',
  };
}
