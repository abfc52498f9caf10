import { html, nothing, type TemplateResult } from 'lit';
import { h } from '../../content/dom.js';
import { FileUrls } from '../../content/file-urls.js';
import { withSafeType } from '../../format/media-types.js';
import { ACCEPTED, chooseFiles, contentOf, putEdit } from '../actions/files.js';
import type { Session } from '../session.js';
import type { Store } from '../store.js';
import { button } from '../views/controls.js';
import { icon, ICONS } from '../views/icons.js';
import { thumbnail } from '../views/thumbnail.js';

const NAME = 'screenshot.png';
const [WIDTH, HEIGHT] = [1280, 720];

/** Any picture that the browser can show, cropped about its centre to the size that the format asks for. */
async function asScreenshot(file: File): Promise<Blob> {
  const done = new AbortController();
  const image = h('img');
  try {
    const lone = { resolve: () => Promise.resolve(file.name), read: () => withSafeType(file.name, file) };
    image.src = await new FileUrls(lone, done.signal).of(file.name);
    await image.decode();
    const canvas = h('canvas', { width: WIDTH, height: HEIGHT });
    const scale = Math.max(WIDTH / image.width, HEIGHT / image.height);
    const [width, height] = [image.width * scale, image.height * scale];
    canvas.getContext('2d')!.drawImage(image, (WIDTH - width) / 2, (HEIGHT - height) / 2, width, height);
    return (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png')))!;
  } finally {
    done.abort();
  }
}

/** The package's cover picture, and the means to change it. */
export function renderScreenshot(store: Store, session: Session, onFailure: (error: unknown) => void): TemplateResult {
  const { t } = store;
  const present = session.fileList.value.get(NAME);
  const choose = async (): Promise<void> => {
    const [file] = await chooseFiles(store.element, ACCEPTED.image);
    if (!file) return;
    const picture = await asScreenshot(file).catch(() =>
      Promise.reject(new Error(t('unfit.image', { name: file.name }))),
    );
    session.apply(putEdit(session, { name: NAME, ...(await contentOf(picture)) }));
  };
  return html`<div class="cover" role="group" aria-label=${t('cover')}>
    ${present ? thumbnail(session, present) : html`<span class="thumbnail">${icon(ICONS.picture)}</span>`}
    <div>
      <strong>${t('cover')}</strong>
      <small>${t(present ? 'coverHint' : 'coverDrawn')}</small>
      <span class="line">
        ${button('secondary', t('choosePicture'), () => choose().catch(onFailure))}
        ${present ? button('quiet', t('remove'), () => session.apply({ type: 'delete-file', name: NAME })) : nothing}
      </span>
    </div>
  </div>`;
}
