import { enhance } from '../content/enhancers.js';
import type { Scope } from '../content/environment.js';
import { rendererFor } from '../content/idevices/views.js';
import { notice } from '../content/placeholders.js';
import type { Idevice } from '../format/model.js';

async function draw(node: HTMLElement, idevice: Idevice, scope: Scope): Promise<void> {
  const stored = [...node.childNodes];
  node.replaceChildren();
  node.classList.replace('elpx-waiting', 'loaded');
  // Marked at once, so that nothing takes it for stored HTML meanwhile.
  node.dataset.elpxMode = 'static';
  try {
    node.dataset.elpxMode = await rendererFor(idevice.type).render(node, idevice, scope);
    await enhance(node, scope);
  } catch (error) {
    console.warn(error);
    node.replaceChildren(...stored, notice(scope, 'activity-notice', scope.t('notShown')));
  }
}

/** Draws, as the player would, the iDevices that the package has no script for. */
export async function drawIdevices(ids: readonly string[], scope: Scope): Promise<void> {
  const wanted = new Set(ids);
  const nodes = new Map(
    [...document.querySelectorAll<HTMLElement>('.idevice_node')].reverse().map((node) => [node.id, node]),
  );
  const work = scope.page.blocks
    .flatMap(({ id: blockId, idevices }) => idevices.map((idevice) => ({ blockId, idevice })))
    .filter(({ idevice }) => wanted.has(idevice.id))
    .map(async ({ blockId, idevice }) => {
      const node = nodes.get(idevice.id);
      const location = { ...scope.location, blockId, ideviceId: idevice.id };
      if (node) await draw(node, idevice, { ...scope, location });
    });
  await Promise.all(work);
}
