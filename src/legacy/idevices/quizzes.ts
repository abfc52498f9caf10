import type { JsonObject } from '../../format/json.js';
import { escapeMarkup } from '../../format/markup.js';
import { textIn } from '../../idevices/html/elements.js';
import { splitList } from '../../idevices/schema/values.js';
import type { Value } from '../graph.js';
import { asLine, Html } from '../html.js';
import type { Conversion, Convert, Converted } from './converted.js';
import { convertText } from './text.js';

const UNDERLINE = /text-decoration(-line)?\s*:[^;:]*underline/i;

interface Option {
  readonly right: boolean;
  readonly text: string;
  readonly feedback: string;
}

function asForm(questionsData: readonly JsonObject[], instructions: string, more: JsonObject = {}): Converted {
  return { type: 'form', json: { eXeFormInstructions: instructions, questionsData, ...more } };
}

/** Today a question has one feedback for right and one for wrong, so each option's own is listed under its name. */
function feedbackOf(options: readonly Option[]): string {
  const texts = new Set(options.map(({ feedback }) => feedback));
  if (texts.size < 2) return [...texts].join('');
  const items = options.flatMap(({ text, feedback }) => (feedback ? [`<dt>${text}</dt><dd>${feedback}</dd>`] : []));
  return `<dl>${items.join('')}</dl>`;
}

function optionsOf(question: Value, { markup }: Conversion): Option[] {
  const stored = question.get('options').items;
  const isMarked = stored.some((option) => option.get('isCorrect').flag);
  const rightAt = question.get('correctAns').text;
  return stored
    .map((option, at) => ({
      right: isMarked ? option.get('isCorrect').flag : rightAt === String(at),
      text: asLine(markup.field(option.get('answerTextArea', 'answer'))),
      feedback: markup.field(option.get('feedbackTextArea', 'feedback')),
    }))
    .filter(({ right, text, feedback }) => right || text || feedback);
}

function convertSelection(idevice: Value, conversion: Conversion, multiple: boolean, more?: JsonObject): Converted {
  const { markup, warn } = conversion;
  const questions: JsonObject[] = [];
  let unasked = '';
  for (const question of idevice.get('questions').items) {
    const options = optionsOf(question, conversion);
    const baseText = markup.field(question.get('questionTextArea', 'question'));
    const suggestion = markup.field(question.get('hintTextArea', 'hint'));
    const shared = markup.field(question.get('feedbackTextArea'));
    const right = options.filter((option) => option.right);
    if (!options.length) unasked += baseText + suggestion + shared;
    else {
      if (!right.length && !multiple) warn('no-right-answer', 'One of its questions has no option marked as right.');
      questions.push({
        activityType: 'selection',
        selectionType: multiple || right.length > 1 ? 'multiple' : 'single',
        baseText,
        answers: options.map((option) => [option.right, option.text]),
        suggestion,
        feedbackRight: feedbackOf(right) + shared,
        feedbackWrong: feedbackOf(options.filter((option) => !option.right)) + shared,
      });
    }
  }
  if (!questions.length) return convertText(idevice, conversion);
  const instructions = markup.field(idevice.get('instructionsForLearners'));
  return asForm(questions, instructions, { eXeIdeviceTextAfter: unasked, ...more });
}

export const convertMultichoice: Convert = (idevice, conversion) => convertSelection(idevice, conversion, false);

export const convertMultiSelect: Convert = (idevice, conversion) => convertSelection(idevice, conversion, true);

/** The one classic quiz that reported a score. */
export const convertTest: Convert = (idevice, conversion) => {
  const percent = Number.parseFloat(idevice.get('passRate').text);
  return convertSelection(idevice, conversion, false, {
    isScorm: 1,
    passRate: percent >= 0 ? Math.min(10, percent / 10) : 5,
  });
};

/** Gaps were underlined in any way that the editor offered; today they are bare `<u>` elements. */
function withPlainGaps(source: string): string {
  const html = new Html(source);
  return html.replace((element) => {
    if (element.name !== 'u' && !(element.name === 'span' && UNDERLINE.test(element.attributes.style ?? ''))) return;
    const words = textIn(html.inner(element)).replace(/\s+/g, ' ');
    const answer = escapeMarkup(splitList(words).join('|')).replaceAll('&quot;', '"');
    if (!answer) return html.inner(element);
    return `${words.startsWith(' ') ? ' ' : ''}<u>${answer}</u>${words.endsWith(' ') ? ' ' : ''}`;
  });
}

function convertGaps(idevice: Value, conversion: Conversion, settingsOf: (field: Value) => JsonObject): Converted {
  const { markup } = conversion;
  const field = idevice.get('content');
  const baseText = [field, field.get('encodedContent')]
    // The old editor put a space after every gap, even before a full stop.
    .map((copy) => withPlainGaps(markup.field(copy)).replace(/<\/u> +(?=[.,](?![\d.]))/g, '</u>'))
    .find((text) => text.includes('<u>'));
  if (!baseText) return convertText(idevice, conversion);
  const feedback = markup.field(idevice.get('feedback'));
  const question = { ...settingsOf(field), baseText, suggestion: '', feedbackRight: feedback, feedbackWrong: feedback };
  return asForm([question], markup.field(idevice.get('instructionsForLearners')));
}

export const convertCloze: Convert = (idevice, conversion) =>
  convertGaps(idevice, conversion, (field) => ({
    activityType: 'fill',
    capitalization: field.get('checkCaps').flag,
    strict: field.get('strictMarking').flag,
  }));

export const convertDropdown: Convert = (idevice, conversion) =>
  convertGaps(idevice, conversion, (field) => ({
    activityType: 'dropdown',
    wrongAnswersValue: splitList(field.get('otras').text).join('|'),
  }));

export const convertTrueFalse: Convert = (idevice, conversion) => {
  const { markup } = conversion;
  const questionsGame = idevice
    .get('questions')
    .items.map((question) => ({
      question: markup.field(question.get('questionTextArea', 'question')),
      feedback: markup.field(question.get('feedbackTextArea', 'feedback')),
      suggestion: markup.field(question.get('hintTextArea', 'hint')),
      solution: Number(question.get('isCorrect').flag),
    }))
    .filter(({ question, feedback, suggestion }) => question || feedback || suggestion);
  if (!questionsGame.length) return convertText(idevice, conversion);
  const eXeGameInstructions = markup.field(idevice.get('instructionsForLearners'));
  return { type: 'trueorfalse', json: { eXeGameInstructions, questionsGame } };
};
