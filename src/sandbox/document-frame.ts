import { h } from '../content/dom.js';
import { downloadButton } from '../content/download-button.js';
import type { Scope } from '../content/environment.js';
import { notice } from '../content/placeholders.js';
import { classifyLink } from '../format/links.js';
import { sandboxCatalogue } from '../i18n/sandbox/index.js';
import { addressOf, isPage } from './protocol.js';
import { SandboxFrame } from './sandbox-frame.js';
import { isWithheld, resolveShared } from './shared-files.js';

/** An HTML file of the package, and the pages that it links to, in a frame with a way back. */
export async function documentFrame(name: string, title: string, scope: Scope): Promise<HTMLElement> {
  if (isWithheld(name, scope.files)) return notice(scope, 'missing', scope.t('notShown'));
  const t = await sandboxCatalogue.load(scope.language);
  const trail = [addressOf(name)];
  const back = h('button', { type: 'button', hidden: true }, t('sandbox.back'));
  const frame = new SandboxFrame(
    {
      kind: 'document',
      title,
      key: `file:${name}`,
      page() {
        back.hidden = trail.length < 2;
        return Promise.resolve({ address: trail.at(-1)! });
      },
      async turnTo(href) {
        const next = classifyLink(href, scope.outline).kind === 'file' && (await resolveShared(href, scope.files));
        if (!next || !isPage(next)) return false;
        const address = addressOf(next) + (/[?#].*/s.exec(href)?.[0] ?? '');
        if (address !== trail.at(-1)) trail.push(address);
        return true;
      },
    },
    scope,
    t,
  );
  back.addEventListener('click', () => {
    trail.pop();
    frame.restart(true);
  });
  frame.tools.prepend(back);
  frame.started.catch(({ message }: Error) => frame.stop(message, downloadButton(name, scope)));
  return frame.element;
}
