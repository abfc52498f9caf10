import { pairsOf } from '../items.js';
import type { Card } from '../model.js';
import type { Stored } from '../stored.js';

/** Each comparison's earlier picture, which is stored as the card's back, then its later one. */
export function stillPictures(stored: Stored): Card[] {
  return pairsOf(stored).flatMap(([after, before]) => [before, after]);
}
