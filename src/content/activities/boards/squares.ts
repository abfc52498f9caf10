import type { Grid } from '../../../idevices/shapes/grids.js';

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The nearest square with a letter in an arrow key's direction, or the same one at the edge. Undefined for other keys. */
export function squareTowards(key: string, from: number, { width, height, letters }: Grid): number | undefined {
  const step = ARROWS[key];
  if (!step) return undefined;
  let [x, y] = [from % width, Math.floor(from / width)];
  do {
    [x, y] = [x + step[0], y + step[1]];
    if (x < 0 || y < 0 || x >= width || y >= height) return from;
  } while (!letters[y * width + x]);
  return y * width + x;
}

export function squareSelector(square: number): string {
  return `[data-square="${square}"]`;
}
