import { openingTag, tag } from '../../../format/html-tags.js';
import { asText, isJsonObject } from '../../../format/json.js';
import {
  changingAttributes,
  elementsUnder,
  isOfClass,
  type SourceElement,
  type Splice,
} from '../../html/source-tree.js';
import { isSame } from '../../schema/field.js';
import { gameStorage } from '../../schema/game-storage.js';
import { usableReference } from '../../schema/kinds.js';
import type { Storage } from '../../schema/storage.js';
import type { StoredView } from '../../schema/stored-view.js';
import { listOf } from '../../schema/values.js';

const PREFIX = 'exe-interactive-video';

interface Media {
  readonly video: string;
  readonly slides: readonly { readonly kind: string; readonly image?: string }[];
}

function videoLinkIn(view: StoredView): SourceElement | undefined {
  return elementsUnder(view.withId(`${PREFIX}-file`)?.children ?? []).find(({ name }) => name === 'a');
}

function videoSplices(video: string, view: StoredView, end: number): Splice[] {
  const link = videoLinkIn(view);
  const before = link?.attributes.href;
  if (usableReference(before) === video) return [];
  if (!link)
    return [
      { start: end, end, text: tag('p', { id: `${PREFIX}-file`, class: 'js-hidden' }, tag('a', { href: video })) },
    ];
  const sources = view.elements.filter(({ name, attributes }) => name === 'source' && attributes.src === before);
  return [
    changingAttributes(link, { href: video }),
    ...sources.map((source) => changingAttributes(source, { src: video })),
  ];
}

function pictureSplices({ slides }: Media, view: StoredView, end: number): Splice[] {
  const shown = view.elements.filter(({ attributes }) => attributes.id?.startsWith(`${PREFIX}-img-`));
  const wanted = slides.flatMap(({ image }, at) => (image ? [[`${PREFIX}-img-${at}`, image]] : []));
  if (
    isSame(
      wanted,
      shown.map(({ attributes }) => [attributes.id, attributes.src]),
    )
  )
    return [];
  const old = [...view.elements.filter((element) => isOfClass(element, `${PREFIX}-img`)), ...shown];
  const pictures = slides.map(({ image }, at) =>
    image
      ? tag(
          'p',
          { class: `${PREFIX}-img sr-av` },
          openingTag('img', { src: image, id: `${PREFIX}-img-${at}`, alt: '' }),
        )
      : '',
  );
  return [{ start: end, end, text: pictures.join('') }, ...old.map((element) => ({ ...element, text: '' }))];
}

/** The video's address is only in the view. So are the slides' pictures, which the payload names by number. */
export function videoStorage<Value extends Media>(): Storage<Value> {
  return gameStorage<Value>({
    classPrefix: PREFIX,
    encoding: 'json',
    defaults: {},
    emptyView: tag('div', { class: PREFIX }, tag('div', { id: `${PREFIX}-contents`, style: 'display: none' }, '{}')),
    unpack(json, view) {
      const pictures = new Map(view.elements.map(({ attributes }) => [attributes.id, usableReference(attributes.src)]));
      const slides = listOf(json.slides).map((slide) => {
        const url = isJsonObject(slide) && slide.type === 'image' && pictures.get(`${PREFIX}-img-${asText(slide.url)}`);
        return url ? { ...slide, url } : slide;
      });
      return { json: { ...json, slides }, derived: { video: usableReference(videoLinkIn(view)?.attributes.href) } };
    },
    pack: ({ json, value }) => ({
      ...json,
      slides: listOf(json.slides).map((slide, at) =>
        value.slides[at]!.image ? { ...(slide as object), url: at } : slide,
      ),
    }),
    splices: (value, view, end) => [...videoSplices(value.video, view, end), ...pictureSplices(value, view, end)],
  });
}
