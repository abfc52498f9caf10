import { executeServerCommand } from '@web/test-runner-commands';
import { find, until } from './player.js';

async function command(payload) {
  const { value, error } = await executeServerCommand('frame', payload);
  if (error) throw new Error(error);
  return value;
}

/** The messages of the dialogs that frames opened since the last call. Each was accepted. */
export const dialogs = () => command({ action: 'dialogs' });

function reach(element, depth) {
  const mark = (element.dataset.testFrame ??= Math.random().toString(36).slice(2));
  const act = (action, details) => command({ action, mark, depth, ...details });
  const frame = {
    element,
    /** Runs a function among the package's scripts. Arguments and result travel as JSON. */
    run: (action, ...values) => act('evaluate', { expression: `(${action})(...${JSON.stringify(values)})` }),
    /** Waits for the function to give something, even while the frame is being replaced. */
    until: (probe, ...values) =>
      until(() => frame.run(probe, ...values).catch(() => undefined)).catch(() => {
        throw new Error(`Never came true in the frame: ${probe}`);
      }),
    click: (selector) => act('click', { selector }),
    drag: (from, to) => act('drag', { from, to }),
    /** The first frame inside this one. */
    nested: () => reach(element, depth + 1),
  };
  return frame;
}

/** Scrolls to the first isolated frame under `root`, and waits for it to start. */
export async function frameIn(root) {
  const element = await until(() => find(root, '.elpx-frame'));
  element.scrollIntoView();
  await until(() => !element.hasAttribute('aria-busy') || !element.isConnected);
  return reach(element, 1);
}
