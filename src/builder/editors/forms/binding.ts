import { textIn } from '../../../idevices/html/elements.js';
import { withSources } from '../../../idevices/html/prerendered.js';

/** A part of an immutable value, to read and to replace. It always reads the current value, even after a wait. */
export interface Binding<Value> {
  readonly value: Value;
  set(value: Value): void;
}

export function bind<Value>(get: () => Value, set: (value: Value) => void): Binding<Value> {
  return {
    get value() {
      return get();
    },
    set,
  };
}

export function at<Value, Key extends keyof Value>(parent: Binding<Value>, key: Key): Binding<Value[Key]> {
  return bind(
    () => parent.value[key],
    (value) => parent.set({ ...parent.value, [key]: value }),
  );
}

export function itemAt<Item>(list: Binding<readonly Item[]>, index: number): Binding<Item> {
  return bind(
    () => list.value[index]!,
    (item) => list.set(list.value.with(index, item)),
  );
}

export function change<Value>(binding: Binding<Value>, changes: Partial<Value>): void {
  binding.set({ ...binding.value, ...changes });
}

/** A line of HTML as its words. Only what would be taken for markup is escaped, as eXeLearning's boxes show the source. */
export function asPlainLine(html: Binding<string>): Binding<string> {
  return bind(
    () => textIn(withSources(html.value)),
    (text) => html.set(text.replace(/&(?=#?\w+;|#\d|#x[\da-f]|[a-z]{2})/gi, '&amp;').replaceAll('<', '&lt;')),
  );
}
