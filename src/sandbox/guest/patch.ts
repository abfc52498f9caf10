/** Puts a method of ours in front of another. `original` is bound to the object that was called. */
export function wrapMethod<Self extends object, Given extends unknown[]>(
  owner: Self,
  name: string,
  replacement: (self: Self, original: (...given: unknown[]) => unknown, ...given: Given) => unknown,
): void {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== 'function') return;
  Reflect.set(owner, name, function (this: Self, ...given: Given) {
    return replacement(this, (...passed): unknown => Reflect.apply(original, this, passed), ...given);
  });
}

interface Accessors<Self> {
  get?(self: Self, original: () => unknown): unknown;
  set?(self: Self, original: (value: unknown) => void, value: unknown): void;
}

export function wrapProperty<Self extends object>(owner: Self, name: string, ours: Accessors<Self>): void {
  const native = Object.getOwnPropertyDescriptor(owner, name);
  if (!native) return;
  const wrapped = { ...native };
  if (ours.get) {
    wrapped.get = function (this: Self) {
      return ours.get!(this, (): unknown => native.get!.call(this));
    };
  }
  if (ours.set) {
    wrapped.set = function (this: Self, value: unknown) {
      ours.set!(this, (passed) => native.set!.call(this, passed), value);
    };
  }
  Object.defineProperty(owner, name, wrapped);
}

/** Gives an object a value in place of one that a sandbox forbids reading. */
export function standIn(owner: object, name: string, value: unknown): void {
  Object.defineProperty(owner, name, { value, configurable: true, writable: true });
}
