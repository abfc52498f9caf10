import { defineType } from '../../schema/define.js';
import { gameStorage } from '../../schema/game-storage.js';
import { gameSettings, instructions, minutes, reward, showsSolutions } from '../../schema/groups.js';
import { required } from '../../schema/items.js';
import { ESCAPED, flag, html, number, numbered, text, whole } from '../../schema/kinds.js';
import { splitList } from '../../schema/values.js';
import { cutGaps } from '../../shapes/gaps.js';
import type { GapsQuestion } from '../../shapes/model.js';

const GAP = /@@(.*?)@@/gs;

export default defineType({
  storage: gameStorage({
    classPrefix: 'completa',
    defaults: { typeGame: 'Completa', version: 1, showMinimize: false },
    hiddenCopies: ['text-game'],
  }),
  fields: {
    instructions,
    text: html('textText', { copy: 'text-game', codec: ESCAPED, gaps: GAP }),
    entry: numbered('type', ['type', 'bank', 'select']),
    // Each gap then lists its own options, the right one first.
    hasOwnOptions: flag('wordsLimit', { when: ['entry', 'select'] }),
    distractors: text('wordsErrors', { secret: true }),
    caseSensitive: flag('caseSensitive'),
    // Despite its key, this turns tolerance on, and that comparison never heeds case.
    isTolerant: flag('estrictCheck'),
    tolerance: number('percentajeError', { max: 100, initial: () => 20, when: 'isTolerant' }),
    sized: flag('wordsSize'),
    attempts: whole('attempsNumber', { min: 1, max: 99 }),
    showsSolutions: showsSolutions(),
    minutes,
    ...gameSettings,
    ...reward,
  },
  toActivity(value, common) {
    const { entry, sized, attempts } = value;
    const { text, answers } = cutGaps(value.text, GAP);
    const ownOptions = entry === 'select' && value.hasOwnOptions;
    const tolerant = value.isTolerant && !ownOptions;
    const question: GapsQuestion = {
      kind: 'gaps',
      prompt: '',
      text,
      gaps: required(answers, 'gaps').map((answer) => {
        const words = splitList(answer);
        return ownOptions ? { answers: words.slice(0, 1), options: words } : { answers: words };
      }),
      entry,
      distractors: splitList(value.distractors, /[,|]/),
      strictness: {
        caseSensitive: ownOptions || (value.caseSensitive && !tolerant),
        ignoresUntidiness: true,
        slipShare: tolerant ? value.tolerance : 0,
      },
      sized,
      partial: true,
    };
    return { ...common, kind: 'sheet', questions: [question], attempts };
  },
});
