import { signal } from '@preact/signals-core';
import type { Place } from '../project-index.js';
import type { Session } from '../session.js';
import { type Side, sidesFor, type MoveTarget, slotBeside } from './moves.js';

const STARTS_AFTER_PX = 5;
const EDGE_PX = 28;
const SCROLL_PX = 10;
const OPEN_AFTER_MS = 600;

export interface Drop {
  readonly targetId: string;
  readonly side: Side;
  readonly slot: MoveTarget;
}

/** Dragging rows within and between the trees. Pointer events serve mouse, pen and touch alike. */
export class Drag {
  readonly moved = signal<Place | undefined>(undefined);
  readonly drop = signal<Drop | undefined>(undefined);

  constructor(
    readonly session: Session,
    readonly onDrop: (moved: Place, slot: MoveTarget) => void,
    /** The pointer rests on this row. */
    readonly onLinger: (id: string) => void,
  ) {}

  /** A finger drags only by the grip, and scrolls elsewhere. */
  press(down: PointerEvent, id: string): void {
    const pressed = down.target as Element;
    if (down.button || pressed.closest('button, input') || (down.pointerType === 'touch' && !pressed.closest('.grip')))
      return;
    const root = pressed.getRootNode() as ShadowRoot;
    const ended = new AbortController();
    const options = { signal: ended.signal, capture: true };
    let { clientX: x, clientY: y } = down;
    let since = 0;

    const track = (): void => {
      const drop = this.#dropAt(root, x, y);
      const before = this.drop.peek();
      if (drop?.targetId !== before?.targetId || drop?.side !== before?.side) {
        this.drop.value = drop;
        since = performance.now();
      } else if (drop?.side === 'inside' && performance.now() - since > OPEN_AFTER_MS) this.onLinger(drop.targetId);
    };
    const onFrame = (): void => {
      if (ended.signal.aborted) return;
      scrollAtEdges(root, x, y);
      track();
      requestAnimationFrame(onFrame);
    };
    const onMove = (event: PointerEvent): void => {
      x = event.clientX;
      y = event.clientY;
      if (this.moved.peek() || Math.hypot(x - down.clientX, y - down.clientY) < STARTS_AFTER_PX) return;
      this.moved.value = this.session.find(id);
      onFrame();
    };
    const end = (dropped: boolean): void => {
      if (dropped && this.moved.peek()) track();
      const [moved, drop] = [this.moved.peek(), this.drop.peek()];
      ended.abort();
      this.drop.value = undefined;
      this.moved.value = undefined;
      if (dropped && moved && drop) this.onDrop(moved, drop.slot);
    };
    addEventListener('pointermove', onMove, options);
    addEventListener('pointerup', () => end(true), options);
    addEventListener('pointercancel', () => end(false), options);
    addEventListener('keydown', ({ key }) => key === 'Escape' && end(false), options);
  }

  #dropAt(root: ShadowRoot, x: number, y: number): Drop | undefined {
    const row = root.elementFromPoint(x, y)?.closest<HTMLElement>('[role=treeitem]');
    const moved = this.session.find(this.moved.peek()!.id);
    const target = row && this.session.find(row.dataset.id!);
    if (!moved || !target) return undefined;
    const { top, height } = row.getBoundingClientRect();
    const sides = sidesFor(moved, target);
    const side = sides[Math.max(0, Math.min(Math.floor(((y - top) / height) * sides.length), sides.length - 1))];
    if (!side) return undefined;
    const index = this.session.index.peek();
    // The line under an open branch is drawn above its first child, so that is where the page goes.
    const child = side === 'after' && row.getAttribute('aria-expanded') === 'true' && index.childrenOf(target.id)[0];
    const beside = child ? index.find(child.id)! : target;
    const slot = slotBeside(index, moved, beside, child ? 'before' : side);
    return slot && { targetId: beside.id, side: child ? 'before' : side, slot };
  }
}

function scrollAtEdges(root: ShadowRoot, x: number, y: number): void {
  const scroller = root.elementFromPoint(x, y)?.closest('.tree-scroller');
  if (!scroller) return;
  const { top, bottom } = scroller.getBoundingClientRect();
  scroller.scrollTop += y < top + EDGE_PX ? -SCROLL_PX : y > bottom - EDGE_PX ? SCROLL_PX : 0;
}
