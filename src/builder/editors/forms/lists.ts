import { html, nothing, type TemplateResult } from 'lit';
import type { EditorKey } from '../../../i18n/editors/index.js';
import { icon } from '../../../player/views/icons.js';
import { button } from '../../views/controls.js';
import { type FormView } from '../../views/fields.js';
import type { EditorContext } from '../context.js';
import { EDITOR_ICONS } from '../icons.js';
import { type Binding, itemAt } from './binding.js';

interface ListLook<Item> {
  /** With `{number}`. */
  readonly title: EditorKey;
  /** How many must remain. */
  readonly least?: number;
  readonly view: (item: Binding<Item>, title: string, index: number) => FormView;
  /** What goes beside a card's title. */
  readonly detail?: (item: Item) => string;
  /** What goes under a row. */
  readonly below?: (item: Binding<Item>, index: number) => FormView;
}

const FIELD = '[role="textbox"], input[type="text"]';

/** Lists are drawn by position, so the focus is sent after the item that moved. */
function focusItem(list: Element, index: number, selector: string): void {
  const item = list.children[Math.min(index, list.children.length - 1)];
  const target = item?.querySelector<HTMLElement>(selector) ?? item?.querySelector<HTMLElement>('button:enabled');
  (target ?? list.nextElementSibling?.querySelector('button'))?.focus();
}

function itemTools<Item>(
  context: EditorContext,
  list: Binding<readonly Item[]>,
  index: number,
  look: ListLook<Item>,
  canCopy: boolean,
): TemplateResult {
  const items = list.value;
  const item = items[index]!;
  const without = items.toSpliced(index, 1);
  const tool = (
    name: 'up' | 'down' | 'copy' | 'remove',
    isEnabled: boolean,
    to: number,
    result: readonly Item[],
  ): TemplateResult => {
    const label = context.t(`editors.item.${name}`, { item: context.t(look.title, { number: index + 1 }) });
    const run = ({ currentTarget }: Event): void => {
      const element = (currentTarget as Element).closest('.list')!;
      list.set(result);
      focusItem(element, to, `:scope > * > .${name}:enabled`);
    };
    return html`<button
      type="button"
      class="tool ${name}"
      title=${label}
      aria-label=${label}
      ?disabled=${!isEnabled}
      @click=${run}
    >
      ${icon(EDITOR_ICONS[name])}
    </button>`;
  };
  return html`${tool('up', index > 0, index - 1, without.toSpliced(index - 1, 0, item))}
  ${tool('down', index < items.length - 1, index + 1, without.toSpliced(index + 1, 0, item))}
  ${canCopy ? tool('copy', true, index + 1, items.toSpliced(index, 0, item)) : nothing}
  ${tool('remove', items.length > (look.least ?? 0), index, without)}`;
}

/** Items with several fields each. The buttons that add one must follow it directly. */
export function cards<Item>(
  context: EditorContext,
  list: Binding<readonly Item[]>,
  look: ListLook<Item>,
): TemplateResult {
  const views = list.value.map((item, index) => {
    const title = context.t(look.title, { number: index + 1 });
    return html`<div class="card" role="group" aria-label=${title}>
      <div class="head">
        <strong>${title} <small>${look.detail?.(item)}</small></strong
        >${itemTools(context, list, index, look, true)}
      </div>
      <div class="stack">${look.view(itemAt(list, index), title, index)}</div>
    </div>`;
  });
  return html`<div class="list stack" ?hidden=${!views.length}>${views}</div>`;
}

/** Items of one line each, in which Enter goes to the next box, or starts the next item. */
export function rows<Item>(
  context: EditorContext,
  list: Binding<readonly Item[]>,
  blank: () => Item,
  look: ListLook<Item>,
): TemplateResult {
  const views = list.value.map((_, index) => {
    const goOn = (event: KeyboardEvent): void => {
      if (event.key !== 'Enter' || event.isComposing || !(event.target as Element).matches(FIELD)) return;
      const next = (event.target as Element).nextElementSibling;
      if (next?.matches(FIELD)) return (next as HTMLElement).focus();
      const element = (event.currentTarget as Element).closest('.list')!;
      if (index === list.value.length - 1) list.set([...list.value, blank()]);
      focusItem(element, index + 1, FIELD);
    };
    const view = look.view(itemAt(list, index), context.t(look.title, { number: index + 1 }), index);
    return html`<div class="entry">
      <div class="row" @keydown=${goOn}>${view}${itemTools(context, list, index, look, false)}</div>
      ${look.below?.(itemAt(list, index), index)}
    </div>`;
  });
  return html`<div class="list stack rows">${views}</div>`;
}

export type Adder<Item> = readonly [label: string, make: () => readonly Item[] | Promise<readonly Item[]>];

export function addButtons<Item>(
  context: EditorContext,
  list: Binding<readonly Item[]>,
  ...adders: Adder<Item>[]
): TemplateResult {
  const buttons = adders.map(([label, make]) => {
    const add = async ({ currentTarget }: Event): Promise<void> => {
      const element = (currentTarget as Element).parentElement!.previousElementSibling!;
      const added = await make();
      if (!added.length) return;
      list.set([...list.value, ...added]);
      focusItem(element, list.value.length - added.length, FIELD);
    };
    return button('secondary', label, (event) => context.attempt(add(event)), { path: EDITOR_ICONS.add });
  });
  return html`<div class="line">${buttons}</div>`;
}
