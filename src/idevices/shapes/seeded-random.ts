import type { Common } from './model.js';

const RUN_LENGTH = 512;

/**
 * Seeded randomness. Saved state holds a seed in place of each shuffle and grid, so any change to what a seed gives
 * needs a new version of that state.
 */
export class SeededRandom {
  #counter: number;

  /** Each `purpose` gets its own sequence from one seed. */
  constructor(seed: number, purpose = '') {
    this.#counter = seed;
    for (const character of purpose) this.#counter = Math.imul(this.#counter, 31) + character.codePointAt(0)!;
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.#counter = (this.#counter + 0x9e3779b9) | 0;
    let bits = this.#counter;
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * limit);
  }

  shuffled<T>(items: readonly T[]): T[] {
    // Taking an item out of one long array would move all that follow it, so those left are kept in short runs.
    const runs = upTo(Math.ceil(items.length / RUN_LENGTH)).map((at) =>
      items.slice(at * RUN_LENGTH, (at + 1) * RUN_LENGTH),
    );
    return items.map((_, taken) => {
      let position = this.below(items.length - taken);
      let run = 0;
      for (; position >= runs[run]!.length; run++) position -= runs[run]!.length;
      return runs[run]!.splice(position, 1)[0]!;
    });
  }

  /** The numbers below `count`, in an order that is not the right one unless there is no other. */
  scrambled(
    count: number,
    isSolved = (order: number[]): boolean => order.every((value, at) => value === at),
  ): number[] {
    const order = this.shuffled(upTo(count));
    for (let turns = 1; turns < count && isSolved(order); turns++) order.push(order.shift()!);
    return order;
  }

  /** The author's share of the items: the first ones, or a random draw. */
  sample<T>(items: readonly T[], { share, shuffled }: Pick<Common, 'share' | 'shuffled'>): T[] {
    return (shuffled ? this.shuffled(items) : items).slice(0, Math.max(1, Math.round((share * items.length) / 100)));
  }
}

export function upTo(count: number): number[] {
  return Array.from({ length: count }, (_, at) => at);
}
