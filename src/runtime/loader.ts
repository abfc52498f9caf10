/** Links the definitions that the page's scripts have queued, in AMD's form, and runs the main one. */
type Factory = (...dependencies: unknown[]) => unknown;
type Definition = [id: string, factory: Factory] | [id: string, dependencies: string[], factory: Factory];

const { elpxModules } = window as unknown as { elpxModules: Definition[] };
const linked = new Map<string, unknown>();

function link(specifier: string): unknown {
  const id = specifier.replace(/^\.\//, '');
  if (linked.has(id)) return linked.get(id);
  const definition = elpxModules.find(([name]) => name === id);
  if (!definition) throw new Error(`This page was exported without “${id}”.`);
  const [dependencies, factory] = definition.length === 2 ? [[], definition[1]] : [definition[1], definition[2]];
  const exports = {};
  linked.set(id, exports);
  const given = dependencies.map((name) =>
    name === 'exports' ? exports : name === 'require' ? linkLater : link(name),
  );
  linked.set(id, factory(...given) ?? exports);
  return linked.get(id);
}

function linkLater([id]: [string], resolve: (exports: unknown) => void, reject: (error: unknown) => void): void {
  Promise.resolve(id).then(link).then(resolve, reject);
}

link('main');
