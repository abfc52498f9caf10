import { reveal } from '../dom.js';

interface Entry {
  /** The position of its iDevice on the page. */
  readonly order: number;
  readonly holder: HTMLElement;
  wasShown?: boolean;
}

/** The equation numbers and references of one page, whose iDevices are drawn in any order. */
export class Numbering {
  #entries: Entry[] = [];
  readonly #labels = new Map<string, string>();
  readonly #targets = new Map<string, { number: string; row: Element }>();

  readonly labelId = (label: string): string => {
    if (!this.#labels.has(label)) this.#labels.set(label, `label${this.#labels.size}`);
    return this.#labels.get(label)!;
  };

  add(holder: HTMLElement, order: number): void {
    for (const row of holder.querySelectorAll('[id]')) {
      row.setAttribute('data-label', row.id);
      row.removeAttribute('id');
    }
    if (holder.querySelector('.tml-eqn, .tml-tag, [data-ref]')) this.#entries.push({ order, holder });
  }

  /** Brings the equation that a reference names into view. */
  follow(reference: Element): void {
    const row = this.#targets.get(reference.getAttribute('data-ref') ?? '')?.row;
    if (!row) return;
    reveal(row);
    row.scrollIntoView({ block: 'center' });
  }

  update(): void {
    // An activity may have taken a question away since.
    this.#entries = this.#entries.filter((entry) => entry.holder.isConnected || !entry.wasShown);
    for (const entry of this.#entries) entry.wasShown = entry.holder.isConnected;
    const all = (selector: string): Element[] =>
      this.#entries
        .toSorted((a, b) => a.order - b.order)
        .flatMap(({ holder }) => [...holder.querySelectorAll(selector)]);

    for (const [at, place] of all('.tml-eqn').entries()) place.textContent = `(${at + 1})`;
    for (const place of all('.tml-eqn, .tml-tag')) {
      const row = place.closest('mtr');
      const label = (row?.closest('[data-label]') ?? row?.querySelector('[data-label]'))?.getAttribute('data-label');
      if (row && label) this.#targets.set(label, { number: place.textContent.replace(/^\((.*)\)$/, '$1'), row });
    }
    for (const reference of all('[data-ref]')) {
      const number = this.#targets.get(reference.getAttribute('data-ref')!)?.number ?? '??';
      reference.textContent = reference.matches('.tml-eqref') ? `(${number})` : number;
    }
  }
}
