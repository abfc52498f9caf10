import { warning } from '../format/diagnostics.js';
import type { Block, Idevice, Page } from '../format/model.js';
import { isShown, isTeacherOnly } from '../format/outline.js';
import { TEXT_TYPE } from '../idevices/text.js';
import { classes, h, onReveal } from './dom.js';
import { enhance } from './enhancers.js';
import type { Scope } from './environment.js';
import { textRenderer } from './idevices/text.js';
import { showPicture } from './images.js';
import { notice } from './placeholders.js';
import { isNetworkFailure, nowOrLater } from './retry.js';

const ICON_ENDINGS = ['svg', 'png', 'gif', 'jpg', 'jpeg', 'webp'];
/** A page with fewer tags, blocks and iDevices than this cannot be costly, and is drawn with no further check. */
const FEW_TAGS = 4000;
const isLargeByPage = new WeakMap<Page, boolean>();

export function isLarge(page: Page): boolean {
  if (!isLargeByPage.has(page)) {
    const stored = page.blocks.map(({ idevices }) =>
      idevices.map(({ htmlView, jsonProperties }) => htmlView + jsonProperties).join('<'),
    );
    isLargeByPage.set(page, stored.join('<').split('<', FEW_TAGS).length === FEW_TAGS);
  }
  return isLargeByPage.get(page)!;
}

function commonAttributes(
  part: Block | Idevice,
  ...classNames: (string | false)[]
): Record<string, string | undefined> {
  const { id, settings } = part;
  return {
    id,
    class: classes(...classNames, isTeacherOnly(part) && 'teacher-only', settings.cssClass),
    'data-identifier': settings.identifier || undefined,
  };
}

/** `name` is what the reader is told is on its way, if the network holds it up. */
async function renderIdevice(idevice: Idevice, name: string, blockScope: Scope): Promise<HTMLElement> {
  const scope = { ...blockScope, location: { ...blockScope.location, ideviceId: idevice.id } };
  const node = h('div', commonAttributes(idevice, 'idevice_node'));
  let failure: HTMLElement | undefined;
  const draw = async (): Promise<void> => {
    let { type } = idevice;
    try {
      // A page of plain text has no use for the catalogue of types.
      const renderer = type === TEXT_TYPE ? textRenderer : (await import('./idevices/views.js')).rendererFor(type);
      type = renderer.type;
      node.className = commonAttributes(idevice, 'idevice_node', type, 'loaded').class!;
      node.dataset.ideviceType = type;
      const styled =
        scope.themed && renderer.isContent && scope.styles.addFile(`idevices/${type}/${type}.css`, 'idevice');
      if (isLarge(scope.page)) (await import('./page-limits.js')).checkRoom(scope.page, idevice);
      node.dataset.elpxMode = await renderer.render(node, idevice, scope);
      failure?.remove();
      await Promise.all([styled, enhance(node, scope)]);
    } catch (error) {
      const message = `A “${type}” iDevice could not be shown: ${(error as Error).message}`;
      if (!scope.signal.aborted) scope.report(warning('broken-idevice', message, scope.location));
      const willRetry = isNetworkFailure(error);
      failure = notice(scope, 'activity-notice', willRetry ? scope.t('waitingFile', { name }) : scope.t('notShown'));
      node.replaceChildren(failure);
      node.dataset.elpxMode = 'static';
      if (willRetry && !scope.signal.aborted) throw error;
    }
  };
  await nowOrLater(draw, scope.signal);
  return node;
}

async function findIcon(icon: string, { files }: Scope): Promise<string | undefined> {
  if (icon.includes('/')) return files.resolve(icon);
  const names = /\.\w{3,4}$/.test(icon) ? [icon] : ICON_ENDINGS.map((ending) => `${icon}.${ending}`);
  return (await Promise.all(names.map((name) => files.resolve(`theme/icons/${name}`)))).find(Boolean);
}

/** A theme that lacks the icon leaves the block without one, as an author would want. */
async function renderIcon({ icon }: Block, scope: Scope): Promise<HTMLElement | undefined> {
  const name = icon && (await findIcon(icon, scope).catch(() => undefined));
  if (!name) return undefined;
  const image = h('img', { alt: '' });
  scope.settle(nowOrLater(() => showPicture(image, name, scope), scope.signal));
  return h('div', { class: 'box-icon exe-icon' }, image);
}

function makeCollapsible(box: HTMLElement, head: HTMLElement, block: Block, { t, language }: Scope): void {
  const label = block.title.trim() ? t('toggleBlock', { title: block.title }) : t('toggleUntitled');
  const button = h('button', { type: 'button', title: label, 'aria-label': label, lang: language }, h('span'));
  const setOpen = (open: boolean): void => {
    box.classList.toggle('minimized', !open);
    button.className = `box-toggle box-toggle-${open ? 'on' : 'off'}`;
    button.setAttribute('aria-expanded', String(open));
  };
  setOpen(!block.settings.minimized);
  head.append(button);
  head.addEventListener('click', () => setOpen(box.classList.contains('minimized')));
  onReveal(box, () => setOpen(true));
}

export async function renderBlock(block: Block, pageScope: Scope): Promise<HTMLElement> {
  const scope = { ...pageScope, location: { ...pageScope.location, blockId: block.id } };
  const [icon, ...idevices] = await Promise.all([
    renderIcon(block, scope),
    ...block.idevices
      .filter((idevice) => isShown(idevice, scope.teacher))
      .map((idevice) => renderIdevice(idevice, block.title.trim() || scope.page.title, scope)),
  ]);
  const title = block.title.trim();
  // Themes style the h1 that eXeLearning writes; assistive technology is told its true level.
  const head = h(
    'header',
    { class: classes('box-head', !icon && 'no-icon') },
    icon,
    title && h('h1', { class: 'box-title', 'aria-level': 2 }, title),
  );
  await enhance(head, scope);
  const content = h('div', { class: 'box-content' }, ...idevices);
  const box = h('article', commonAttributes(block, 'box', !title && 'no-header'), head, content);
  // A minimized block gets a button even when its author allowed none, since nobody could read it otherwise.
  if (!scope.printing && (block.settings.collapsible || block.settings.minimized))
    makeCollapsible(box, head, block, scope);
  return box;
}
