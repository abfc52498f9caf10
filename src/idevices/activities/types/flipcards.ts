import { pairsOf } from '../items.js';
import type { Deck } from '../model.js';
import { required, type Stored } from '../stored.js';
import { wholeOf } from '../values.js';

export function readFlipcards(stored: Stored): Deck {
  const common = stored.common();
  const game = (['spread', 'stack', 'judge', 'memory'] as const)[wholeOf(stored.data.type, 0, 3)]!;
  // Every game stores a time, but only memory runs the clock.
  return {
    ...common,
    kind: 'deck',
    game,
    pairs: required(pairsOf(stored), 'cards'),
    seconds: game === 'memory' ? common.seconds : 0,
  };
}
