import { escapeMarkup } from '../../format/markup.js';
import { typeOfName } from '../../format/media-types.js';
import { HEIGHTS } from '../../idevices/types/external-website/index.js';
import type { Value } from '../graph.js';
import type { Convert } from './converted.js';
import { textIdevice, buttonOf, convertText } from './text.js';

/** A caption or description, which is a field in some releases and a string in others. */
function lineOf(value: Value): string {
  return (value.text || value.get('content').text).trim();
}

export const convertCaseStudy: Convert = (idevice, conversion) => {
  const { markup } = conversion;
  const activities = idevice.get('questions').items.map((question) => {
    const feedback = question.get('feedbackTextArea', 'feedback');
    return {
      activity: markup.field(question.get('questionTextArea', 'question')),
      feedback: markup.field(feedback),
      buttonCaption: buttonOf(feedback, conversion),
    };
  });
  const history = markup.field(idevice.get('storyTextArea', 'story'));
  return { type: 'casestudy', json: { history, activities } };
};

export const convertGallery: Convert = (idevice, { markup }) => {
  const pictures = idevice.get('images').items.flatMap((image) => {
    const img = markup.file(image.get('imageResource'));
    const thumbnail = markup.file(image.get('thumbnailResource')) || img;
    return thumbnail ? [{ img: img || thumbnail, thumbnail, title: lineOf(image.get('caption')) }] : [];
  });
  return { type: 'image-gallery', json: Object.fromEntries(pictures.map((picture, at) => [`img_${at}`, picture])) };
};

export const convertMagnifier: Convert = (idevice, { markup }) => {
  const field = idevice.get('imageMagnifier');
  const imageResource = markup.file(field.get('imageResource'));
  const caption = lineOf(idevice.get('caption'));
  const textTextarea = markup.field(idevice.get('text')) + (caption && `<p>${escapeMarkup(caption)}</p>`);
  if (!imageResource) return textIdevice([{ html: textTextarea }]);
  const sizes = ['width', 'initialZSize', 'maxZSize', 'glassSize'].map((key) => [key, field.get(key).text] as const);
  const picture = { imageResource, isDefaultImage: '0', height: '', align: idevice.get('float').text || 'left' };
  return { type: 'magnifier', json: { typeGame: 'magnifier', textTextarea, ...picture, ...Object.fromEntries(sizes) } };
};

export const convertExternalUrl: Convert = (idevice) => {
  const stored = idevice.get('url').text.trim();
  if (!stored) return textIdevice([]);
  // The editor added the scheme only when it showed the page.
  const url = /^(https?:)?\/\//i.test(stored) ? stored : `http://${stored}`;
  const height = Number.parseInt(idevice.get('height').text) || 300;
  const size = HEIGHTS.indexOf(height) + 1 || 2;
  const frame = `<iframe src="${escapeMarkup(url)}" size="${size}" width="600" height="${height}" style="width:100%;"></iframe>`;
  return { type: 'external-website', html: `<div id="iframeWebsiteIdevice">${frame}</div>` };
};

/** A list of files, or the older iDevice that held just one. */
export const convertAttachments: Convert = (idevice, conversion) => {
  const { markup } = conversion;
  const intro = markup.field(idevice.get('introHTML', 'descriptionTextArea', 'description'));
  const listed = idevice.get('fileAttachmentFields');
  const files = listed.element
    ? listed.items.map((field) => [field.get('fileResource'), field.get('fileDescription')] as const)
    : idevice
        .get('userResources')
        .items.filter((resource) => !intro.includes(`src="${markup.file(resource)}"`))
        .map((resource) => [resource, idevice.get('label')] as const);
  const attachments = files.flatMap(([resource, label]) => {
    const filename = resource.get('storageName').text;
    const about = { mimeType: typeOfName(filename), size: markup.resources.sizeOf(filename) };
    return filename ? [{ url: markup.file(resource), filename, title: lineOf(label), ...about }] : [];
  });
  if (!attachments.length) return convertText(idevice, conversion);
  return { type: 'file-attachment', json: { intro, attachments } };
};
