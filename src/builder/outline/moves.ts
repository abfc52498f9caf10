/** Where a key or a drop takes a page, block or iDevice. Undefined always means that it cannot go, or would stay put. */
import { pagePlace, type Place, type ProjectIndex } from '../project-index.js';

export type Step = 'up' | 'down' | 'in' | 'out';
export type Side = 'before' | 'after' | 'inside';

/** A parent (null for the top level) and a position among its other children. An iDevice sent to a page gets a block of its own. */
export interface MoveTarget {
  readonly parentId: string | null;
  readonly index: number;
}

function parentIdOf({ kind, page, block }: Place): string | null {
  return kind === 'page' ? page.parentId : kind === 'block' ? page.id : block!.id;
}

function pageStep(index: ProjectIndex, place: Place, step: Step): MoveTarget | undefined {
  const { parentId } = place.page;
  const siblings = index.childrenOf(parentId);
  const rank = index.rankOf(place);
  if (step === 'up' || step === 'down') {
    const to = rank + (step === 'up' ? -1 : 1);
    return siblings[to] && { parentId, index: to };
  }
  const other = step === 'in' ? siblings[rank - 1] : index.page(parentId);
  return other && slotBeside(index, place, pagePlace(other), step === 'in' ? 'inside' : 'after');
}

/** Blocks and iDevices step past the end of what holds them, into the next block or page. */
export function slotAfterStep(index: ProjectIndex, place: Place, step: Step): MoveTarget | undefined {
  const { page, block, idevice } = place;
  if (!block) return pageStep(index, place, step);
  const blockRank = page.blocks.indexOf(block);
  if (step === 'out' && idevice && block.idevices.length > 1) return { parentId: page.id, index: blockRank + 1 };
  if (step === 'in' || step === 'out') return undefined;

  const way = step === 'up' ? -1 : 1;
  const to = index.rankOf(place) + way;
  if ((idevice ? block.idevices : page.blocks)[to]) return { parentId: parentIdOf(place), index: to };
  const nextBlock = idevice && page.blocks[blockRank + way];
  if (nextBlock) return { parentId: nextBlock.id, index: way < 0 ? nextBlock.idevices.length : 0 };
  const nextPage = index.neighbour(page, way);
  return nextPage && { parentId: nextPage.id, index: way < 0 ? nextPage.blocks.length : 0 };
}

/** The sides of `target` on which `moved` may be dropped. */
export function sidesFor(moved: Place, target: Place): Side[] {
  if (moved.kind === 'page') return target.kind === 'page' ? ['before', 'inside', 'after'] : [];
  if (target.kind === 'page') return ['inside'];
  if (moved.kind === target.kind) return ['before', 'after'];
  return moved.kind === 'idevice' ? ['before', 'inside', 'inside'] : ['after'];
}

export function slotBeside(index: ProjectIndex, moved: Place, beside: Place, side: Side): MoveTarget | undefined {
  // A block that is dropped on an iDevice goes beside that iDevice's block.
  const target = moved.kind === 'block' && beside.idevice ? index.find(beside.block!.id, beside.page)! : beside;
  if (target.id === moved.id || (moved.kind === 'page' && index.isWithin(target.page, moved.page))) return undefined;
  const children = target.block?.idevices ?? (moved.kind === 'page' ? index.childrenOf(target.id) : target.page.blocks);
  const parentId = side === 'inside' ? target.id : parentIdOf(target);
  const gap = side === 'inside' ? children.length : index.rankOf(target) + Number(side === 'after');
  if (parentId !== parentIdOf(moved)) return { parentId, index: gap };
  const from = index.rankOf(moved);
  return gap === from || gap === from + 1 ? undefined : { parentId, index: gap > from ? gap - 1 : gap };
}
