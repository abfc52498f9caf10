import { h } from '../../../content/dom.js';
import { fromBase64 } from '../../../format/base64.js';
import { openingTag, tag } from '../../../format/html-tags.js';
import { typeOfName } from '../../../format/media-types.js';
import { classifyReference } from '../../../format/references.js';
import { textIn } from '../../../idevices/html/elements.js';
import {
  changingAttributes,
  elementsUnder,
  parseSource,
  type Splice,
  spliced,
} from '../../../idevices/html/source-tree.js';
import { webAddress } from '../../../idevices/typed-addresses.js';
import { cleanPaste, plainTextAsHtml } from './clean-paste.js';
import { around, isBlock, ROOT } from './lines.js';
import { newMark, rangeAround, rangeAtPoint } from './selection.js';
import { serialize, textAsHtml } from './serialize.js';
import { deleteSelection, insertContent } from './structure.js';
import type { Surface } from './surface.js';

/**
 * The stored HTML that was last copied, with all that the view does not show. The clipboard holds only a clean
 * version and this token, so no other page can hand us markup to store as it is.
 */
let copied: { readonly token: string; readonly html: string } | undefined;

function ownHtmlIn(data: DataTransfer): string {
  return copied && data.getData('text/html').includes(copied.token) ? copied.html : '';
}

function copyInto(data: DataTransfer, range: Range, { sourceMap }: Surface): void {
  let content: Node = range.cloneContents();
  const common = range.commonAncestorContainer;
  // Words keep their emphasis and their link, items their list, and cells their table.
  const isNeeded = (it: Element): boolean => !isBlock(it) || it.matches('ul, ol, dl, table, thead, tbody, tfoot, tr');
  for (let it = around(common, '*'); it && !it.hasAttribute(ROOT) && isNeeded(it); it = it.parentElement!) {
    const wrapper = it.cloneNode();
    wrapper.appendChild(content);
    content = wrapper;
  }
  const html = serialize(h('div', {}, content), sourceMap);
  copied = { token: `elpx-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`, html };
  data.setData('text/html', tag('div', { 'data-copy': copied.token }, cleanPaste(html)));
  data.setData(
    'text/plain',
    textIn(
      cleanPaste(html)
        .replace(/<br>|<\/(li|tr)>/g, '\n')
        .replace(/<\/t[dh]>/g, '\t'),
    ),
  );
}

function fileOfDataUrl(url: string): File | undefined {
  const [, type, base64] = /^data:image\/(png|jpeg|gif|webp|avif|bmp);base64,([\w+/=\s]+)$/i.exec(url) ?? [];
  if (!base64) return undefined;
  try {
    const bytes = fromBase64(base64);
    return new File([bytes], `image.${type!.toLowerCase()}`, { type: `image/${type}` });
  } catch {
    return undefined;
  }
}

/** Pictures that came inside the HTML become files. Those that stayed on the writer's disk are out of our reach. */
async function withPicturesAdded(html: string, { context }: Surface): Promise<string> {
  const splices: Splice[] = [];
  for (const image of elementsUnder(parseSource(html)).filter(({ name }) => name === 'img')) {
    const src = image.attributes.src ?? '';
    const file = fileOfDataUrl(src);
    if (file) splices.push(changingAttributes(image, { src: (await context.host.addFile(file)).reference }));
    else if (classifyReference(src).kind !== 'remote') {
      splices.push({ ...image, text: '' });
      context.say(context.t('editors.picturesLeftOut'));
    }
  }
  return spliced(html, splices).replaceAll('<p></p>', '');
}

async function htmlForFiles(files: readonly File[], { context }: Surface): Promise<string> {
  const parts: string[] = [];
  for (const file of files) {
    const { reference: src } = await context.host.addFile(file);
    const [kind = ''] = (file.type || typeOfName(file.name)).split('/');
    if (kind === 'image') parts.push(openingTag('img', { src }));
    else if (kind === 'audio' || kind === 'video') parts.push(tag(kind, { controls: 'controls', src }));
    else parts.push(tag('a', { href: src }, textAsHtml(file.name)));
  }
  return parts.join(' ');
}

/** Clipboard data can be read only during its event, so all of it is read before the first `await`. */
function htmlOf(data: DataTransfer, surface: Surface): string | Promise<string> {
  const [own, text, files] = [ownHtmlIn(data), data.getData('text/plain'), [...data.files]];
  if (around(surface.range.startContainer, 'pre') && text) return textAsHtml(text.replaceAll('\r\n', '\n'));
  if (own) return own;
  const html = cleanPaste(data.getData('text/html'));
  // Word also offers a picture of the text that was copied.
  if (files.length && !textIn(html).trim()) return htmlForFiles(files, surface);
  if (html.trim()) return html.includes('<img') ? withPicturesAdded(html, surface) : html;
  const href = /^https?:\/\/\S+$/i.test(text.trim()) && webAddress(text);
  return href ? tag('a', { href }, textAsHtml(href)) : plainTextAsHtml(text);
}

function receive(data: DataTransfer, surface: Surface): void {
  const { context } = surface;
  const insert = (html: string): void => {
    if (html) surface.insert(html);
    if (/<img(?![^>]* alt=)/.test(html)) context.say(context.t('editors.describePictures'));
  };
  context.say('');
  const html = htmlOf(data, surface);
  if (typeof html === 'string') insert(html);
  else context.attempt(html.then(insert));
}

/** Takes over copying, pasting and dragging, so that the browser never puts foreign markup in the view. */
export function bindClipboard(surface: Surface): void {
  const { element } = surface;
  let dragged: Range | undefined;
  for (const type of ['copy', 'cut'] as const)
    element.addEventListener(type, (event) => {
      if (surface.range.collapsed || !event.clipboardData) return;
      event.preventDefault();
      copyInto(event.clipboardData, surface.range, surface);
      if (type === 'cut') surface.edit(deleteSelection);
    });
  element.addEventListener('paste', (event) => {
    event.preventDefault();
    if (event.clipboardData) receive(event.clipboardData, surface);
  });
  element.addEventListener('dragstart', (event) => {
    event.stopPropagation();
    dragged = event.target instanceof HTMLImageElement ? rangeAround(event.target) : surface.range;
    if (event.dataTransfer) copyInto(event.dataTransfer, dragged, surface);
  });
  element.addEventListener('dragend', () => {
    dragged = undefined;
  });
  element.addEventListener('dragover', (event) => {
    event.stopPropagation();
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  element.addEventListener('drop', (event) => {
    event.preventDefault();
    event.stopPropagation();
    const point = rangeAtPoint(element, event.clientX, event.clientY);
    const [data, moved] = [event.dataTransfer, dragged];
    dragged = undefined;
    if (!data || (moved && (!point || moved.isPointInRange(point.startContainer, point.startOffset)))) return;
    if (!moved || !point) {
      surface.select(point ?? surface.range);
      return receive(data, surface);
    }
    const target = newMark();
    point.insertNode(target);
    surface.edit((marks) => {
      deleteSelection(marks, target);
      target.replaceWith(marks.start);
      insertContent(marks, surface.draw(ownHtmlIn(data)));
    }, moved);
  });
}
