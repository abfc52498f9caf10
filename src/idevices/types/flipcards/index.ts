import { defineType } from '../../schema/define.js';
import { gameStorage } from '../../schema/game-storage.js';
import { gameSettings, instructions, minutes, share, showsSolutions, shuffled } from '../../schema/groups.js';
import { required, toPairs, twoSidedCard } from '../../schema/items.js';
import { numbered } from '../../schema/kinds.js';
import { records } from '../../schema/lists.js';

export default defineType({
  storage: gameStorage({
    classPrefix: 'flipcards',
    encoding: 'json',
    defaults: { typeGame: 'FlipCards', version: 1.3, showMinimize: false },
  }),
  fields: {
    instructions,
    cards: records('cardsGame', twoSidedCard),
    game: numbered('type', ['spread', 'stack', 'judge', 'memory']),
    showsSolutions: showsSolutions(),
    shuffled: shuffled('randomCards'),
    share: share('percentajeCards'),
    minutes: { ...minutes, when: ['game', 'memory'] },
    ...gameSettings,
  },
  toActivity: ({ cards, game }, common) => ({
    ...common,
    kind: 'deck',
    game,
    pairs: required(toPairs(cards), 'cards'),
    // Every game stores a time, but only memory runs the clock.
    seconds: game === 'memory' ? common.seconds : 0,
  }),
});
