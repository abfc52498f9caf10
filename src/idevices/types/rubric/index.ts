import { defineType } from '../../schema/define.js';
import { type Codec, keyed } from '../../schema/field.js';
import { instructions, scoring, TEXT_AFTER } from '../../schema/groups.js';
import { required } from '../../schema/items.js';
import { ESCAPED, flag, html, line } from '../../schema/kinds.js';
import { ITEM, list, records } from '../../schema/lists.js';
import { numberOf } from '../../schema/values.js';
import { rubricStorage } from './storage.js';

/** A cell may have no points, which is not the same as 0. */
const POINTS: Codec<number | undefined> = {
  decode: (stored) => (Number.isNaN(numberOf(stored, NaN)) ? undefined : numberOf(stored, 0)),
  encode: (points) => String(points ?? ''),
};

export default defineType({
  storage: rubricStorage(),
  labels: { activity: 'activity', notes: 'notes', download: 'download', score: 'score' },
  fields: {
    instructions,
    title: line('derived.title'),
    levels: list('derived.levels', line(ITEM)),
    criteria: records('derived.criteria', {
      name: line('name'),
      cells: records('cells', { text: line('text'), points: keyed('number', 'weight', POINTS) }),
    }),
    showsCredit: flag('visible-info', { default: true }),
    credit: html([], { copy: 'authorship', when: 'showsCredit' }),
    textAfter: html('textAfter', { ...TEXT_AFTER, copy: 'text-after', codec: ESCAPED }),
    ...scoring,
  },
  toActivity({ title, levels, criteria, credit, showsCredit }, common) {
    const rows = criteria
      .filter(({ cells }) => cells.length)
      .map(({ name, cells }) => ({ name, cells: cells.map(({ text, points }) => ({ text, points })) }));
    return {
      ...common,
      kind: 'rubric',
      title,
      levels,
      criteria: required(rows, 'criteria'),
      credit: showsCredit ? credit : '',
    };
  },
});
