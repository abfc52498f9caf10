import type { FrameFactory } from '../content/environment.js';

export const frames: FrameFactory = {
  document: async (name, title, scope) => (await import('./document-frame.js')).documentFrame(name, title, scope),
  activity: async (idevice, scope) => (await import('./activity-frame.js')).activityFrame(idevice, scope),
};
