import { HtmlParser } from '../format/html-parser.js';
import { asText, isJsonObject, readJsonProperties } from '../format/json.js';
import type { Idevice } from '../format/model.js';

export interface Credit {
  readonly text: string;
  readonly url: string;
}

export interface GalleryPicture {
  /** Addresses to try, best first: JSON often holds one that died with the editor's session. */
  readonly full: readonly string[];
  readonly thumbnail: readonly string[];
  readonly title: Credit;
  readonly author: Credit;
  readonly license: Credit;
}

type Fields = Readonly<Record<string, unknown>>;

const LICENSES = new Map<string, Credit>([
  ['pd', { text: 'Public Domain Mark', url: 'https://creativecommons.org/publicdomain/mark/1.0/' }],
  ['cc0', { text: 'CC0', url: 'https://creativecommons.org/publicdomain/zero/1.0/' }],
  ['gnu-gpl', { text: 'GNU GPL', url: 'https://www.gnu.org/licenses/gpl.html' }],
  ['copyright', { text: '©', url: '' }],
]);

function licenseCredit(code: string): Credit {
  // The version is not stored, so the link cannot name one.
  if (/^cc-by/i.test(code)) return { text: code.replace('-', ' '), url: 'https://creativecommons.org/licenses/' };
  return LICENSES.get(code.toLowerCase()) ?? { text: code, url: '' };
}

function picturesInView(htmlView: string): Fields[] {
  const pictures: Fields[] = [];
  let link: Record<string, string> | undefined;
  new HtmlParser({
    onopentag(name, attributes) {
      if (name === 'a') link = attributes;
      if (name !== 'img') return;
      const { src, title, alt, titlelink, author, authorlink, license } = attributes;
      const links = { linktitle: titlelink, linkauthor: authorlink };
      pictures.push({ img: link?.href, thumbnail: src, title: title || link?.title || alt, author, license, ...links });
    },
    onclosetag(name) {
      if (name === 'a') link = undefined;
    },
  }).end(htmlView);
  return pictures;
}

export function galleryOf({
  htmlView,
  jsonProperties,
}: Pick<Idevice, 'htmlView' | 'jsonProperties'>): GalleryPicture[] {
  const inView = picturesInView(htmlView);
  const inJson = Object.entries(readJsonProperties(jsonProperties) ?? {}).flatMap(([key, value]) =>
    key.startsWith('img') && isJsonObject(value) ? [value] : [],
  );
  return (inJson.length ? inJson : inView)
    .map((fields, at, all) => {
      const shown = all.length === inView.length ? inView[at]! : {};
      const addresses = (key: string): string[] => [asText(fields[key]), asText(shown[key])].filter(Boolean);
      return {
        full: [...addresses('img'), ...addresses('thumbnail')],
        thumbnail: [...addresses('thumbnail'), ...addresses('img')],
        title: { text: asText(fields.title), url: asText(fields.linktitle) },
        author: { text: asText(fields.author), url: asText(fields.linkauthor) },
        license: licenseCredit(asText(fields.license)),
      };
    })
    .filter(({ full }) => full.length);
}
