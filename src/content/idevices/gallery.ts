import { widgetCatalogue } from '../../i18n/widgets/index.js';
import type { Gallery, GalleryPicture } from '../../idevices/shapes/content.js';
import { h } from '../dom.js';
import { openLightbox, type Slide } from '../effects/lightbox.js';
import widgetCss from '../effects/widget.css';
import { adoptLook, linkButton } from '../effects/widget.js';
import type { Scope, ShowContent } from '../environment.js';
import { loadImage } from '../images.js';
import galleryCss from './gallery.css';
import { creditLink, firstUsable } from './references.js';

function creditsOf({ title, author, license }: GalleryPicture, scope: Scope): (Node | string)[] {
  return [title, author, license]
    .filter(({ text }) => text.trim())
    .flatMap((credit, at) => [at ? ' · ' : '', creditLink(credit, scope)]);
}

export const show: ShowContent<Gallery> = async (node, { pictures }, scope, type) => {
  scope.styles.addOwn(widgetCss, 'widgets');
  const [t, fulls, thumbnails] = await Promise.all([
    widgetCatalogue.load(scope.language),
    Promise.all(pictures.map(({ full }) => firstUsable(full, scope))),
    Promise.all(pictures.map(({ thumbnail }) => firstUsable(thumbnail, scope))),
    adoptLook(`idevices/${type}/${type}.css`, galleryCss, scope),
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
};
