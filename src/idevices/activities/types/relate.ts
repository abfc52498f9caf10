import { pairsOf } from '../items.js';
import type { Sheet } from '../model.js';
import { required, type Stored } from '../stored.js';
import { numberOf } from '../values.js';

export function readRelate(stored: Stored): Sheet {
  const common = stored.common();
  return {
    ...common,
    kind: 'sheet',
    questions: [{ kind: 'match', prompt: '', pairs: required(pairsOf(stored), 'cards'), partial: true }],
    // Every level stores a time, but only the hardest runs the clock.
    seconds: numberOf(stored.data.type, 0) === 2 ? common.seconds : 0,
  };
}
