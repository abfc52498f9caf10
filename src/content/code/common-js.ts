// Lends a `module` to the CommonJS file that is imported next. Both run in one go, so the host never sees it.
const lent = { exports: {} as unknown };
const hostsOwn = Object.getOwnPropertyDescriptor(globalThis, 'module');
Object.defineProperty(globalThis, 'module', hostsOwn ? { value: lent } : { value: lent, configurable: true });

/** What that file exported. */
export function takeExports(): unknown {
  if (hostsOwn) Object.defineProperty(globalThis, 'module', hostsOwn);
  else Reflect.deleteProperty(globalThis, 'module');
  return lent.exports;
}
