/** Brings an exported page to life, doing only what the package's own scripts do not. */
import type { CourseData, RuntimeTasks } from '../publish/layout.js';
import { bindBlocks, offerTeacherView, revealAnchor } from './blocks.js';
import { enhanceStored, disableMissingLibraries } from './effects.js';
import { makeScope } from './scope.js';
import { bindSearch } from './search.js';

/** How long eXeLearning's scripts get, once the page has loaded, to say that they have started. */
const PATIENCE_MS = 600;

/** eXeLearning's scripts search the whole page as they start, and must not find what we draw. */
function afterPackageScripts(content: Element): Promise<unknown> {
  return new Promise((resolve) => {
    new MutationObserver(() => content.matches('.post-js') && resolve(true)).observe(content, { attributes: true });
    addEventListener('load', () => setTimeout(resolve, PATIENCE_MS));
  });
}

async function start(): Promise<void> {
  const tasks = JSON.parse(document.getElementById('elpx-tasks')!.textContent) as RuntimeTasks;
  const { elpxCourse } = window as unknown as { elpxCourse: CourseData };
  const content = document.querySelector('.exe-content')!;
  const waiting = tasks.shared && afterPackageScripts(content);
  const making = makeScope(elpxCourse, tasks);
  const ready = Promise.all([making, waiting]).then(([scope]) => scope);
  if (tasks.shared) disableMissingLibraries(tasks, ready);
  if (tasks.toggles) bindBlocks();

  const scope = await making;
  if (!tasks.shared) await offerTeacherView(scope);
  const download = async (): Promise<void> => (await import('./download.js')).download(elpxCourse, tasks.root, scope);
  if (!('downloadElpx' in window)) Object.assign(window, { downloadElpx: download });
  await ready;
  content.classList.replace('pre-js', 'post-js');
  await Promise.all([
    enhanceStored(tasks, scope),
    tasks.idevices.length && import('./idevices.js').then(({ drawIdevices }) => drawIdevices(tasks.idevices, scope)),
  ]);
  if (tasks.search) await bindSearch(scope, new Map(elpxCourse.words));
  revealAnchor();
  addEventListener('hashchange', revealAnchor);
  document.documentElement.dataset.elpxReady = '';
  document.dispatchEvent(new Event('elpx-ready'));
}

start().catch(reportError);
