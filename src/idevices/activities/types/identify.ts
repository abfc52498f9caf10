import { cardOf, isBlank, messagesOf } from '../items.js';
import type { Rounds } from '../model.js';
import { required, type Stored } from '../stored.js';
import { lineHtml, listOf, objectsOf, splitList, wholeOf } from '../values.js';

export function readIdentify(stored: Stored): Rounds {
  return {
    ...stored.common({ solution: 'msgCorrectAnswer' }),
    kind: 'rounds',
    questions: required(objectsOf(stored.data.questionsGame), 'questions').map((item, at) => {
      const { audio, ...picture } = cardOf(stored, item, at, '');
      return {
        ...messagesOf(stored, item),
        kind: 'word',
        prompt: lineHtml(item.question),
        media: audio ? [{ html: '', audio }] : [],
        // The picture shows what is to be identified.
        disclosure: isBlank(picture) ? undefined : picture,
        answers: splitList(item.solution),
        strictness: { ignoresUntidiness: true },
        clues: listOf(item.clues)
          .slice(0, wholeOf(item.numberClues, 0, 99, 99))
          .map(lineHtml)
          .filter(Boolean),
        attempts: wholeOf(item.attempts, 1, 99),
      };
    }),
  };
}
