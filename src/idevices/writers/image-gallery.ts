import { openingTag, tag } from '../../format/html-tags.js';
import { isJsonObject } from '../../format/json.js';
import { classifyReference } from '../../format/references.js';
import { galleryOf } from '../image-gallery.js';
import { webAddress } from './addresses.js';
import { storedJson, type Writer } from './content.js';
import { type Field, type Fields, type Kept, readFields, textField, writeFields } from './fields.js';

export interface Picture extends Kept {
  readonly file: string;
  readonly thumbnail: string;
  readonly title: string;
  readonly titleLink: string;
  readonly author: string;
  readonly authorLink: string;
  readonly license: string;
}

export interface Gallery {
  readonly pictures: readonly Picture[];
}

function linkField(key: string): Field<string> {
  return { ...textField(key), write: (typed) => webAddress(typed) ?? typed };
}

const PICTURE: Fields<Omit<Picture, 'stored'>> = {
  file: textField('img'),
  thumbnail: textField('thumbnail'),
  title: textField('title'),
  titleLink: linkField('linktitle'),
  author: textField('author'),
  authorLink: linkField('linkauthor'),
  license: textField('license'),
};

export function pictureOf(file: string): Picture {
  return { ...readFields(PICTURE, { img: file, thumbnail: file }), stored: {} };
}

const isPicture = ([key, value]: [string, unknown]): boolean => key.startsWith('img') && isJsonObject(value);

function firstAlive(addresses: readonly string[]): string {
  return addresses.find((address) => classifyReference(address).kind !== 'unusable') ?? addresses[0] ?? '';
}

function viewOf(
  { file, thumbnail, title, titleLink, author, authorLink, license }: Picture,
  at: number,
  id: string,
): string {
  const credits = { titlelink: titleLink, author, authorlink: authorLink, license };
  const image = openingTag('img', { src: thumbnail, height: '128', width: '128', title, alt: title, ...credits });
  const link = { 'idevice-id': id, title, href: file, class: 'imageLink' };
  const container = { id: `imageContainer_${at}`, class: 'imageContainer' };
  return tag('div', container, tag('a', link, tag('div', { class: 'imageElement' }, image)));
}

export const galleryWriter: Writer<Gallery> = {
  blank: () => ({ pictures: [] }),

  read(content) {
    const inJson = Object.entries(storedJson(content))
      .filter(isPicture)
      .map(([, stored]) => stored as Kept['stored'])
      .filter(({ img, thumbnail }) => img || thumbnail);
    const found = galleryOf(content);
    const pictures = found.map(({ full, thumbnail, title, author, license }, at): Picture => {
      const stored = found.length === inJson.length ? inJson[at]! : {};
      return {
        // The JSON may hold addresses that died with the editor's session, where the view has the real ones.
        file: firstAlive(full),
        thumbnail: firstAlive(thumbnail),
        title: title.text,
        titleLink: title.url,
        author: author.text,
        authorLink: author.url,
        license: readFields(PICTURE, stored).license || license.text.replace(/^CC /, 'CC-'),
        stored,
      };
    });
    return { pictures };
  },

  write({ pictures }, base, { id }) {
    // eXeLearning takes every key but `ideviceId` for a picture, so we add no other.
    const json = Object.fromEntries<unknown>([
      ...Object.entries({ ...storedJson(base), ideviceId: id }).filter((entry) => !isPicture(entry)),
      ...pictures.map((picture, at) => [`img_${at}`, writeFields(PICTURE, picture, picture.stored)] as const),
    ]);
    const body = tag('div', { class: 'imageGallery-body' }, ...pictures.map((picture, at) => viewOf(picture, at, id)));
    const htmlView = tag(
      'div',
      { class: 'exe-image-gallery-template' },
      tag('div', { class: 'imageGallery-IDevice' }, body),
    );
    return { htmlView, jsonProperties: JSON.stringify(json) };
  },
};
