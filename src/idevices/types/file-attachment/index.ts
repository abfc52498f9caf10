import { displayName } from '../../../format/file-names.js';
import { tag, textTag } from '../../../format/html-tags.js';
import { typeOfName } from '../../../format/media-types.js';
import { defineType } from '../../schema/define.js';
import type { Values } from '../../schema/field.js';
import { file, flag, html, number, text } from '../../schema/kinds.js';
import { records } from '../../schema/lists.js';
import { jsonStorage } from '../../schema/storage.js';

const attachment = {
  file: file('url', {
    label: 'editors.file',
    required: 'editors.missingFile',
    describe: ({ reference, size }) => ({ fileName: displayName(reference), mediaType: typeOfName(reference), size }),
  }),
  fileName: text('filename'),
  mediaType: text('mimeType', { secret: true }),
  size: number('size'),
  title: text('title', { label: 'editors.title' }),
  description: text('description', { label: 'editors.description' }),
};

const fields = {
  intro: html('intro', { label: 'editors.intro' }),
  files: records('attachments', attachment, {
    title: 'editors.fileNumber',
    add: 'editors.addFiles',
    pickedBy: 'file',
    required: 'editors.noFiles',
  }),
  showsDescriptions: flag('showDescriptions', { default: true, label: 'editors.showsDescriptions' }),
};

export default defineType({
  fields,
  storage: jsonStorage<Values<typeof fields>>({
    viewKey: 'intro',
    view({ intro, files, showsDescriptions }) {
      const items = files.map(({ file, fileName, title, description }) => {
        const label = textTag('span', { class: 'fileAttachment-title' }, title.trim() || fileName);
        const about = showsDescriptions ? description.trim() : '';
        return tag(
          'li',
          { class: 'fileAttachment-item' },
          tag('a', { class: 'fileAttachment-link', href: file || undefined, download: fileName }, label),
          about && textTag('p', { class: 'fileAttachment-description' }, about),
        );
      });
      return tag(
        'div',
        { class: 'fileAttachment-IDevice' },
        intro && tag('div', { class: 'fileAttachment-intro' }, intro),
        tag('ul', { class: 'fileAttachment-list' }, ...items),
      );
    },
  }),
  toContent({ intro, files, showsDescriptions }) {
    const attachments = files
      .filter(({ file, fileName }) => file || fileName)
      .map(({ file, title, description, size, ...given }) => {
        const fileName = given.fileName || displayName(file);
        return {
          address: file || fileName,
          fileName,
          title: title.trim() || fileName,
          description: showsDescriptions ? description : '',
          size,
        };
      });
    return intro || attachments.length ? { kind: 'attachments', intro, attachments } : undefined;
  },
});
