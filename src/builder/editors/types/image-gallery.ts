import { html, type TemplateResult } from 'lit';
import { displayName } from '../../../format/file-names.js';
import { webAddress } from '../../../idevices/writers/addresses.js';
import { galleryWriter, type Picture, pictureOf } from '../../../idevices/writers/image-gallery.js';
import type { Bench } from '../bench.js';
import { at, type Binding, change } from '../forms/binding.js';
import { button, columns, disclosure, dropdown, problem, textInput, thumbnail } from '../forms/controls.js';
import { addButtons, cards } from '../forms/lists.js';
import { defineEditor } from '../session.js';

const CREATIVE_COMMONS = ['CC0', 'CC-BY', 'CC-BY-SA', 'CC-BY-ND', 'CC-BY-NC', 'CC-BY-NC-SA', 'CC-BY-NC-ND'];

function pictureFields(bench: Bench, picture: Binding<Picture>): TemplateResult {
  const { t, host } = bench;
  const { title, titleLink, author, authorLink, license } = picture.value;
  const replace = async (): Promise<void> => {
    const [picked] = await host.pickFiles('image', false);
    if (picked) change(picture, { file: picked.reference, thumbnail: picked.reference });
  };
  const credits = disclosure(
    t('editors.credits'),
    Boolean(titleLink || author || authorLink || license),
    columns(
      textInput(t('editors.author'), at(picture, 'author')),
      textInput(t('editors.authorLink'), at(picture, 'authorLink')),
      textInput(t('editors.sourceLink'), at(picture, 'titleLink')),
      dropdown(t('editors.license'), at(picture, 'license'), [
        ['', '—'],
        ['pd', t('editors.publicDomain')],
        ...CREATIVE_COMMONS.map((code) => [code, code.replace('-', ' ')] as const),
        ['gnu-gpl', 'GNU GPL'],
        ['copyright', 'Copyright ©'],
      ]),
    ),
    problem([titleLink, authorLink].some((link) => link.trim() && !webAddress(link)) && t('editors.badAddress')),
  );
  return html`<div class="beside">
    <div class="stack rows">
      ${thumbnail(picture.value.thumbnail, bench)}${button(t('editors.replace'), () => bench.attempt(replace()))}
    </div>
    <div class="stack rows">
      ${textInput(t('editors.title'), at(picture, 'title'))} ${problem(!title.trim() && t('editors.noTitle'))}
      ${credits}
    </div>
  </div>`;
}

export const editor = defineEditor({
  writer: galleryWriter,
  hasText: false,

  form(gallery, bench) {
    const { t, host } = bench;
    const pictures = at(gallery, 'pictures');
    const pick = async (): Promise<Picture[]> =>
      (await host.pickFiles('image', true)).map(({ reference }) => pictureOf(reference));
    return html`${cards(bench, pictures, {
      title: 'editors.pictureNumber',
      detail: ({ file }) => (file.startsWith('data:') ? '' : displayName(file)),
      view: (picture) => pictureFields(bench, picture),
    })}
    ${addButtons(bench, pictures, [t('editors.addPictures'), pick])}
    ${problem(!pictures.value.length && t('editors.noPictures'))}`;
  },
});
