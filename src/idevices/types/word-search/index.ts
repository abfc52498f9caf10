import { defineType } from '../../schema/define.js';
import { gameStorage } from '../../schema/game-storage.js';
import { gameSettings, instructions, minutes, reward, SETTINGS, share, showsSolutions } from '../../schema/groups.js';
import { toEntries, wordList } from '../../schema/items.js';
import { flag } from '../../schema/kinds.js';
import { GAME_MESSAGES } from '../../schema/messages.js';

export default defineType({
  storage: gameStorage({
    classPrefix: 'sopa',
    defaults: { typeGame: 'Sopa', version: 1, showMinimize: false },
    messages: {
      ...GAME_MESSAGES,
      msgTypeGame: 'editors.type.word-search',
      msgWordsFind: 'editors.msg.allFound',
      msgManyWord: 'editors.msg.tooManyWords',
    },
  }),
  fields: {
    instructions,
    entries: wordList,
    diagonals: flag('diagonals', { label: 'editors.diagonals', section: SETTINGS }),
    backwards: flag('reverses', { label: 'editors.backwards', section: SETTINGS }),
    showsSolutions: showsSolutions('showResolve'),
    share: share(),
    minutes,
    ...gameSettings,
    ...reward,
  },
  toActivity: ({ entries, diagonals, backwards }, common) => ({
    ...common,
    kind: 'word-search',
    entries: toEntries(entries),
    diagonals,
    backwards,
  }),
});
