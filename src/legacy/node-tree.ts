import { type Report, warning } from '../format/diagnostics.js';
import type { Graph, Value } from './graph.js';

export interface PlacedNode {
  readonly node: Value;
  readonly title: string;
  readonly parent?: PlacedNode;
  readonly children: PlacedNode[];
}

function hasContent(node: Value): boolean {
  return node.get('idevices').items.length > 0;
}

/**
 * The page tree, from the lists of children. Links keep deleted pages and stale copies alive in the file, so a node
 * outside those lists is a page only if the package still registers it and it repeats no other.
 */
export function nodeTreeOf(graph: Graph, project: Value, report: Report): PlacedNode[] {
  const placed = new Map<Value, PlacedNode>();
  const tops: PlacedNode[] = [];
  const place = (node: Value, parent?: PlacedNode): PlacedNode => {
    const entry = { node, title: node.get('title').text.trim(), parent, children: [] };
    (parent?.children ?? tops).push(entry);
    placed.set(node, entry);
    return entry;
  };
  const placeBranch = (top: Value, parent?: PlacedNode): void => {
    const branch = [place(top, parent)];
    for (const entry of branch) {
      for (const child of entry.node.get('children').items) {
        if (child.className === 'Node' && !placed.has(child)) branch.push(place(child, entry));
      }
    }
  };

  const nodes = graph.instancesOf('Node');
  const parentOf = (node: Value): Value => node.get('parent');
  const stated = project.get('root');
  const root = stated.className === 'Node' ? stated : (nodes.find((node) => !parentOf(node).element) ?? nodes[0]);
  if (root) placeBranch(root);

  const register = project.get('nodeIdDict').entries.map(([, node]) => node);
  const registered = new Set(register.length ? register : nodes);
  const titles = new Set([...placed.values()].map(({ title }) => title));
  const isPage = (node: Value): boolean => registered.has(node) && !placed.has(node);
  for (const stray of nodes.filter((node) => registered.has(node))) {
    if (placed.has(stray)) continue;
    const climbed = new Set([stray]);
    let top = stray;
    while (isPage(parentOf(top)) && !climbed.has(parentOf(top))) {
      top = parentOf(top);
      climbed.add(top);
    }
    for (const node of [...climbed].reverse()) {
      if (placed.has(node)) continue;
      const parent = placed.get(parentOf(node));
      const title = node.get('title').text.trim();
      // A file with no lists of children has only the links to parents.
      if (parent && !parent.node.get('children').element) placeBranch(node, parent);
      else if (hasContent(node) && !titles.has(title)) {
        report(warning('orphan-page', `The page “${title}” was missing from the menu, and was put back.`));
        placeBranch(node, parent);
      } else registered.delete(node);
    }
  }

  for (const node of nodes) {
    const title = node.get('title').text.trim();
    if (placed.has(node) || !hasContent(node) || titles.has(title)) continue;
    const message = `The file holds the remains of a deleted page, “${title}”, which is left out.`;
    report({ ...warning('deleted-page', message), severity: 'info' });
  }
  return tops;
}

/** Each node followed by its descendants. */
export function inReadingOrder(tops: readonly PlacedNode[]): PlacedNode[] {
  const ordered: PlacedNode[] = [];
  const pending = tops.toReversed();
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    ordered.push(entry);
    for (const child of entry.children.toReversed()) pending.push(child);
  }
  return ordered;
}
