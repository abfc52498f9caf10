import { enhance } from '../content/enhancers.js';
import type { Enhance, Scope } from '../content/environment.js';
import { bindLink } from '../content/links.js';
import type { RuntimeTasks, Effect } from '../publish/layout.js';

const STORED = '.idevice_node:not(.elpx-waiting, [data-elpx-mode]), #siteUserFooter';
const LIGHTBOX_LINKS = 'a[rel*="lightbox" i], :is(.imageGallery, .exeImageGallery) a';

/** Our stand-in for each library that a package may lack. */
const STAND_INS: Partial<Record<Effect, () => Promise<{ enhance: Enhance }>>> = {
  layout: () => import('../content/effects/fx.js'),
  feedback: () => import('../content/effects/feedback.js'),
  udl: () => import('../content/effects/udl.js'),
  tooltips: () => import('../content/effects/tooltips.js'),
  lightbox: () => import('../content/effects/lightbox-links.js'),
  'stand-ins': () => import('../content/effects/stand-ins.js'),
  maths: () => import('../content/maths/formulas.js'),
  code: () => import('../content/code/blocks.js'),
  diagrams: () => import('../content/diagrams/diagrams.js'),
};

interface ExeScripts {
  hasTooltips?: () => void;
  loadMediaPlayer?: { init: () => void };
  mermaid?: { init: () => void };
  math?: { init: () => void };
}

async function run(
  effect: Effect,
  scope: Scope,
  roots = [...document.querySelectorAll<HTMLElement>(STORED)],
): Promise<void> {
  const standIn = await STAND_INS[effect]?.();
  // The script of a type that has one runs its feedback buttons and UDL blocks itself.
  const isTypeEffect = effect === 'feedback' || effect === 'udl';
  for (const root of roots)
    if (!isTypeEffect || !root.matches('[data-elpx-scripted]')) await standIn?.enhance(root, scope);
}

/** Keeps eXeLearning's scripts from asking for libraries that the package lacks. Call it before they start. */
export function disableMissingLibraries({ effects }: RuntimeTasks, ready: Promise<Scope>): void {
  const { $exe = {} } = window as { $exe?: ExeScripts };
  const nothing = (): void => undefined;
  if (effects.includes('tooltips')) $exe.hasTooltips = nothing;
  if (effects.includes('media') && $exe.loadMediaPlayer) $exe.loadMediaPlayer.init = nothing;
  if (effects.includes('diagrams') && $exe.mermaid) $exe.mermaid.init = nothing;
  if (!effects.includes('maths')) return;
  if ($exe.math) $exe.math.init = nothing;
  // Games ask MathJax to set each question as they show it.
  let queue: Promise<unknown> = ready.then(
    () => new Promise((resolve) => document.addEventListener('elpx-ready', resolve)),
  );
  const typeset = (): Promise<unknown> => {
    queue = queue.then(async () => run('maths', await ready)).catch(console.warn);
    return queue;
  };
  const startup = { promise: Promise.resolve(), defaultReady: nothing };
  Object.assign(window, {
    MathJax: { typesetPromise: typeset, typeset, typesetClear: nothing, startup, Hub: { Queue: typeset } },
  });
}

/** Adds effects to the HTML that is on the page already, which keeps whatever scripts its author wrote. */
export async function enhanceStored({ effects, shared }: RuntimeTasks, scope: Scope): Promise<void> {
  const roots = [...document.querySelectorAll<HTMLElement>(STORED)];
  const within = (selector: string): Element[] => roots.flatMap((root) => [...root.querySelectorAll(selector)]);
  if (effects.includes('lightbox')) for (const link of within(LIGHTBOX_LINKS)) bindLink(link, scope);
  if (effects.includes('media')) for (const media of within('.mediaelement')) media.toggleAttribute('controls', true);
  if (!shared) await Promise.all(roots.map((root) => enhance(root, scope)));
  else for (const effect of effects) await run(effect, scope, roots).catch(console.warn);
}
