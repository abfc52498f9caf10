import { html, nothing } from 'lit';
import { openingTag, tag } from '../../../format/html-tags.js';
import { type AttributeChanges } from '../../../idevices/html/source-tree.js';
import { button } from '../../views/controls.js';
import { checkbox, columns, dropdown, textField } from '../../views/fields.js';
import { at, type Binding, change } from '../forms/binding.js';
import { picturePreview } from '../forms/content-fields.js';
import { around } from '../rich/lines.js';
import { textAsHtml } from '../rich/serialize.js';
import { withStyleChanges } from '../rich/styles.js';
import type { Surface } from '../rich/surface.js';
import { showFormDialog, remover } from './form-dialog.js';

const POSITIONS = {
  inline: '',
  left: 'float: left; margin-right: 1em',
  center: 'display: block; margin-left: auto; margin-right: auto',
  right: 'float: right; margin-left: 1em',
};
type Position = keyof typeof POSITIONS;

interface Picture {
  readonly src: string;
  readonly alt: string;
  readonly isDecorative: boolean;
  readonly width: string;
  readonly position: Position;
  readonly caption: string;
}

function positionOf({ style }: HTMLElement): Position {
  if (style.float === 'left' || style.float === 'right') return style.float;
  return style.marginLeft === 'auto' && style.marginRight === 'auto' ? 'center' : 'inline';
}

/** Only what was changed is written, so whatever else the picture had stays as it was. */
function changesFor(picture: Picture, before: Picture, stored: AttributeChanges): AttributeChanges {
  const width = picture.width.trim().replace(/px$/i, '').trim();
  const isResized = picture.width !== before.width;
  const isReplaced = picture.src !== before.src;
  const ratio = isReplaced ? NaN : Number(stored.height) / Number(stored.width);
  const sized = isResized || isReplaced ? `height: 0; ${isResized ? 'width: 0;' : ''}` : '';
  const style = withStyleChanges(stored.style ?? '', sized + POSITIONS[before.position], POSITIONS[picture.position]);
  return {
    src: picture.src,
    alt: picture.isDecorative ? '' : picture.alt.trim(),
    style: style || undefined,
    ...(isReplaced && { srcset: undefined }),
    ...(isResized && { width: width || undefined }),
    ...(sized && { height: Number(width) * ratio > 0 ? String(Math.round(Number(width) * ratio)) : undefined }),
  };
}

export async function picture(surface: Surface, target?: HTMLElement): Promise<void> {
  const { context } = surface;
  const { t, host } = context;
  const pick = async (): Promise<string | undefined> => (await host.pickFiles('image', false))[0]?.reference;
  const stored = target ? surface.attributesOf(target) : { src: await pick() };
  if (!target && !stored.src) return;
  const before: Picture = {
    src: stored.src ?? '',
    alt: stored.alt ?? '',
    isDecorative: stored.alt === '',
    width: stored.width ?? '',
    position: target ? positionOf(target) : 'inline',
    caption: '',
  };
  const replace = async (value: Binding<Picture>): Promise<void> =>
    change(value, { src: (await pick()) ?? value.value.src });
  const positions = (Object.keys(POSITIONS) as Position[]).map(
    (name) => [name, t(`editors.position.${name}`)] as const,
  );

  return showFormDialog(context, {
    title: t('editors.picture'),
    value: before,
    view(value) {
      const alt = { value: value.value.alt, set: (text: string) => change(value, { alt: text, isDecorative: false }) };
      return html`${picturePreview(value.value.src, context)}
      ${textField(t('editors.alt'), alt, { help: t('editors.altHelp') })}
      ${checkbox(t('editors.decorative'), at(value, 'isDecorative'))}
      ${target ? nothing : textField(t('editors.caption'), at(value, 'caption'))}
      ${columns(textField(t('editors.width'), at(value, 'width')), dropdown(t('editors.position'), at(value, 'position'), positions))}
      ${button('secondary', t('editors.replace'), () => context.attempt(replace(value)))}`;
    },
    check: ({ alt, isDecorative, width }) =>
      !alt.trim() && !isDecorative
        ? t('editors.noAlt')
        : width !== before.width && !/^\s*([1-9]\d*(\s*px|%)?\s*)?$/i.test(width) && t('editors.badWidth'),
    apply(value) {
      const changes = changesFor(value, before, stored);
      if (target)
        return surface.edit(() => {
          surface.setAttributes(target, changes);
          // eXeLearning gives a figure the width of its picture, and links a thumbnail to its own file.
          const [figure, link] = [around(target, 'figure[style*="width"]'), around(target, 'a')];
          if (figure && 'width' in changes) figure.style.width = changes.width?.replace(/\d$/, '$&px') ?? '';
          if (link && surface.attributesOf(link).href === before.src) surface.setAttributes(link, { href: value.src });
        });
      if (!value.caption.trim()) return surface.insert(openingTag('img', changes));
      const placed = /left|right/.test(value.position)
        ? `float-${value.position}`
        : `position-${value.position.replace('inline', 'left')}`;
      const caption = tag('figcaption', { class: 'figcaption' }, textAsHtml(value.caption.trim()));
      const figure = {
        class: `exe-figure exe-image ${placed}`,
        style: changes.width && `width: ${changes.width.replace(/\d$/, '$&px')};`,
      };
      const width = changes.width?.replace(/^.*%$/, '100%');
      surface.insert(tag('figure', figure, openingTag('img', { ...changes, width, style: undefined }), caption));
    },
    remove: remover(surface, target),
  });
}
