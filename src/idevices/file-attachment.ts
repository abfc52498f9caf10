import { displayName } from '../format/file-names.js';
import { asFlag, asText, isJsonObject, readJsonProperties } from '../format/json.js';
import type { Idevice } from '../format/model.js';

export interface Attachment {
  readonly address: string;
  readonly fileName: string;
  readonly title: string;
  readonly description: string;
  /** In bytes; 0 when it is not stated. */
  readonly size: number;
}

export function attachmentsOf({ jsonProperties }: Idevice): { intro: string; attachments: Attachment[] } {
  const json = readJsonProperties(jsonProperties) ?? {};
  const stored = Array.isArray(json.attachments) ? json.attachments.filter(isJsonObject) : [];
  const attachments = stored.map(({ url, filename, title, description, size }) => {
    const address = asText(url) || asText(filename);
    const fileName = asText(filename) || displayName(address);
    return {
      address,
      fileName,
      title: asText(title).trim() || fileName,
      description: asFlag(json.showDescriptions, true) ? asText(description) : '',
      size: Math.max(0, Number(asText(size)) || 0),
    };
  });
  return { intro: asText(json.intro), attachments: attachments.filter(({ address }) => address) };
}
