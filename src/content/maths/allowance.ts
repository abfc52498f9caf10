/**
 * Typesetting is linear but slow, and macros let a few characters stand for millions. So each showing of a page has an
 * allowance, counted in characters of TeX. Formulas spend it by their length, and macros by theirs each time they are used.
 */
import type { Macros } from './dialect.js';

const CHARACTERS_A_PAGE = 200_000;
/** What any formula costs, however short, for being sanitized and laid out. */
const CHARACTERS_A_FORMULA = 50;
/** The rewording of nested commands reads a formula once for each level. */
const LONGEST_FORMULA = 20_000;
const REST_MS = 10_000;

export const MOST_FORMULAS = CHARACTERS_A_PAGE / CHARACTERS_A_FORMULA;

function lengthOf(macro: unknown): number {
  return (typeof macro === 'string' ? macro : (macro as { tokens?: unknown[] } | undefined)?.tokens)?.length ?? 0;
}

export class FormulaBudget {
  #left = CHARACTERS_A_PAGE;
  #lastSpent = 0;

  /** A game may show new formulas for hours, so a page that has been at rest starts afresh. */
  renew(): void {
    if (performance.now() - this.#lastSpent > REST_MS) this.#left = CHARACTERS_A_PAGE;
  }

  get isSpent(): boolean {
    return this.#left <= 0;
  }

  /** Pays for a formula, and gives the macros to draw it with, which throw if they expand too far. */
  admit(tex: string, macros: Macros): Macros {
    this.#lastSpent = performance.now();
    this.#left -= CHARACTERS_A_FORMULA;
    if (tex.length > LONGEST_FORMULA) throw new Error(`It is longer than ${LONGEST_FORMULA} characters.`);
    this.#left -= tex.length;
    let expanded = 0;
    return new Proxy(macros, {
      get: (target, name: string) => {
        const length = lengthOf(target[name]);
        this.#left -= length;
        expanded += length;
        if (expanded > LONGEST_FORMULA)
          throw new Error(`Its macros stand for more than ${LONGEST_FORMULA} characters.`);
        return target[name];
      },
    });
  }
}
