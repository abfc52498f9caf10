import { tag } from '../../format/html-tags.js';
import { asFlag, asText, type JsonObject } from '../../format/json.js';
import { escapeMarkup } from '../../format/markup.js';
import { lineHtml, listOf, numberOf, objectsOf, splitList } from '../activities/values.js';
import { NO_CONTENT, storedJson, type Writer } from './content.js';
import {
  bitField,
  type Fields,
  flagField,
  type Kept,
  numberField,
  readFields,
  readLine,
  textField,
  writeFields,
  writeLine,
} from './fields.js';
import { asScored, evaluationMarker, hiddenCopy, type MessageKeys, QUIZ, type Quiz, QUIZ_MESSAGES } from './scoring.js';
import { elementsUnder, parseSource, type SourceElement, spliced, textUnder } from './source-tree.js';

export const QUESTION_KINDS = ['selection', 'true-false', 'fill', 'dropdown'] as const;
export type QuestionKind = (typeof QUESTION_KINDS)[number];

export interface Option {
  readonly right: boolean;
  readonly text: string;
  readonly stored: readonly unknown[];
}

interface Asked {
  /** A kind that we do not know is kept exactly. */
  readonly kind: string;
  readonly text: string;
  readonly hint: string;
  readonly feedbackRight: string;
  readonly feedbackWrong: string;
}

const ASKED: Fields<Asked> = {
  kind: textField('activityType'),
  text: textField('baseText'),
  hint: textField('suggestion'),
  feedbackRight: textField('feedbackRight'),
  feedbackWrong: textField('feedbackWrong'),
};

const SELECTION: Fields<{ multiple: boolean; options: readonly Option[] }> = {
  multiple: {
    keys: ['selectionType'],
    read: (stored) => stored === 'multiple',
    write: (multiple) => (multiple ? 'multiple' : 'single'),
  },
  options: {
    keys: ['answers'],
    read: (list) =>
      listOf(list)
        .map(listOf)
        .map((stored) => ({ right: asFlag(stored[0], false), text: readLine(stored[1]), stored })),
    write: (options) =>
      options.map(({ right, text, stored }) => [
        right,
        text === readLine(stored[1]) ? asText(stored[1]) : writeLine(text),
        ...stored.slice(2),
      ]),
  },
};

const TRUE_FALSE: Fields<{ truth: boolean }> = { truth: bitField('answer') };

const FILL: Fields<{ caseSensitive: boolean; strict: boolean }> = {
  caseSensitive: flagField(false, 'capitalization'),
  strict: flagField(false, 'strict'),
};

/** One wrong choice on each line. */
const DROPDOWN: Fields<{ distractors: string }> = {
  distractors: {
    keys: ['wrongAnswersValue'],
    read: (stored) => splitList(stored).join('\n'),
    write: (lines) => splitList(lines, '\n').join('|'),
  },
};

const ANSWERS = { ...SELECTION, ...TRUE_FALSE, ...FILL, ...DROPDOWN };
type Answers = { readonly [Name in keyof typeof ANSWERS]: ReturnType<(typeof ANSWERS)[Name]['read']> };
export type Question = Asked & Answers & Kept;

const ANSWERS_BY_KIND = new Map<string, Partial<Fields<Answers>>>([
  ['selection', SELECTION],
  ['true-false', TRUE_FALSE],
  ['fill', FILL],
  ['dropdown', DROPDOWN],
]);

export interface Form extends Quiz {
  readonly instructions: string;
  readonly textAfter: string;
  /** Out of ten. */
  readonly passMark: number;
  readonly showsAnswers: boolean;
  readonly questions: readonly Question[];
}

export function hasGaps({ kind }: Pick<Question, 'kind'>): boolean {
  return kind === 'fill' || kind === 'dropdown';
}

function gapsIn(html: string): (SourceElement & { answer: string })[] {
  return elementsUnder(parseSource(html))
    .filter(({ name }) => name === 'u')
    .map((gap) => ({ ...gap, answer: textUnder(gap.children).replace(/\s+/g, ' ') }));
}

export function countGaps(html: string): number {
  return gapsIn(html).filter(({ answer }) => answer.trim()).length;
}

/** eXeLearning finds a gap only as a bare `<u>` on one line, and takes all that it holds for the answer. */
function withPlainGaps(html: string): string {
  const splices = gapsIn(html).map(({ start, end, answer }) => {
    const text = escapeMarkup(answer).replaceAll('&quot;', '"');
    return { start, end, text: text.replace(/\S(.*\S)?/, '<u>$&</u>') };
  });
  return spliced(html, splices);
}

function readQuestion(stored: JsonObject): Question {
  return { ...readFields(ASKED, stored), ...readFields<Answers>(ANSWERS, stored), stored };
}

