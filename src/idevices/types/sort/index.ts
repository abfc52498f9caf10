import { defineType } from '../../schema/define.js';
import { gameStorage } from '../../schema/game-storage.js';
import { gameSettings, instructions, minutes, reward, share, showsSolutions } from '../../schema/groups.js';
import { card, feedback, hasFeedback, required, toCard, toFeedback } from '../../schema/items.js';
import { audio, flag, line, numbered, text, whole } from '../../schema/kinds.js';
import { records } from '../../schema/lists.js';
import { lineHtml, splitList } from '../../schema/values.js';
import { isBlank } from '../../shapes/marking.js';
import type { OrderQuestion } from '../../shapes/model.js';

export default defineType({
  storage: gameStorage({ classPrefix: 'ordena', defaults: { typeGame: 'Ordena', version: 1.5, showMinimize: false } }),
  fields: {
    instructions,
    // Data from before sentences existed has no `type`.
    game: numbered('type', ['sentences', 'cards'], { default: 'cards' }),
    rounds: records('phrasesGame', {
      prompt: line('definition'),
      audio: audio('audioDefinition', { link: 'LinkAudiosDef' }),
      // Both are stored in the right order.
      sentence: text('phrase', { secret: true }),
      cards: records('cards', card, { secret: true }),
      ...feedback,
      audioRight: audio('audioHit', { link: 'LinkAudiosHit' }),
      audioWrong: audio('audioError', { link: 'LinkAudiosError' }),
    }),
    columns: whole('gameColumns', { max: 12, when: ['game', 'cards'] }),
    hasHeadings: flag('orderedColumns', { when: ['game', 'cards'] }),
    hasFeedback,
    showsSolutions: showsSolutions(),
    share: share(),
    minutes,
    ...gameSettings,
    ...reward,
  },
  toActivity(value, common) {
    const { columns } = value;
    const headings = value.hasHeadings && columns > 1 ? columns : 0;
    const questions = value.rounds.map((round): OrderQuestion => {
      const asked = {
        ...toFeedback(round, value.hasFeedback),
        kind: 'order' as const,
        prompt: round.prompt,
        media: round.audio ? [{ html: '', audio: round.audio }] : [],
        attempts: Infinity,
      };
      if (value.game === 'sentences') {
        const items = splitList(round.sentence, /\s+/).map((word) => ({ html: lineHtml(word) }));
        return { ...asked, layout: 'words', items };
      }
      const cards = round.cards.map(toCard).filter((shown) => !isBlank(shown));
      return { ...asked, layout: 'cards', columns, headings: cards.slice(0, headings), items: cards.slice(headings) };
    });
    const filled = questions.filter(({ items }) => items.length);
    return { ...common, kind: 'rounds', questions: required(filled, 'sentences or cards') };
  },
});
