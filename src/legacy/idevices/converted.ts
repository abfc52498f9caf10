import type { JsonObject } from '../../format/json.js';
import type { Value } from '../graph.js';
import type { MarkupConverter } from '../markup-converter.js';

/** An iDevice of today. Types that are drawn from their JSON need no view. */
export interface Converted {
  readonly type: string;
  readonly html?: string;
  readonly json?: JsonObject;
}

export interface Conversion {
  readonly markup: MarkupConverter;
  /** In the project's language. */
  readonly showFeedback: string;
  readonly warn: (code: string, message: string) => void;
}

export type Convert = (idevice: Value, conversion: Conversion) => Converted;
