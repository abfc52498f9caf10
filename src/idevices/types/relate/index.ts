import { defineType } from '../../schema/define.js';
import { gameStorage } from '../../schema/game-storage.js';
import { gameSettings, instructions, minutes, share, showsSolutions, shuffled } from '../../schema/groups.js';
import { required, toPairs, twoSidedCard } from '../../schema/items.js';
import { numbered } from '../../schema/kinds.js';
import { records } from '../../schema/lists.js';

export default defineType({
  storage: gameStorage({
    classPrefix: 'relaciona',
    encoding: 'json',
    defaults: { typeGame: 'Relaciona', version: 2, showMinimize: false },
  }),
  fields: {
    instructions,
    cards: records('cardsGame', twoSidedCard),
    level: numbered('type', ['easy', 'medium', 'hard']),
    showsSolutions: showsSolutions(),
    shuffled: shuffled('randomCards'),
    share: share('percentajeCards'),
    minutes: { ...minutes, when: ['level', 'hard'] },
    ...gameSettings,
  },
  toActivity: ({ cards, level }, common) => ({
    ...common,
    kind: 'sheet',
    questions: [{ kind: 'match', prompt: '', pairs: required(toPairs(cards), 'cards'), partial: true }],
    // Every level stores a time, but only the hardest runs the clock.
    seconds: level === 'hard' ? common.seconds : 0,
  }),
});
