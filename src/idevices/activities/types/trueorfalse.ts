import { asFlag, asText } from '../../../format/json.js';
import type { Sheet } from '../model.js';
import { required, type Stored } from '../stored.js';
import { objectsOf } from '../values.js';

/** A field's later names are those of older builds, and of tools that generate packages. */
export function readTrueOrFalse(stored: Stored): Sheet {
  const { data } = stored;
  const common = stored.common({ right: 'msgOk', wrong: 'msgKO' });
  const isTest = stored.flag('isTest');
  return {
    ...common,
    kind: 'sheet',
    instructions: asText(data.eXeGameInstructions ?? data.eXeFormInstructions) || common.instructions,
    textAfter: asText(data.eXeIdeviceTextAfter) || common.textAfter,
    questions: required(objectsOf(data.questionsGame ?? data.questionsData ?? data.questions), 'questions').map(
      (item) => ({
        kind: 'boolean',
        prompt: asText(item.question ?? item.baseText),
        truth: asFlag(item.solution ?? item.answer, false),
        hint: asText(item.suggestion ?? item.hint),
        feedbackRight: asText(item.feedback),
        feedbackWrong: asText(item.feedback),
      }),
    ),
    instant: !isTest,
    seconds: isTest ? common.seconds : 0,
    paged: stored.flag('showSlider'),
    showsSolutions: false,
  };
}
