import { asText } from '../../../format/json.js';
import { legacyUnescape } from '../../payload.js';
import { cutGaps } from '../gaps.js';
import type { Sheet } from '../model.js';
import { required, type Stored } from '../stored.js';
import { numberOf, splitList, wholeOf } from '../values.js';

export function readComplete(stored: Stored): Sheet {
  const { data } = stored;
  const { text, answers } = cutGaps(
    stored.html(/^completa-text-game$/) || legacyUnescape(asText(data.textText)),
    /@@(.*?)@@/gs,
  );
  const entry = (['type', 'bank', 'select'] as const)[wholeOf(data.type, 0, 2)]!;
  // Each gap then lists its own options, the right one first.
  const ownOptions = entry === 'select' && stored.flag('wordsLimit');
  const gaps = required(answers, 'gaps').map((answer) => {
    const words = splitList(answer);
    return ownOptions ? { answers: words.slice(0, 1), options: words } : { answers: words };
  });
  // Despite its name, `estrictCheck` turns tolerance on, and that comparison never heeds case.
  const tolerant = stored.flag('estrictCheck') && !ownOptions;
  const strictness = {
    caseSensitive: ownOptions || (stored.flag('caseSensitive') && !tolerant),
    ignoresUntidiness: true,
    slipShare: tolerant ? numberOf(data.percentajeError, 0) : 0,
  };
  const distractors = splitList(data.wordsErrors, /[,|]/);
  return {
    ...stored.common(),
    kind: 'sheet',
    questions: [
      {
        kind: 'gaps',
        prompt: '',
        text,
        gaps,
        entry,
        distractors,
        strictness,
        sized: stored.flag('wordsSize'),
        partial: true,
      },
    ],
    attempts: wholeOf(data.attempsNumber, 1, 99),
  };
}
