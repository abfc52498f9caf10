const SELECTOR_REST = String.raw`[^{},"'\\/@;]*`;
const PLAIN_TEXT = String.raw`[^{}"'\\*]*`;
const DECLARATIONS = String.raw`${PLAIN_TEXT}(?:(?:\* |"[^"\n]*")${PLAIN_TEXT})*`;

/**
 * Bootstrap is in every package, and a course uses little of it. Reading it whole would be a third of the time that
 * opening takes, so its rules wait until an element has the class that they begin with.
 */
export class Framework {
  /** The class selectors that no element has matched so far. */
  readonly #unused: Set<string>;
  readonly #used: string[] = [];
  #isFresh = true;

  constructor(readonly css: string) {
    this.#unused = new Set(css.match(/\.[\w-]+/g));
  }

  /** The CSS less the rules that cannot apply under `root`, or undefined if the last answer still holds. */
  cssFor(root: ParentNode): string | undefined {
    const count = this.#used.length;
    for (const { classList } of root.querySelectorAll('[class]')) {
      for (const name of classList) if (this.#unused.delete(`.${name}`)) this.#used.push(name);
    }
    if (!this.#isFresh && this.#used.length === count) return undefined;
    this.#isFresh = false;
    const idle = String.raw`\.(?!(?:${this.#used.join('|')})[^\w-])[a-z]${SELECTOR_REST}`;
    const rules = new RegExp(String.raw`([{}])(?:${idle}(?:,${idle})*\{${DECLARATIONS}\})+`, 'g');
    return this.css.replace(rules, '$1').replace(/@media[^{};"@]*\{\}/g, '');
  }
}
