import { defineType } from '../../schema/define.js';
import { gameStorage } from '../../schema/game-storage.js';
import { gameSettings, instructions, minutes, reward, share } from '../../schema/groups.js';
import { card, feedback, hasFeedback, required, toCard, toFeedback } from '../../schema/items.js';
import { line, numbered, whole } from '../../schema/kinds.js';
import { ITEM, list, records } from '../../schema/lists.js';
import { isBlank } from '../../shapes/marking.js';

export default defineType({
  storage: gameStorage({
    classPrefix: 'clasifica',
    defaults: { typeGame: 'Clasifica', version: 0.8, showMinimize: false },
  }),
  labels: { check: 'msgShowAnswers' },
  fields: {
    instructions,
    groups: list('groups', line(ITEM), { start: 2 }),
    groupCount: whole('numberGroups', { min: 1, max: 99, default: 99, initial: () => 2 }),
    items: records('wordsGame', {
      // What is not in use stays in the data.
      shows: numbered('type', ['picture', 'text', 'both'], { default: 'both' }),
      ...card,
      group: whole('group', { min: -1, default: 0 }),
      ...feedback,
    }),
    marking: numbered('gameLevel', ['practice', 'end', 'final'], { default: 'final' }),
    hasFeedback,
    share: share(),
    minutes,
    ...gameSettings,
    ...reward,
  },
  toActivity(value, common) {
    const groups = value.groups.slice(0, value.groupCount);
    const items = value.items
      .filter(({ group }) => group in groups)
      .map((item) => {
        const whole = toCard(item);
        const { shows, group } = item;
        const used = {
          ...whole,
          html: shows === 'picture' ? '' : whole.html,
          image: shows === 'text' ? undefined : whole.image,
        };
        return { ...toFeedback(item, value.hasFeedback), card: isBlank(used) ? whole : used, group };
      });
    const { marking } = value;
    return { ...common, kind: 'classification', groups, items: required(items, 'cards'), marking, shuffled: true };
  },
});
