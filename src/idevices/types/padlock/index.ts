import { defineType } from '../../schema/define.js';
import { gameStorage } from '../../schema/game-storage.js';
import { INSTRUCTIONS, scoring } from '../../schema/groups.js';
import { required } from '../../schema/items.js';
import { html, line, text } from '../../schema/kinds.js';
import { splitList } from '../../schema/values.js';

export default defineType({
  storage: gameStorage({
    classPrefix: 'candado',
    defaults: { candadoTime: 0, candadoShowMinimize: false, candadoReboot: true, candadoAttemps: 0 },
    hiddenCopies: ['instructions', 'retro'],
  }),
  labels: { check: 'msgSubmit', wrong: 'msgErrorCode', information: 'msgFeedback' },
  fields: {
    instructions: html(['candadoInstructions', 'instructions'], { ...INSTRUCTIONS, copy: 'instructions' }),
    codes: text('candadoSolution', { secret: true }),
    prize: html('candadoRetro', { copy: 'retro', secret: true }),
    feedbackWrong: line('candadoErrorMessage', { secret: true }),
    ...scoring,
  },
  toActivity: ({ codes, prize, feedbackWrong }, common) => ({
    ...common,
    kind: 'sheet',
    questions: [
      {
        kind: 'word',
        prompt: '',
        answers: required(splitList(codes), 'code'),
        strictness: { ignoresUntidiness: true },
        feedbackWrong,
      },
    ],
    attempts: Infinity,
    showsSolutions: false,
    rewards: prize ? [{ html: prize, from: 100 }] : [],
  }),
});
