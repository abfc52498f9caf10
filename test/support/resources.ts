const undo = [];

afterEach(() => {
  for (const restore of undo.splice(0).reverse()) restore();
});

/** Replaces a property until the test ends. */
export function replace(owner, name, value) {
  const before = owner[name];
  undo.push(() => (owner[name] = before));
  owner[name] = value;
  return before;
}

/** Returns a function that counts the workers, blob URLs and fonts made from now on and not yet released. */
export function trackResources() {
  const workers = new Set();
  const urls = new Set();
  const fontsBefore = document.fonts.size;
  replace(
    window,
    'Worker',
    class extends Worker {
      constructor(...given) {
        super(...given);
        workers.add(this);
      }

      terminate() {
        workers.delete(this);
        super.terminate();
      }
    },
  );
  const create = replace(URL, 'createObjectURL', (blob) => [...urls.add(create(blob))].at(-1));
  const revoke = replace(URL, 'revokeObjectURL', (url) => urls.delete(url) && revoke(url));
  const count = () => ({ workers: workers.size, urls: urls.size, fonts: document.fonts.size - fontsBefore });
  return Object.assign(count, { latestWorker: () => [...workers].at(-1) });
}
