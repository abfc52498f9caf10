import type { JsonObject } from '../../format/json.js';
import type { EditorText } from '../../i18n/editors/index.js';
import type { Value } from '../graph.js';
import type { MarkupConverter } from '../markup-converter.js';

/** An iDevice of today. Its type’s schema, if there is one, supplies the rest. */
export interface Converted {
  readonly type: string;
  readonly html?: string;
  readonly json?: JsonObject;
}

export interface Conversion {
  readonly markup: MarkupConverter;
  /** In the project's language. */
  readonly words: EditorText;
  readonly warn: (code: string, message: string) => void;
}

export type Convert = (idevice: Value, conversion: Conversion) => Converted;
