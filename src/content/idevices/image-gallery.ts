import { widgetCatalogue } from '../../i18n/widgets/index.js';
import { type GalleryPicture, galleryOf } from '../../idevices/image-gallery.js';
import { h } from '../dom.js';
import { openLightbox, type Slide } from '../effects/lightbox.js';
import { adoptLook, linkButton } from '../effects/widget.js';
import widgetCss from '../effects/widget.css';
import type { Scope } from '../environment.js';
import { loadImage } from '../images.js';
import { renderHtml } from '../markup.js';
import galleryCss from './image-gallery.css';
import { creditLink, firstUsable } from './references.js';
import type { RenderIdevice } from './registry.js';

function creditsOf({ title, author, license }: GalleryPicture, scope: Scope): (Node | string)[] {
  return [title, author, license]
    .filter(({ text }) => text.trim())
    .flatMap((credit, at) => [at ? ' · ' : '', creditLink(credit, scope)]);
}

export const render: RenderIdevice = async (node, idevice, scope) => {
  const pictures = galleryOf(idevice);
  if (!pictures.length) {
    node.append(renderHtml(idevice.htmlView, scope));
    return 'native' as const;
  }
  scope.styles.addOwn(widgetCss, 'widgets');
  const [t, fulls, thumbnails] = await Promise.all([
    widgetCatalogue.load(scope.language),
    Promise.all(pictures.map(({ full }) => firstUsable(full, scope))),
    Promise.all(pictures.map(({ thumbnail }) => firstUsable(thumbnail, scope))),
    adoptLook('idevices/image-gallery/image-gallery.css', galleryCss, scope),
  ]);
  const slides = pictures.map((picture, at): Slide => ({
    reference: fulls[at]!,
    title: picture.title.text || t('widgets.picture', { number: at + 1 }),
    isPicture: true,
    caption: () => creditsOf(picture, scope),
  }));
  const items = slides.map(({ reference, title }, at) => {
    const image = h('img', { alt: title });
    const frame = h('div', { class: 'imageElement' }, image);
    loadImage(image, scope.printing ? reference : thumbnails[at]!, scope);
    if (scope.printing) return h('figure', {}, frame, h('figcaption', {}, ...creditsOf(pictures[at]!, scope)));
    const opener = linkButton('imageLink', () => openLightbox(slides, at, scope, t), frame);
    opener.title = title;
    opener.setAttribute('aria-haspopup', 'dialog');
    return h('div', { class: 'imageContainer' }, opener);
  });
  node.append(h('div', { class: 'imageGallery-IDevice' }, h('div', { class: 'imageGallery-body' }, ...items)));
  return 'native' as const;
};
