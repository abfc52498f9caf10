import type { JsonObject } from '../../../format/json.js';
import { elementsIn, type StoredElement } from '../../elements.js';
import type { Rubric } from '../model.js';
import { labelsIn, required, type Stored } from '../stored.js';
import { lineHtml, listOf, numberOf, objectOf, objectsOf } from '../values.js';

type Table = Pick<Rubric, 'title' | 'levels' | 'criteria'>;

const LABELS = { activity: 'activity', notes: 'notes', download: 'download', score: 'score' };
const TRAILING_POINTS = /<span[^<>]*>\s*\(\s*(-?\d+(?:[.,]\d+)?)\s*\)\s*<\/span>\s*$/i;

function pointsOf(value: unknown): number | undefined {
  const points = numberOf(value, NaN);
  return Number.isNaN(points) ? undefined : points;
}

function tableInData(table: JsonObject): Table {
  return {
    title: lineHtml(table.title),
    levels: listOf(table.scores).map(lineHtml),
    criteria: listOf(table.descriptions).map((row, at) => ({
      name: lineHtml(listOf(table.categories)[at]),
      cells: objectsOf(row).map(({ text, weight }) => ({ text: lineHtml(text), points: pointsOf(weight) })),
    })),
  };
}

function innerOf(elements: readonly StoredElement[], tag: RegExp): string[] {
  return elements.filter(({ name }) => tag.test(name)).map(({ inner }) => inner.trim());
}

/** Older builds store the table itself, with each cell's points in brackets at its end. */
function tableInView({ elements }: Stored): Table {
  const table = elementsIn(innerOf(elements, /^table$/)[0] ?? '');
  const [head = [], ...rows] = innerOf(table, /^tr$/).map((row) => innerOf(elementsIn(row), /^t[hd]$/));
  return {
    title: innerOf(table, /^caption$/)[0] ?? '',
    levels: head.slice(1),
    criteria: rows.map(([name = '', ...cells]) => ({
      name,
      cells: cells.map((cell) => ({
        text: cell.replace(TRAILING_POINTS, '').trim(),
        points: pointsOf(TRAILING_POINTS.exec(cell)?.[1]),
      })),
    })),
  };
}

export function readRubric(stored: Stored): Rubric {
  const { data } = stored;
  const inData = tableInData(data.descriptions ? data : objectOf(data.table));
  const table = inData.criteria.length ? inData : tableInView(stored);
  const common = stored.common(LABELS);
  const strings = elementsIn(stored.html(/^exe-rubrics-strings$/)).map(
    ({ attributes, inner }) => [attributes.class ?? '', inner] as const,
  );
  return {
    ...common,
    ...table,
    kind: 'rubric',
    criteria: required(
      table.criteria.filter(({ cells }) => cells.length),
      'criteria',
    ),
    textAfter: stored.html(/^exe-rubrics-text-after$/) || common.textAfter,
    labels: { ...labelsIn(Object.fromEntries(strings), LABELS), ...common.labels },
    credit: stored.flag('visible-info', true) ? stored.html(/^exe-rubrics-authorship$/) : '',
  };
}
