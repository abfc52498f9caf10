import temml from 'temml';
import { MACROS, toTemml } from '../content/maths/dialect.js';

/** The result is only ever parsed inside the frame that asked for it. */
export function mathMlOf(tex: string, displayMode: boolean): string {
  const macros = { ...MACROS };
  const source = toTemml(tex, displayMode, macros, (label) => label);
  return temml.renderToString(source, { displayMode, macros, throwOnError: true, maxExpand: 10_000 });
}
