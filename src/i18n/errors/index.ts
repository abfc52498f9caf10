import { type FailureReason, failures } from '../../errors.js';
import { Catalogue, type Dictionary } from '../catalogue.js';
import { eachLanguage } from '../languages.js';

export type ErrorMessages = Dictionary<`error.${FailureReason}`>;

const sentences = Object.fromEntries(
  Object.entries(failures).map(([reason, [, sentence]]) => [`error.${reason}`, sentence]),
);

/** An `Error`'s message is a plain string. Readers get these two with their plurals. */
const english: Dictionary = {
  ...sentences,
  'error.breaks-rules': {
    one: 'This course breaks the format’s rules, with {count} error. {problem}',
    other: 'This course breaks the format’s rules, with {count} errors. {problem}',
  },
  'error.not-exportable': {
    one: 'The course cannot be exported, because it has {count} error. {problem}',
    other: 'The course cannot be exported, because it has {count} errors. {problem}',
  },
};

export const errorCatalogue = new Catalogue<keyof ErrorMessages>(
  english,
  eachLanguage((language) => import(`./${language}.ts`)),
);
