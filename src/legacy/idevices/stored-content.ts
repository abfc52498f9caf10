import type { IdeviceType } from '../../idevices/schema/define.js';
import type { IdeviceContent, WriteContext } from '../../idevices/schema/storage.js';
import caseStudy from '../../idevices/types/casestudy/index.js';
import attachments from '../../idevices/types/file-attachment/index.js';
import form from '../../idevices/types/form/index.js';
import gallery from '../../idevices/types/image-gallery/index.js';
import scrambledList from '../../idevices/types/scrambled-list/index.js';
import trueOrFalse from '../../idevices/types/trueorfalse/index.js';
import type { Converted } from './converted.js';

const SCHEMAS = new Map<string, IdeviceType<unknown>>([
  ['form', form],
  ['trueorfalse', trueOrFalse],
  ['scrambled-list', scrambledList],
  ['casestudy', caseStudy],
  ['image-gallery', gallery],
  ['file-attachment', attachments],
]);

/** Both stored fields. A type's schema adds the view, settings and messages that eXeLearning expects. */
export function storedContentOf({ type, html = '', json }: Converted, context: WriteContext): IdeviceContent {
  const content = { htmlView: html, jsonProperties: json ? JSON.stringify({ ideviceId: context.id, ...json }) : '' };
  const schema = SCHEMAS.get(type);
  return schema ? schema.rewrite(schema.read(content), content, context) : content;
}
