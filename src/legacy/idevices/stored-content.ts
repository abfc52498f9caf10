import { caseStudyWriter } from '../../idevices/writers/casestudy.js';
import type { IdeviceContent, WriteContext, Writer } from '../../idevices/writers/content.js';
import { attachmentsWriter } from '../../idevices/writers/file-attachment.js';
import { formWriter } from '../../idevices/writers/form.js';
import { galleryWriter } from '../../idevices/writers/image-gallery.js';
import { scrambledListWriter } from '../../idevices/writers/scrambled-list.js';
import { trueOrFalseWriter } from '../../idevices/writers/trueorfalse.js';
import type { Converted } from './converted.js';

const WRITERS = new Map<string, Writer<unknown>>([
  ['form', formWriter],
  ['trueorfalse', trueOrFalseWriter],
  ['scrambled-list', scrambledListWriter],
  ['casestudy', caseStudyWriter],
  ['image-gallery', galleryWriter],
  ['file-attachment', attachmentsWriter],
]);

/** Both stored fields. A type's writer adds the view, settings and messages that eXeLearning expects. */
export function storedContentOf({ type, html = '', json }: Converted, context: WriteContext): IdeviceContent {
  const content = { htmlView: html, jsonProperties: json ? JSON.stringify({ ideviceId: context.id, ...json }) : '' };
  const writer = WRITERS.get(type);
  return writer ? writer.write(writer.read(content), content, context) : content;
}
