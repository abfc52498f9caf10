import { defineType } from '../../schema/define.js';
import { gameStorage } from '../../schema/game-storage.js';
import { gameSettings, instructions, showsSolutions } from '../../schema/groups.js';
import { required, toCard, wordEntry } from '../../schema/items.js';
import { flag, numbered, text, whole } from '../../schema/kinds.js';
import { records } from '../../schema/lists.js';
import { splitList } from '../../schema/values.js';
import { isBlank } from '../../shapes/marking.js';
import type { WordQuestion } from '../../shapes/model.js';

/** Each letter is stored as one character, so digits stand for two Catalan digraphs. */
const DIGRAPHS = new Map([
  ['0', 'L·L'],
  ['1', 'SS'],
]);

export default defineType({
  storage: gameStorage({ classPrefix: 'rosco', defaults: { typeGame: 'Rosco', version: 2, showMinimize: false } }),
  labels: { startsWith: 'msgStartWith', contains: 'msgContaint' },
  fields: {
    instructions,
    alphabet: text('letters', { secret: true }),
    entries: records('wordsGame', {
      letter: text('letter', { secret: true }),
      position: numbered('type', ['starts', 'contains']),
      ...wordEntry,
      // A letter may go without a word.
      word: text('word', { secret: true }),
    }),
    laps: whole('numberTurns', { min: 1, max: 9 }),
    seconds: whole('durationGame', { max: 86_400, initial: () => 240 }),
    caseSensitive: flag('caseSensitive'),
    showsSolutions: showsSolutions(),
    ...gameSettings,
  },
  toActivity({ entries, laps, seconds, caseSensitive, ...value }, common) {
    const alphabet = [...value.alphabet];
    const strictness = { caseSensitive, ignoresUntidiness: true };
    const letters = entries.map((entry, at) => {
      const letter = alphabet[at] ?? entry.letter;
      const answers = splitList(entry.word);
      const media = [toCard(entry)].filter((card) => !isBlank(card));
      const question: WordQuestion = { kind: 'word', prompt: entry.definition, media, answers, strictness };
      return {
        letter: DIGRAPHS.get(letter) ?? letter,
        starts: entry.position === 'starts',
        question: answers.length ? question : undefined,
      };
    });
    required(
      letters.filter(({ question }) => question),
      'words',
    );
    return { ...common, kind: 'ring', letters, laps, seconds };
  },
});
