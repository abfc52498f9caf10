import { asText } from '../../../format/json.js';
import { quizItemOf } from '../items.js';
import type { Rounds } from '../model.js';
import { required, type Stored } from '../stored.js';
import { objectsOf, wholeOf } from '../values.js';

export function readGuess(stored: Stored): Rounds {
  const { data } = stored;
  return {
    ...stored.common(),
    kind: 'rounds',
    questions: required(objectsOf(data.wordsGame), 'words').map((item, at) => ({
      // The oldest data has no `type`, and a picture wherever there is an address.
      ...quizItemOf(stored, { type: 1, ...item }, at, asText(item.definition)),
      kind: 'word',
      answers: [asText(item.word).trim()],
      strictness: { caseSensitive: stored.flag('caseSensitive') },
      lettersShown: wholeOf(item.percentageShow ?? data.percentageShow, 0, 100, 35),
    })),
  };
}
