/**
 * Gets values to an LMS that may lose them.
 *
 * Moodle puts a value in a commit only if it differs from the one in the commit before, whether or not that arrived.
 * So a value from a failed commit is *stuck*: setting it again sends nothing. To free it, a *stand-in* is committed
 * first. That may arrive while the real value is lost once more, so it is always harmless: the same number written
 * another way, or a status that leaves the attempt open.
 */
import type { ScormApi } from './api.js';

export interface LmsValue {
  readonly element: string;
  readonly text: string;
  /** Tried in order. None is needed by a value that differs in every commit. */
  readonly standIns?: readonly string[];
  /** Whether the LMS can be asked what it made of a stand-in. Moodle turns `60.0` back into `60`. */
  readonly readable?: boolean;
  /** Values that are valid only together take their stand-ins together. */
  readonly group?: string;
  /** Whether the work counts as not saved if the LMS refuses this. */
  readonly essential?: boolean;
}

export interface Receipt {
  /** As far as the LMS says. */
  readonly delivered: boolean;
  readonly carried: readonly string[];
  readonly refused: readonly string[];
}

/** Moodle's gradebook keeps five decimals. Older versions accept only two. */
const NUDGES = [0.000001, 0.000002, 0.01];

export function numberValue(element: string, value: number, readable = true): LmsValue {
  const text = String(value);
  const respelled = text.includes('.') ? `${text}0` : `${text}.0`;
  const nudged = NUDGES.map((nudge) => String(Number(Math.abs(value - nudge).toFixed(6))));
  return { element, text, readable, standIns: readable ? [respelled, ...nudged] : nudged };
}

export class Outbox {
  /** What the LMS's script holds now, and what it held at the last commit. */
  readonly #current: Map<string, string>;
  #committed: Map<string, string>;
  /** The elements whose last commit may not have arrived. */
  readonly #doubtful = new Set<string>();

  constructor(
    readonly api: ScormApi,
    atLaunch: ReadonlyMap<string, string>,
  ) {
    this.#current = new Map(atLaunch);
    this.#committed = new Map(atLaunch);
  }

  /** Has these sent again, although the LMS said that it had them. */
  doubt(elements: Iterable<string>): void {
    for (const element of elements) this.#doubtful.add(element);
  }

  /** Whether the LMS may lack the value of any element that matches. */
  mayLack(pattern: RegExp): boolean {
    return [...this.#current.keys()].some(
      (element) => pattern.test(element) && (this.#doubtful.has(element) || this.#isWaiting(element)),
    );
  }

  doubtAll(): void {
    this.doubt(this.#committed.keys());
  }

  /** Takes every value that the LMS should hold, and sets those that it may lack. */
  send(values: readonly LmsValue[]): Receipt {
    // After a failure here, the real values differ from the stand-ins, and go with the next commit or the finish.
    const isOpen = !this.#setStandIns(values) || this.#commit().delivered;
    const refused = values.filter(({ element, text }) => !this.#set(element, text));
    const { delivered, carried } = isOpen ? this.#commit() : { delivered: false, carried: [] };
    return {
      delivered: delivered && !refused.some(({ essential }) => essential),
      carried,
      refused: refused.map(({ element }) => element),
    };
  }

  #set(element: string, text: string): boolean {
    if (this.#current.get(element) === text) return true;
    const accepted = this.api.call('set', element, text) === 'true';
    if (accepted) this.#current.set(element, text);
    return accepted;
  }

  #isWaiting(element: string): boolean {
    return this.#current.get(element) !== this.#committed.get(element);
  }

  /** False when no value needed a stand-in. */
  #setStandIns(values: readonly LmsValue[]): boolean {
    const stuck = values.filter(
      ({ element, text, standIns }) => standIns && this.#doubtful.has(element) && this.#committed.get(element) === text,
    );
    if (!stuck.length) return false;
    // A verdict that is still waiting must not go with the stand-ins, ahead of its score.
    const heldBack = values.filter(({ element, essential }) => essential && this.#isWaiting(element));
    const groups = new Set([...stuck, ...heldBack].map(({ group, element }) => group ?? element));
    const changed = values
      .filter(({ group, element }) => groups.has(group ?? element) && this.#current.has(element))
      .filter((value) => value.standIns?.some((standIn) => this.#tryStandIn(value, standIn)));
    return changed.length > 0;
  }

  #tryStandIn({ element, text, readable }: LmsValue, standIn: string): boolean {
    if (!this.#set(element, standIn) || standIn === this.#committed.get(element)) return false;
    return !readable || this.api.call('get', element) !== text;
  }

  #commit(): Omit<Receipt, 'refused'> {
    const carried = [...this.#current.keys()].filter((element) => this.#isWaiting(element));
    const delivered = this.api.call('commit') === 'true';
    this.#committed = new Map(this.#current);
    if (delivered) for (const element of carried) this.#doubtful.delete(element);
    else this.doubt(carried);
    return { delivered, carried };
  }
}
