import { entriesOf } from '../items.js';
import type { Crossword } from '../model.js';
import type { Stored } from '../stored.js';
import { wholeOf } from '../values.js';

export function readCrossword(stored: Stored): Crossword {
  return {
    ...stored.common({ across: 'msgHorizontals', down: 'msgVerticals' }),
    kind: 'crossword',
    entries: entriesOf(stored),
    // eXeLearning draws ten words at random from a longer list.
    shuffled: true,
    mostWords: 10,
    lettersShown: 100 - wholeOf(stored.data.difficulty, 0, 100, 100),
    strictness: { caseSensitive: stored.flag('caseSensitive'), ignoresAccents: !stored.flag('tilde', true) },
  };
}
