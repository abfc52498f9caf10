import { tag } from '../../format/html-tags.js';
import { asText } from '../../format/json.js';
import { escapeMarkup } from '../../format/markup.js';
import { lineHtml, listOf } from '../activities/values.js';
import { elementsIn, hasClass, textIn } from '../elements.js';
import { NO_CONTENT, storedJson, type Writer } from './content.js';
import {
  type Fields,
  flagField,
  lineField,
  numberField,
  readFields,
  readLine,
  textField,
  withDefaults,
  writeFields,
  writeLine,
} from './fields.js';
import { withSources } from './prerendered.js';
import { asScored, evaluationMarker, type MessageKeys, SCORING, type Scoring } from './scoring.js';
import { elementsUnder, isOfClass, parseSource, sliceOf } from './source-tree.js';

export interface Step {
  readonly text: string;
  /** As the view has it, perhaps with formatting, which stays for as long as the words do. */
  readonly html: string;
}

interface Settings extends Scoring {
  readonly instructions: string;
  readonly textAfter: string;
  readonly buttonText: string;
  readonly rightText: string;
  readonly wrongText: string;
  readonly showsAnswers: boolean;
  readonly attempts: number;
}

export interface ScrambledList extends Settings {
  /** In the right order. */
  readonly steps: readonly Step[];
}

const FIELDS: Fields<Settings> = {
  ...SCORING,
  instructions: textField('instructions'),
  textAfter: textField('textAfter'),
  buttonText: lineField('buttonText'),
  rightText: lineField('rightText'),
  wrongText: lineField('wrongText'),
  showsAnswers: flagField(true, 'showSolutions'),
  attempts: numberField(1, 'attemptsNumber'),
};

const LABELS = ['buttonText', 'rightText', 'wrongText'] as const;
const MESSAGES: MessageKeys = { 'editors.type.scrambled-list': 'msgTypeGame', 'editors.msg.failed': 'msgTestFailed' };

export const BLANK_STEP: Step = { text: '', html: '' };

const wordsOf = (html: string): string => textIn(withSources(html)).trim();

function stepsInView(htmlView: string): string[] {
  const list = elementsUnder(parseSource(htmlView)).find((element) => isOfClass(element, 'exe-sortableList-list'));
  return (list?.children ?? []).flatMap((item) =>
    item.kind === 'element' ? [sliceOf(htmlView, item.inner).trim()] : [],
  );
}

export const scrambledListWriter: Writer<ScrambledList> = {
  blank: ({ words }) => ({
    ...scrambledListWriter.read(NO_CONTENT),
    buttonText: words('editors.msg.check'),
    rightText: words('editors.msg.right'),
    wrongText: words('editors.msg.wrongOrder'),
    steps: [BLANK_STEP, BLANK_STEP, BLANK_STEP],
  }),

  /** Readers see the view, which keeps formatting that the JSON of older builds lacks, so it comes first. */
  read(content) {
    const json = { ...storedJson(content) };
    const elements = elementsIn(content.htmlView);
    json.textAfter ||= json.afterElement;
    for (const name of ['instructions', 'textAfter', ...LABELS]) {
      const shown = elements.find((element) => hasClass(element, new RegExp(`^exe-sortableList-${name}$`)))?.inner;
      if (shown?.trim()) json[name] = withSources(shown);
    }
    const inView = stepsInView(content.htmlView);
    const steps = (inView.length ? inView : listOf(json.options).map(lineHtml)).map((html) => ({
      text: wordsOf(html),
      html,
    }));
    return { ...readFields(FIELDS, json), steps };
  },

  write(value, base, context) {
    const { id } = context;
    const stored = storedJson(base);
    const after = value.textAfter && tag('div', { class: 'exe-sortableList-textAfter' }, value.textAfter);
    const spellings = new Map(listOf(stored.options).map((option) => [readLine(option), asText(option)]));
    const json = asScored(
      {
        ...withDefaults(writeFields(FIELDS, value, stored), { time: 0 }),
        typeGame: 'ScrambledList',
        options: value.steps.map(({ text }) => spellings.get(text) ?? writeLine(text)),
        afterElement: after,
        main: `sl${id}`,
      },
      MESSAGES,
      context,
    );
    const items = value.steps.map(({ text, html }) =>
      tag('li', {}, text === wordsOf(html) ? html : escapeMarkup(text.trim())),
    );
    const labels = LABELS.map((name) =>
      tag('p', { class: `exe-sortableList-${name}` }, escapeMarkup(value[name].trim())),
    );
    const htmlView = tag(
      'div',
      { class: 'exe-sortableList', id: `sl${id}`, scorm: 'false' },
      evaluationMarker(json),
      tag('div', { class: 'exe-sortableList-instructions' }, value.instructions),
      tag('ul', { class: 'exe-sortableList-list' }, ...items),
      tag('div', { style: 'display:none' }, ...labels),
      tag('div', { class: 'exe-scorm-message' }),
      after,
    );
    return { htmlView, jsonProperties: JSON.stringify(json) };
  },
};
