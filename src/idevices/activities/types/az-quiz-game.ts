import { asText } from '../../../format/json.js';
import { cardOf, isBlank } from '../items.js';
import type { Ring, WordQuestion } from '../model.js';
import { required, type Stored } from '../stored.js';
import { lineHtml, numberOf, objectsOf, splitList, wholeOf } from '../values.js';

/** Each letter is stored as one character, so digits stand for two Catalan digraphs. */
const DIGRAPHS = new Map([
  ['0', 'L·L'],
  ['1', 'SS'],
]);

export function readAzQuiz(stored: Stored): Ring {
  const { data } = stored;
  const alphabet = [...asText(data.letters)];
  const strictness = { caseSensitive: stored.flag('caseSensitive'), ignoresUntidiness: true };
  const letters = objectsOf(data.wordsGame).map((item, at) => {
    const letter = alphabet[at] ?? asText(item.letter);
    const answers = splitList(item.word);
    const media = [cardOf(stored, item, at, '')].filter((card) => !isBlank(card));
    const question: WordQuestion = { kind: 'word', prompt: lineHtml(item.definition), media, answers, strictness };
    return {
      letter: DIGRAPHS.get(letter) ?? letter,
      starts: numberOf(item.type, 0) === 0,
      question: answers.length ? question : undefined,
    };
  });
  required(
    letters.filter(({ question }) => question),
    'words',
  );
  return {
    ...stored.common({ startsWith: 'msgStartWith', contains: 'msgContaint' }),
    kind: 'ring',
    letters,
    laps: wholeOf(data.numberTurns, 1, 9),
    seconds: wholeOf(data.durationGame, 0, 86_400),
  };
}
