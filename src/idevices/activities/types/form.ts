import { asFlag, asText, type JsonObject } from '../../../format/json.js';
import { cutGaps } from '../gaps.js';
import type { Question, Sheet } from '../model.js';
import { required, type Stored } from '../stored.js';
import { lineHtml, listOf, numberOf, objectsOf, splitList } from '../values.js';

const UNDERLINED = /<u(?:\s[^<>]*)?>((?:(?!<\/?u[\s>]).)*)<\/u>/gis;

function questionOf(item: JsonObject): Question {
  const asked = {
    prompt: asText(item.baseText),
    hint: asText(item.suggestion),
    feedbackRight: asText(item.feedbackRight),
    feedbackWrong: asText(item.feedbackWrong),
  };
  const type = asText(item.activityType);
  if (type === 'true-false') return { ...asked, kind: 'boolean', truth: asFlag(item.answer, false) };
  if (type === 'selection') {
    const answers = required(listOf(item.answers).map(listOf), 'options for one of its questions');
    const correct = answers.flatMap(([isCorrect], at) => (asFlag(isCorrect, false) ? [at] : []));
    const multiple = item.selectionType === 'multiple' || correct.length > 1;
    return { ...asked, kind: 'choice', options: answers.map(([, text]) => lineHtml(text)), correct, multiple };
  }
  if (type !== 'fill' && type !== 'dropdown') throw new Error(`it has a question of the unknown kind “${type}”`);
  const typed = type === 'fill';
  const { text, answers } = cutGaps(asked.prompt, UNDERLINED);
  return {
    ...asked,
    kind: 'gaps',
    prompt: '',
    text,
    gaps: answers.map((answer) => ({ answers: typed ? splitList(answer) : [answer] })),
    entry: typed ? 'type' : 'select',
    distractors: typed ? [] : splitList(item.wrongAnswersValue),
    strictness: typed
      ? { caseSensitive: asFlag(item.capitalization, false), slips: asFlag(item.strict, false) ? 0 : 1 }
      : { caseSensitive: true },
  };
}

export function readForm(stored: Stored): Sheet {
  const { data } = stored;
  // Out of ten today; older builds stored a percentage under another name.
  const passRate = numberOf(data.passRate, numberOf(data.dropdownPassRate, 50) / 10);
  return {
    ...stored.common({
      showAnswers: 'msgShowAnswers',
      right: 'msgOk',
      wrong: 'msgKO',
      passed: 'msgTestResultPass',
      failed: 'msgTestResultNotPass',
      pickOne: 'msgSingleSelectionHelp',
      pickMany: 'msgMultipleSelectionHelp',
      booleanHelp: 'msgTrueFalseHelp',
      typeHelp: 'msgFillHelp',
      selectHelp: 'msgDropdownHelp',
    }),
    kind: 'sheet',
    instructions: asText(data.eXeFormInstructions),
    textAfter: asText(data.eXeIdeviceTextAfter),
    questions: required(objectsOf(data.questionsData), 'questions').map(questionOf),
    paged: stored.flag('showSlider'),
    passMark: passRate > 10 ? passRate : passRate * 10,
    showsSolutions: stored.flag('addBtnAnswers', true),
    solutionsOnRequest: true,
  };
}
