import { defineType } from '../../schema/define.js';
import { gameStorage } from '../../schema/game-storage.js';
import { gameSettings, instructions } from '../../schema/groups.js';
import { toPairs, twoSidedCard } from '../../schema/items.js';
import { records } from '../../schema/lists.js';

export default defineType({
  storage: gameStorage({
    classPrefix: 'beforeafter',
    encoding: 'json',
    defaults: { typeGame: 'BeforeAfter', version: 2 },
  }),
  fields: { instructions, comparisons: records('cardsGame', twoSidedCard), ...gameSettings },
  // The earlier picture is stored as the card's back.
  toStills: ({ comparisons }) => toPairs(comparisons).flatMap(([after, before]) => [before, after]),
});
