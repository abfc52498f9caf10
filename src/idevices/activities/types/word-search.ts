import { entriesOf } from '../items.js';
import type { WordSearch } from '../model.js';
import type { Stored } from '../stored.js';

export function readWordSearch(stored: Stored): WordSearch {
  return {
    ...stored.common(),
    kind: 'word-search',
    entries: entriesOf(stored),
    diagonals: stored.flag('diagonals'),
    backwards: stored.flag('reverses'),
    showsSolutions: stored.flag('showResolve', true),
  };
}
