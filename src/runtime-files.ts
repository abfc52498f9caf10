import parts from 'built:runtime';
import type { RuntimeProvider } from './publish/layout.js';

/** The built runtime is kept in modules under `dist/runtime/`, so Node, browsers and bundlers all find it alike. */
export const loadRuntime: RuntimeProvider = async (wanted) => {
  const loaded = await Promise.all(wanted.map((part) => parts[part]!()));
  return Object.fromEntries(loaded.flatMap((files) => Object.entries(files.default)));
};
