import type { HLJSApi } from 'highlight.js';
import { takeExports } from './common-js.js';
import '../../../node_modules/highlight.js/lib/core.js';

/** highlight.js publishes its core as CommonJS alone. The order of the imports above matters. */
export const highlighter = takeExports() as HLJSApi;
