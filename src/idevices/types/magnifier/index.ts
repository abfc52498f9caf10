import { openingTag, tag } from '../../../format/html-tags.js';
import { defineType } from '../../schema/define.js';
import type { Values } from '../../schema/field.js';
import { flag, html, image, named, number } from '../../schema/kinds.js';
import { jsonStorage, withDefaults } from '../../schema/storage.js';
import type { StoredView } from '../../schema/stored-view.js';

const SAMPLE_PICTURE = 'idevices/magnifier/hood.jpg';
/** In pixels. */
const LENS_STEP = 50;

function pictureIn({ elements }: StoredView): Readonly<Record<string, string | undefined>> {
  const magnified = elements.findLast(
    ({ name, attributes }) =>
      name === 'img' && ('data-magnifysrc' in attributes || /^magnifier/.test(attributes.id ?? '')),
  );
  return magnified?.attributes ?? {};
}

const sized = { zeroIsDefault: true, max: 1000 };

const fields = {
  text: html('textTextarea'),
  usesSample: flag('isDefaultImage', { storedAs: ['1', '0'] }),
  picture: image('imageResource', { when: ['usesSample', false] }),
  width: number('width', { ...sized, min: 200, default: 600 }),
  align: named('align', ['left', 'right', 'none']),
  zoom: number('initialZSize', { ...sized, min: 100 }),
  maxZoom: number('maxZSize', { ...sized, min: 100, default: 600 }),
  lensSteps: number('glassSize', { ...sized, min: 1, max: 6, default: 3 }),
};

export default defineType({
  fields,
  storage: jsonStorage<Values<typeof fields>>({
    typeGame: 'magnifier',
    unpack(json, view) {
      const shown = pictureIn(view);
      const fromView = { width: shown.width, initialZSize: shown['data-zoom'], glassSize: shown['data-size'] };
      const imageResource = json.imageResource || shown['data-magnifysrc'] || shown.src;
      return { json: { ...withDefaults(json, fromView), imageResource } };
    },
    view: ({ text, picture }) =>
      tag(
        'div',
        { class: 'exe-magnifier-container' },
        tag('div', { class: 'MNF-instructions' }, text),
        picture && openingTag('img', { src: picture, 'data-magnifysrc': picture, alt: '' }),
      ),
  }),
  toContent({ text, usesSample, picture, width, align, zoom, maxZoom, lensSteps }, view) {
    const shown = pictureIn(view);
    const own = [...new Set([picture, shown['data-magnifysrc'] ?? '', shown.src ?? ''])].filter(Boolean);
    if (!usesSample && !own.length) return undefined;
    return {
      kind: 'lens',
      text,
      picture: usesSample ? [SAMPLE_PICTURE] : own,
      width,
      align,
      zoom,
      maxZoom: Math.max(maxZoom, zoom, 300),
      lens: LENS_STEP * lensSteps,
    };
  },
});
