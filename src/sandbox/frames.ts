import type { FrameFactory } from '../content/environment.js';

export const frames: FrameFactory = {
  document: () => Promise.resolve(document.createElement('span')),
  activity: () => Promise.resolve(undefined),
};
