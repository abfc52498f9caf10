import { asText } from '../../../format/json.js';
import type { Sheet } from '../model.js';
import { required, type Stored } from '../stored.js';
import { lineHtml, splitList } from '../values.js';

export function readPadlock(stored: Stored): Sheet {
  const { data } = stored;
  const common = stored.common({ check: 'msgSubmit', wrong: 'msgErrorCode', information: 'msgFeedback' });
  const hidden = stored.html(/^candado-retro$/) || asText(data.candadoRetro);
  return {
    ...common,
    kind: 'sheet',
    instructions: common.instructions || asText(data.candadoInstructions),
    questions: [
      {
        kind: 'word',
        prompt: '',
        answers: required(splitList(data.candadoSolution), 'code'),
        strictness: { ignoresUntidiness: true },
        feedbackWrong: lineHtml(data.candadoErrorMessage),
      },
    ],
    attempts: Infinity,
    showsSolutions: false,
    rewards: hidden ? [{ html: hidden, from: 100 }] : [],
  };
}
