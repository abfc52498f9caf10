import { warning } from '../../format/diagnostics.js';
import type { Idevice } from '../../format/model.js';
import { activityCatalogue } from '../../i18n/activities/index.js';
import { loadType, rowOf } from '../../idevices/catalogue.js';
import type { Activity } from '../../idevices/shapes/model.js';
import { readActivity, type Reading } from '../../idevices/shapes/read.js';
import { enhance } from '../enhancers.js';
import type { IdeviceMode, RenderIdevice, Scope } from '../environment.js';
import { isNetworkFailure } from '../retry.js';
import { renderStatic } from './static-view.js';
import type { Context } from './ui.js';

type Mount<A extends Activity> = (context: Context<A>) => HTMLElement;

const BOARDS: { [Kind in Activity['kind']]: () => Promise<{ mount: Mount<Extract<Activity, { kind: Kind }>> }> } = {
  sheet: () => import('./boards/sheet.js'),
  rounds: () => import('./boards/rounds.js'),
  ring: () => import('./boards/ring.js'),
  deck: () => import('./boards/deck.js'),
  classification: () => import('./boards/classification.js'),
  'word-search': () => import('./boards/word-search.js'),
  crossword: () => import('./boards/crossword.js'),
  video: () => import('./boards/video.js'),
  rubric: () => import('./boards/rubric.js'),
  checklist: () => import('./boards/checklist.js'),
  report: () => import('./boards/report.js'),
};

async function renderWithoutScripts(
  node: HTMLElement,
  idevice: Idevice,
  reading: Reading,
  scope: Scope,
  scriptFailed = false,
): Promise<IdeviceMode> {
  const loadingText = activityCatalogue.load(scope.language);
  if (reading.status !== 'read') {
    await renderStatic(node, idevice, reading, scope, await loadingText, scriptFailed);
    return 'static';
  }
  const { activity } = reading;
  const [{ mount }, t] = await Promise.all([BOARDS[activity.kind](), loadingText]);
  scope.signal.throwIfAborted();
  node.replaceChildren((mount as Mount<Activity>)({ activity, idevice, scope, t }));
  return 'native';
}

/** Plays an activity natively where we cover it in full, else with the package's scripts, else as best we can. */
export const render: RenderIdevice = async (node, idevice, scope) => {
  const reading = readActivity(idevice, await loadType(idevice.type));
  const wantsScripts =
    reading.status === 'unknown' || (reading.status === 'read' && !rowOf(idevice.type).prefersNative);
  const reportFailure = (error: unknown): undefined => {
    const message = `The package’s own script for a “${idevice.type}” activity did not start: ${(error as Error).message}`;
    if (!scope.signal.aborted) scope.report(warning('sandbox-failed', message, scope.location));
  };
  const frame =
    wantsScripts && scope.scripts === 'sandbox' && !scope.printing
      ? await scope.frames.activity(idevice, scope).catch((error) => {
          // The iDevice is drawn again when the network allows.
          if (isNetworkFailure(error)) throw error;
          return reportFailure(error);
        })
      : undefined;
  if (!frame) return renderWithoutScripts(node, idevice, reading, scope);

  node.append(frame.element);
  const fallBack = async (error: unknown): Promise<void> => {
    if (scope.signal.aborted) return;
    reportFailure(error);
    node.dataset.elpxMode = await renderWithoutScripts(node, idevice, reading, scope, true);
    await enhance(node, scope);
  };
  frame.started.catch((error) => scope.settle(fallBack(error)));
  return 'sandbox';
};
