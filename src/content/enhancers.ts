import { warning } from '../format/diagnostics.js';
import type { Enhance, Scope } from './environment.js';
import { nowOrLater } from './retry.js';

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

function mayHoldMaths(root: HTMLElement): boolean {
  return /\\([([]|(begin|ref|eqref)\s*\{)|\$\$/.test(root.textContent) || having('.exe-math, math')(root);
}

const ENHANCERS: readonly Enhancer[] = [
  { name: 'layout effect', needed: having('.exe-fx'), load: () => import('./effects/fx.js') },
  { name: 'definition list', needed: having('dl.exe-dl'), load: () => import('./effects/definitions.js') },
  {
    name: 'feedback button',
    needed: having('.feedback, .CSP-FeedbackText'),
    load: () => import('./effects/feedback.js'),
  },
  { name: 'UDL block', needed: having('.exe-udlContent'), load: () => import('./effects/udl.js') },
  { name: 'tooltip', needed: having('.exe-tooltip'), load: () => import('./effects/tooltips.js') },
  {
    name: 'lightbox',
    needed: having('[rel*=lightbox i], .imageGallery, .exeImageGallery'),
    load: () => import('./effects/lightbox-links.js'),
  },
  { name: 'project detail', needed: having('[class*=exe-prop-]'), load: () => import('./effects/properties.js') },
  { name: 'duration', needed: having('dl > .inline'), load: () => import('./effects/facts.js') },
  { name: 'game or score', needed: having('.exe-hangman, .abc-music'), load: () => import('./effects/stand-ins.js') },
  { name: 'table', needed: having('table'), load: () => import('./effects/tables.js') },
  { name: 'formula', needed: mayHoldMaths, load: () => import('./maths/formulas.js'), heavy: true },
  {
    name: 'code block',
    needed: having('.highlighted-code, .pre-code, pre[class*=language-], pre > [class*=language-]'),
    load: () => import('./code/blocks.js'),
    heavy: true,
  },
  {
    name: 'diagram',
    needed: having('.mermaid, .exe-mermaid-rendered'),
    load: () => import('./diagrams/diagrams.js'),
    heavy: true,
  },
];

/** Brings the effects, formulas, code and diagrams under `root` to life. One that fails spoils only itself. */
export async function enhance(root: HTMLElement, scope: Scope): Promise<void> {
  const wanted = ENHANCERS.filter(({ needed }) => needed(root));
  // Their code is fetched together, and run in order.
  for (const { load } of wanted) load().catch(() => undefined);
  for (const { name, heavy, load } of wanted) {
    const done = nowOrLater(async () => (await load()).enhance(root, scope), scope.signal).catch((error: Error) =>
      scope.report(warning('broken-effect', `A ${name} could not be set up: ${error.message}`, scope.location)),
    );
    if (heavy) scope.settle(done);
    else await done;
  }
}
