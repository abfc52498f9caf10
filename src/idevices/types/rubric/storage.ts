import { tag } from '../../../format/html-tags.js';
import { isJsonObject, type JsonObject } from '../../../format/json.js';
import { elementsUnder, type SourceElement } from '../../html/source-tree.js';
import { gameStorage } from '../../schema/game-storage.js';
import type { Storage } from '../../schema/storage.js';
import type { StoredView } from '../../schema/stored-view.js';
import { listOf, objectOf, objectsOf } from '../../schema/values.js';

const TRAILING_POINTS = /<span[^<>]*>\s*\(\s*(-?\d+(?:[.,]\d+)?)\s*\)\s*<\/span>\s*$/i;

/** The data has a list of names beside a list of rows. Fields want each name with its row. */
function tableInData({ title, scores, categories, descriptions }: JsonObject): JsonObject {
  const criteria = listOf(descriptions).map((cells, at) => ({ name: listOf(categories)[at], cells }));
  return { title, levels: scores, criteria };
}

function within(parent: SourceElement | undefined, names: readonly string[]): SourceElement[] {
  return elementsUnder(parent?.children ?? []).filter(({ name }) => names.includes(name));
}

/** Older builds store the table itself, with each cell's points in brackets at its end. */
function tableInView(view: StoredView): JsonObject {
  const table = view.elements.find(({ name }) => name === 'table');
  const [head = [], ...rows] = within(table, ['tr']).map((row) =>
    within(row, ['th', 'td']).map((cell) => view.inner(cell)),
  );
  return {
    title: view.inner(within(table, ['caption'])[0]),
    levels: head.slice(1),
    criteria: rows.map(([name, ...cells]) => ({
      name,
      cells: cells.map((cell) => ({
        text: cell.replace(TRAILING_POINTS, ''),
        weight: TRAILING_POINTS.exec(cell)?.[1],
      })),
    })),
  };
}

export function rubricStorage<Value>(): Storage<Value> {
  return gameStorage<Value>({
    classPrefix: 'exe-rubrics',
    encoding: 'escape',
    defaults: { typeGame: 'Rubric', version: 2 },
    emptyView: tag(
      'div',
      { class: 'rubric-IDevice' },
      tag('div', { class: 'rubric' }, tag('div', { class: 'exe-rubrics-DataGame js-hidden' }, '{}')),
    ),
    unpack(json, view) {
      const table = json.descriptions ? json : objectOf(json.table);
      const strings = within(view.named('strings'), ['li']).map(
        (item) => [item.attributes.class ?? '', view.inner(item)] as const,
      );
      return {
        json: { ...json, i18n: { ...Object.fromEntries(strings), ...objectOf(json.i18n) } },
        derived:
          listOf(table.descriptions).length || (view.payload && !view.html.includes('<table'))
            ? tableInData(table)
            : tableInView(view),
      };
    },
    pack({ json, derived }) {
      const criteria = objectsOf(derived.criteria);
      const table = {
        title: derived.title,
        scores: derived.levels,
        categories: criteria.map(({ name }) => name),
        descriptions: criteria.map(({ cells }) => cells),
      };
      return { ...json, ...table, ...(isJsonObject(json.table) && { table: { ...json.table, ...table } }) };
    },
    // eXeLearning's editor prefers these escaped copies of the texts, and does without them.
    splices: (_, view) => [view.named('richtext-data') ?? []].flat().map((element) => ({ ...element, text: '' })),
  });
}
