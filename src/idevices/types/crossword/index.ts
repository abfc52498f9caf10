import { defineType } from '../../schema/define.js';
import { gameStorage } from '../../schema/game-storage.js';
import { gameSettings, instructions, minutes, reward, share, showsSolutions } from '../../schema/groups.js';
import { toEntries, wordList } from '../../schema/items.js';
import { flag, whole } from '../../schema/kinds.js';

export default defineType({
  storage: gameStorage({
    classPrefix: 'crucigrama',
    defaults: { typeGame: 'Crucigrama', version: 2, showMinimize: false },
  }),
  labels: { across: 'msgHorizontals', down: 'msgVerticals' },
  fields: {
    instructions,
    entries: wordList,
    lettersHidden: whole('difficulty', { max: 100, default: 100 }),
    caseSensitive: flag('caseSensitive'),
    accentsMatter: flag('tilde', { default: true }),
    showsSolutions: showsSolutions(),
    share: share(),
    minutes,
    ...gameSettings,
    ...reward,
  },
  toActivity: ({ entries, lettersHidden, caseSensitive, accentsMatter }, common) => ({
    ...common,
    kind: 'crossword',
    entries: toEntries(entries),
    // eXeLearning draws ten words at random from a longer list.
    shuffled: true,
    mostWords: 10,
    lettersShown: 100 - lettersHidden,
    strictness: { caseSensitive, ignoresAccents: !accentsMatter },
  }),
});
