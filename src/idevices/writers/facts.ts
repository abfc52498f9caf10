import type { JsonObject } from '../../format/json.js';
import type { WriteContext } from './content.js';
import { type Fields, textField, writeFields } from './fields.js';

/** The duration and grouping that a text or case study may state, each with its label. */
export interface Facts {
  readonly duration: string;
  readonly durationLabel: string;
  readonly grouping: string;
  readonly groupingLabel: string;
}

export const FACTS: Fields<Facts> = {
  duration: textField('textInfoDurationInput'),
  durationLabel: textField('textInfoDurationTextInput'),
  grouping: textField('textInfoParticipantsInput'),
  groupingLabel: textField('textInfoParticipantsTextInput'),
};

/** A value is never shown without a label. */
export function writeFacts(facts: Facts, json: JsonObject, { words }: WriteContext): Record<string, unknown> {
  const durationLabel = facts.durationLabel || (facts.duration && words('editors.duration'));
  const groupingLabel = facts.groupingLabel || (facts.grouping && words('editors.grouping'));
  return writeFields(FACTS, { ...facts, durationLabel, groupingLabel }, json);
}
