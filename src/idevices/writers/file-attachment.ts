import { displayName } from '../../format/file-names.js';
import { tag } from '../../format/html-tags.js';
import { escapeMarkup } from '../../format/markup.js';
import { typeOfName } from '../../format/media-types.js';
import { objectsOf } from '../activities/values.js';
import { NO_CONTENT, storedJson, type Writer } from './content.js';
import { type Fields, flagField, type Kept, numberField, readFields, textField, writeFields } from './fields.js';

interface AttachedFile {
  readonly file: string;
  readonly fileName: string;
  readonly mediaType: string;
  /** In bytes. */
  readonly size: number;
}

export interface Attached extends AttachedFile, Kept {
  readonly title: string;
  readonly description: string;
}

export interface Attachments {
  readonly intro: string;
  readonly showsDescriptions: boolean;
  readonly files: readonly Attached[];
}

const ATTACHED: Fields<Omit<Attached, 'stored'>> = {
  file: textField('url'),
  fileName: textField('filename'),
  mediaType: textField('mimeType'),
  size: numberField(0, 'size'),
  title: textField('title'),
  description: textField('description'),
};

const FIELDS: Fields<Attachments> = {
  intro: textField('intro'),
  showsDescriptions: flagField(true, 'showDescriptions'),
  files: {
    keys: ['attachments'],
    read: (list) => objectsOf(list).map((stored) => ({ ...readFields(ATTACHED, stored), stored })),
    write: (files) => files.map((file) => writeFields(ATTACHED, file, file.stored)),
  },
};

export function attachedFile(reference: string, size: number): AttachedFile {
  return { file: reference, fileName: displayName(reference), mediaType: typeOfName(reference), size };
}

export const attachmentsWriter: Writer<Attachments> = {
  blank: () => attachmentsWriter.read(NO_CONTENT),

  read(content) {
    const json = storedJson(content);
    return readFields(FIELDS, Object.keys(json).length ? json : { intro: content.htmlView });
  },

  write(value, base, { id }) {
    const items = value.files.map(({ file, fileName, title, description }) => {
      const label = tag('span', { class: 'fileAttachment-title' }, escapeMarkup(title.trim() || fileName));
      const link = tag('a', { class: 'fileAttachment-link', href: file || undefined, download: fileName }, label);
      const about = value.showsDescriptions ? escapeMarkup(description.trim()) : '';
      return tag(
        'li',
        { class: 'fileAttachment-item' },
        link,
        about && tag('p', { class: 'fileAttachment-description' }, about),
      );
    });
    const htmlView = tag(
      'div',
      { class: 'fileAttachment-IDevice' },
      value.intro && tag('div', { class: 'fileAttachment-intro' }, value.intro),
      tag('ul', { class: 'fileAttachment-list' }, ...items),
    );
    return {
      htmlView,
      jsonProperties: JSON.stringify({ ...writeFields(FIELDS, value, storedJson(base)), ideviceId: id }),
    };
  },
};
