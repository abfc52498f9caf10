import { tag } from '../../format/html-tags.js';
import { objectsOf } from '../activities/values.js';
import { NO_CONTENT, storedJson, type Writer } from './content.js';
import { bitField, type Fields, flagField, type Kept, readFields, textField, writeFields } from './fields.js';
import { asScored, evaluationMarker, hiddenCopy, QUIZ, type Quiz, QUIZ_MESSAGES } from './scoring.js';

export interface Statement extends Kept {
  readonly text: string;
  readonly truth: boolean;
  readonly feedback: string;
  readonly hint: string;
}

export interface TrueOrFalse extends Quiz {
  readonly instructions: string;
  readonly textAfter: string;
  /** Marked all together at the end, rather than one by one. */
  readonly isTest: boolean;
  readonly statements: readonly Statement[];
}

const STATEMENT: Fields<Omit<Statement, 'stored'>> = {
  text: textField('question', 'baseText'),
  feedback: textField('feedback'),
  hint: textField('suggestion', 'hint'),
  truth: bitField('solution', 'answer'),
};

const FIELDS: Fields<TrueOrFalse> = {
  ...QUIZ,
  instructions: textField('eXeGameInstructions', 'eXeFormInstructions', 'instructions'),
  textAfter: textField('eXeIdeviceTextAfter'),
  isTest: flagField(false, 'isTest'),
  statements: {
    keys: ['questionsGame', 'questionsData', 'questions'],
    read: (list) => objectsOf(list).map((stored) => ({ ...readFields(STATEMENT, stored), stored })),
    write: (statements) => statements.map((statement) => writeFields(STATEMENT, statement, statement.stored)),
  },
};

export const BLANK_STATEMENT: Statement = { text: '', truth: true, feedback: '', hint: '', stored: {} };

const MESSAGES = { ...QUIZ_MESSAGES, 'editors.type.trueorfalse': 'msgTypeGame' };

export const trueOrFalseWriter: Writer<TrueOrFalse> = {
  blank: () => ({ ...trueOrFalseWriter.read(NO_CONTENT), isTest: true, statements: [BLANK_STATEMENT] }),

  read(content) {
    const json = storedJson(content);
    return readFields(FIELDS, Object.keys(json).length ? json : { instructions: content.htmlView });
  },

  write(value, base, context) {
    const json = asScored(
      { ...writeFields(FIELDS, value, storedJson(base)), typeGame: 'TrueOrFalse' },
      MESSAGES,
      context,
    );
    const htmlView = tag(
      'div',
      { class: 'exe-trueorfalse-container' },
      evaluationMarker(json),
      tag('div', { class: 'TOFP-instructions' }, value.instructions),
      ...value.statements.map(({ text }) => tag('div', { class: 'TOFP-Question' }, text)),
      tag('div', { class: 'TOFP-After' }, value.textAfter),
      hiddenCopy(value.statements.flatMap(({ feedback, hint }) => [feedback, hint])),
    );
    return { htmlView, jsonProperties: JSON.stringify(json) };
  },
};
