import { h } from '../../../content/dom.js';
import { rename } from './lines.js';
import { FILLER } from './source-map.js';

type Cell = HTMLTableCellElement;

/** The cell that covers each place, so that merged cells are handled like any other. */
function gridOf({ rows }: HTMLTableElement): (Cell | undefined)[][] {
  const grid = [...rows].map((): (Cell | undefined)[] => []);
  [...rows].forEach((row, y) => {
    let x = 0;
    for (const cell of row.cells) {
      while (grid[y]![x]) x++;
      for (const covered of grid.slice(y, y + Math.max(1, cell.rowSpan)))
        for (let across = 0; across < cell.colSpan; across++) covered[x + across] = cell;
    }
  });
  return grid;
}

function locate(cell: Cell): { table: HTMLTableElement; grid: (Cell | undefined)[][]; x: number; y: number } {
  const table = cell.closest('table')!;
  const grid = gridOf(table);
  const y = grid.findIndex((row) => row.includes(cell));
  return { table, grid, x: grid[y]!.indexOf(cell), y };
}

function respan(cell: Cell, name: 'colspan' | 'rowspan', change: number): void {
  const span = (name === 'colspan' ? cell.colSpan : cell.rowSpan) + change;
  if (span > 1) cell.setAttribute(name, String(span));
  else cell.removeAttribute(name);
}

/** An empty cell that looks like its neighbour. */
function cellLike(model: Cell | undefined, name = model?.localName ?? 'td'): HTMLElement {
  const look =
    name === model?.localName
      ? ['class', 'scope'].map((key) => [key, model.getAttribute(key) ?? undefined] as const)
      : [];
  const cell = h(name, Object.fromEntries(look), h('br', { [FILLER]: true }));
  for (const property of name === model?.localName ? model.style : [])
    if (/^(border|padding|text-align|vertical-align)/.test(property))
      cell.style.setProperty(property, model!.style.getPropertyValue(property));
  return cell;
}

const isHeaderRow = (row: HTMLTableRowElement): boolean => [...row.cells].every((cell) => cell.localName === 'th');

/** Like the other changes to a table below, returns the element in which the caret should then stand. */
export function addRow(cell: Cell, after: boolean): Element | undefined {
  const { table, grid, y } = locate(cell);
  const at = Math.min(grid.length, after ? y + Math.max(1, cell.rowSpan) : y);
  const modelAt = after ? at - 1 : at;
  const model = table.rows[modelAt]!;
  const startsBody = after && isHeaderRow(model);
  const row = h('tr');
  grid[modelAt]!.forEach((covering, x, line) => {
    if (!covering || grid[at - 1]?.[x] !== grid[at]?.[x]) row.append(cellLike(covering, startsBody ? 'td' : undefined));
    else if (line[x - 1] !== covering) respan(covering, 'rowspan', 1);
  });
  if (!after) model.before(row);
  else if (model.parentElement !== table.tHead || model.nextElementSibling) model.after(row);
  else (table.tBodies[0] ?? table.createTBody()).prepend(row);
  return row.cells[0];
}

/** The `<col>` for a column, when there is plainly one for each. */
function colAt(table: HTMLTableElement, x: number, width: number): Element | undefined {
  const columns = table.querySelectorAll(':scope > colgroup > col, :scope > col');
  return columns.length === width ? columns[x] : undefined;
}

export function addColumn(cell: Cell, after: boolean): Element | undefined {
  const { table, grid, x, y } = locate(cell);
  const at = after ? x + cell.colSpan : x;
  const added = grid.map((line, row) => {
    const covering = line[at];
    if (covering && line[at - 1] === covering)
      return void (grid[row - 1]?.[at] === covering || respan(covering, 'colspan', 1));
    const next = line.slice(at).find((other) => other?.parentNode === table.rows[row]);
    const model = line[after ? at - 1 : at];
    const name = isHeaderRow(table.rows[row]!) ? 'th' : 'td';
    return table.rows[row]!.insertBefore(cellLike(model, name), next ?? null);
  });
  const column = colAt(table, after ? at - 1 : at, grid[0]!.length);
  column?.[after ? 'after' : 'before'](column.cloneNode());
  return added[y];
}

export function addParagraphAfter(cell: Cell): Element {
  const paragraph = h('p', {}, h('br'));
  cell.closest('table')!.after(paragraph);
  return paragraph;
}

export function removeTable(cell: Cell): Element {
  const table = cell.closest('table')!;
  const next = table.nextElementSibling ?? addParagraphAfter(cell);
  table.remove();
  return next;
}

export function removeRow(cell: Cell): Element | undefined {
  const { table, grid, x, y } = locate(cell);
  if (grid.length === 1) return removeTable(cell);
  const [row, below] = [table.rows[y]!, table.rows[y + 1]];
  for (const covering of new Set(grid[y])) {
    if (!covering || covering.rowSpan < 2) continue;
    respan(covering, 'rowspan', -1);
    if (covering.parentNode !== row || !below) continue;
    const next = grid[y + 1]!.slice(grid[y]!.indexOf(covering)).find((other) => other?.parentNode === below);
    below.insertBefore(covering, next ?? null);
  }
  const section = row.parentElement!;
  (section !== table && section.children.length === 1 ? section : row).remove();
  const line = grid[y + 1] ?? grid[y - 1]!;
  return line[x] ?? line[0];
}

export function removeColumn(cell: Cell): Element | undefined {
  const { table, grid, x, y } = locate(cell);
  if (grid.every((line) => line.length <= 1)) return removeTable(cell);
  colAt(table, x, grid[0]!.length)?.remove();
  for (const covering of new Set(grid.map((line) => line[x]))) {
    if (covering && covering.colSpan > 1) respan(covering, 'colspan', -1);
    else covering?.remove();
  }
  return grid[y]![x + 1] ?? grid[y]![x - 1] ?? table;
}

export function hasHeaderRow(cell: Cell): boolean {
  return isHeaderRow(cell.closest('table')!.rows[0]!);
}

export function toggleHeaderRow(cell: Cell): undefined {
  const table = cell.closest('table')!;
  const row = table.rows[0]!;
  const wasHeader = isHeaderRow(row);
  const section = row.parentElement!;
  for (const own of [...row.cells]) {
    const renamed = rename(own, wasHeader ? 'td' : 'th');
    if (wasHeader) renamed.removeAttribute('scope');
    else renamed.setAttribute('scope', 'col');
  }
  // A cell cannot span two sections.
  if (section === table || [...row.cells].some(({ rowSpan }) => rowSpan > 1)) return;
  if (wasHeader && section.children.length === 1) (table.tBodies[0] ?? table.createTBody()).prepend(row);
  else if (!wasHeader) table.createTHead().prepend(row);
  if (!section.children.length) section.remove();
}

export function cellBeside(cell: Cell, backward: boolean): Cell | undefined {
  const cells = [...cell.closest('table')!.rows].flatMap((row) => [...row.cells]);
  return cells[cells.indexOf(cell) + (backward ? -1 : 1)];
}
