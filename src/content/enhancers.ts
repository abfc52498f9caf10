import { warning } from '../format/diagnostics.js';
import type { Scope } from './environment.js';

export type Enhance = (root: HTMLElement, scope: Scope) => void | Promise<void>;

interface Enhancer {
  readonly name: string;
  /** A cheap test, so that the code loads only for pages that need it. */
  readonly needed: (root: HTMLElement) => boolean;
  readonly load: () => Promise<{ enhance: Enhance }>;
  /** Heavy ones finish after the page has appeared. */
  readonly heavy?: boolean;
}

function having(selector: string): Enhancer['needed'] {
  return (root) => root.querySelector(selector) !== null;
}

const ENHANCERS: readonly Enhancer[] = [
  { name: 'table', needed: having('table'), load: () => import('./effects/tables.js') },
];

/** Brings the effects, formulas, code and diagrams under `root` to life. One that fails spoils only itself. */
export async function enhance(root: HTMLElement, scope: Scope): Promise<void> {
  const started = ENHANCERS.filter(({ needed }) => needed(root)).map((enhancer) => ({
    ...enhancer,
    loading: enhancer.load(),
  }));
  for (const { loading } of started) loading.catch(() => undefined);
  for (const { name, heavy, loading } of started) {
    const done = loading
      .then((loaded) => loaded.enhance(root, scope))
      .catch((error: Error) =>
        scope.report(warning('broken-effect', `A ${name} could not be set up: ${error.message}`, scope.location)),
      );
    if (heavy) scope.settle(done);
    else await done;
  }
}