function writeQuestion(question: Question): JsonObject {
  const { kind, text, stored } = question;
  const answers = ANSWERS_BY_KIND.get(kind);
  if (!answers) return stored;
  const tidy = hasGaps(question) && text !== stored.baseText ? withPlainGaps(text) : text;
  return writeFields(answers as Fields<Answers>, question, writeFields(ASKED, { ...question, text: tidy }, stored));
}

export const BLANK_OPTION: Option = { right: false, text: '', stored: [] };

export function blankQuestion(kind: QuestionKind): Question {
  const options = kind === 'selection' ? [BLANK_OPTION, BLANK_OPTION] : [];
  return { ...readQuestion({}), kind, truth: true, options };
}

const FIELDS: Fields<Form> = {
  ...QUIZ,
  instructions: textField('eXeFormInstructions'),
  textAfter: textField('eXeIdeviceTextAfter'),
  passMark: {
    ...numberField(5, 'passRate'),
    // Some builds stored a percentage.
    read: (stored) => numberOf(stored, 5) / (numberOf(stored, 5) > 10 ? 10 : 1),
  },
  showsAnswers: flagField(true, 'addBtnAnswers'),
  questions: {
    keys: ['questionsData'],
    read: (list) => objectsOf(list).map(readQuestion),
    write: (questions) => questions.map(writeQuestion),
  },
};

const MESSAGES: MessageKeys = {
  ...QUIZ_MESSAGES,
  'editors.type.form': 'msgTypeGame',
  'editors.msg.result': 'msgResult',
  'editors.msg.showAnswers': 'msgShowAnswers',
  'editors.msg.passed': 'msgTestResultPass',
  'editors.msg.failed': 'msgTestResultNotPass',
  'editors.msg.trueFalseHelp': 'msgTrueFalseHelp',
  'editors.msg.dropdownHelp': 'msgDropdownHelp',
  'editors.msg.fillHelp': 'msgFillHelp',
  'editors.msg.singleHelp': 'msgSingleSelectionHelp',
  'editors.msg.multipleHelp': 'msgMultipleSelectionHelp',
};

/** eXeLearning tells questions apart by an id. */
function withIds(questions: readonly JsonObject[], prefix: string): JsonObject[] {
  const taken = new Set(questions.map(({ id }) => id));
  const seen = new Set<unknown>();
  let count = 0;
  return questions.map((question) => {
    if (!ANSWERS_BY_KIND.has(asText(question.activityType))) return question;
    if (question.id && !seen.has(question.id)) return (seen.add(question.id), question);
    while (taken.has(`${prefix}-q${++count}`));
    return { ...question, id: `${prefix}-q${count}` };
  });
}

function viewOf(form: Form, json: JsonObject): string {
  const prompts = form.questions.map((question) => {
    const blanks = hasGaps(question) ? gapsIn(question.text) : [];
    const text = spliced(
      question.text,
      blanks.map((gap) => ({ ...gap, text: '_____' })),
    );
    const options = question.kind === 'selection' ? question.options : [];
    const items = options.map((option) => tag('li', {}, lineHtml(writeLine(option.text))));
    return tag('li', {}, text, items.length ? tag('ul', {}, ...items) : '');
  });
  const others = form.questions.flatMap(({ hint, feedbackRight, feedbackWrong, options }) => [
    hint,
    feedbackRight,
    feedbackWrong,
    ...options.map(({ stored, text }) => (text === readLine(stored[1]) ? lineHtml(stored[1]) : '')),
  ]);
  return tag(
    'div',
    { class: 'exe-form-container' },
    evaluationMarker(json),
    tag('div', { class: 'form-instructions' }, form.instructions),
    tag('ol', {}, ...prompts),
    tag('div', {}, form.textAfter),
    hiddenCopy(others),
  );
}

export const formWriter: Writer<Form> = {
  blank: () => formWriter.read(NO_CONTENT),

  read(content) {
    const json = storedJson(content);
    // The keys of older builds stay beside today's, since the scripts in their packages read them.
    const older = { passRate: numberOf(json.dropdownPassRate, 50) / 10, addBtnAnswers: json.checkAddBtnAnswers };
    return readFields(
      FIELDS,
      Object.keys(json).length ? { ...older, ...json } : { eXeFormInstructions: content.htmlView },
    );
  },

  write(value, base, context) {
    const json = asScored(writeFields(FIELDS, value, storedJson(base)), MESSAGES, context);
    json.questionsData = withIds(objectsOf(json.questionsData), context.id);
    if ('checkAddBtnAnswers' in json) json.checkAddBtnAnswers = value.showsAnswers;
    if ('dropdownPassRate' in json && value.passMark !== formWriter.read(base).passMark)
      json.dropdownPassRate = String(value.passMark * 10);
    return { htmlView: viewOf(value, json), jsonProperties: JSON.stringify(json) };
  },
};
