import { expect } from 'chai';
import fc from 'fast-check';

export const rejection = (promise) =>
  promise.then(
    () => expect.fail('It should have failed.'),
    (error) => error,
  );

/** Copies of `bytes` with a few bytes changed, removed or repeated. */
export function mutated(bytes) {
  const change = fc.record({
    at: fc.noBias(fc.nat(bytes.length - 1)),
    removed: fc.constantFrom(1, 1, 1, 1, 0, 4, 40),
    value: fc.oneof(fc.nat(255), fc.constantFrom(0, 255, 38, 60)),
  });
  return fc.array(change, { minLength: 1, maxLength: 3 }).map((changes) => {
    const copy = [...bytes];
    for (const { at, removed, value } of changes) copy.splice(at, removed, value);
    return Uint8Array.from(copy);
  });
}
