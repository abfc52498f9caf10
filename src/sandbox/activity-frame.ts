import type { ActivityFrame, Scope } from '../content/environment.js';
import type { Idevice } from '../format/model.js';
import { sandboxCatalogue } from '../i18n/sandbox/index.js';
import { findScript } from './activity-files.js';

/** These follow a video's clock, which a frame cannot read from a video site. */
const LED_BY_VIDEO = ['interactive-video', 'quick-questions-video'];

export async function activityFrame(idevice: Idevice, scope: Scope): Promise<ActivityFrame | undefined> {
  const script = scope.scripts === 'sandbox' && !scope.printing && (await findScript(idevice, scope));
  if (!script) return undefined;
  const [{ activityData }, { activityPage }, { SandboxFrame }, t] = await Promise.all([
    import('./activity-data.js'),
    import('./activity-page.js'),
    import('./sandbox-frame.js'),
    sandboxCatalogue.load(scope.language),
  ]);
  const data = activityData(idevice);
  if (data.usesOnlineVideo && LED_BY_VIDEO.includes(script.type)) return undefined;

  const block = scope.page.blocks.find(({ idevices }) => idevices.includes(idevice));
  const name = block?.title.trim() || scope.page.title;
  const frame = new SandboxFrame(
    {
      kind: 'activity',
      title: t('sandbox.activity', { title: name }),
      key: `idevice:${idevice.id}`,
      page: async () => ({ address: 'index.html', activity: await activityPage(idevice, block, script, data, scope) }),
      onScore: (score) => scope.records.score(idevice, score),
    },
    scope,
    t,
  );
  frame.element.classList.toggle('elpx-frame-plain', !scope.themed);
  // Asked before the game begins, since allowing a host starts it again.
  for (const address of data.remoteMedia) frame.outside.offer(address);
  return frame;
}
