import { defineType } from '../../schema/define.js';
import { gameStorage } from '../../schema/game-storage.js';
import { gameSettings, quizInstructions, reward, share, showsSolutions, shuffled } from '../../schema/groups.js';
import { feedback, hasFeedback, media, required, toCard, toFeedback } from '../../schema/items.js';
import { line, text, whole } from '../../schema/kinds.js';
import { ITEM, list, records } from '../../schema/lists.js';
import { splitList } from '../../schema/values.js';
import { isBlank } from '../../shapes/marking.js';

export default defineType({
  storage: gameStorage({
    classPrefix: 'identifica',
    defaults: { typeGame: 'Identifica', version: 1, showMinimize: false },
  }),
  labels: { solution: 'msgCorrectAnswer' },
  fields: {
    instructions: quizInstructions,
    questions: records('questionsGame', {
      prompt: line('question'),
      answers: text('solution', { secret: true }),
      clues: list('clues', line(ITEM), { secret: true }),
      clueCount: whole('numberClues', { max: 99, default: 99 }),
      attempts: whole('attempts', { min: 1, max: 99 }),
      ...media,
      ...feedback,
    }),
    hasFeedback,
    showsSolutions: showsSolutions(),
    shuffled: shuffled('questionsRamdon'),
    share: share(),
    ...gameSettings,
    ...reward,
  },
  toActivity: (value, common) => ({
    ...common,
    kind: 'rounds',
    questions: required(value.questions, 'questions').map((item) => {
      const { audio, ...picture } = toCard(item);
      return {
        ...toFeedback(item, value.hasFeedback),
        kind: 'word',
        prompt: item.prompt,
        media: audio ? [{ html: '', audio }] : [],
        // The picture shows what is to be identified.
        disclosure: isBlank(picture) ? undefined : picture,
        answers: splitList(item.answers),
        strictness: { ignoresUntidiness: true },
        clues: item.clues.slice(0, item.clueCount).filter(Boolean),
        attempts: item.attempts,
      };
    }),
  }),
});
