import { tag } from '../../format/html-tags.js';
import { escapeMarkup } from '../../format/markup.js';
import { embeddable, webAddress } from './addresses.js';
import type { WriteContext, Writer } from './content.js';
import { changingAttributes, elementsUnder, parseSource, type SourceElement, spliced } from './source-tree.js';

export interface Website {
  readonly address: string;
  /** The frame's name for those who cannot see it. */
  readonly title: string;
  /** In pixels. */
  readonly height: number;
}

/** The heights that eXeLearning offers. It stores the position in this list, from 1, as `size`. */
export const HEIGHTS = [200, 300, 500, 800];

function frameIn(html: string): SourceElement | undefined {
  return elementsUnder(parseSource(html)).find(({ name }) => name === 'iframe');
}

function emptyView({ words }: WriteContext): string {
  const refusal = { class: 'iframe-error-message', style: 'display:none;' };
  return tag(
    'div',
    { id: 'iframeWebsiteIdevice' },
    tag('iframe', { src: 'about:blank', size: '2', width: '600', height: '300', style: 'width:100%;' }),
    tag('div', refusal, escapeMarkup(words('editors.msg.insecureFrame'))),
  );
}

export const websiteWriter: Writer<Website> = {
  blank: () => ({ address: '', title: '', height: 500 }),

  read({ htmlView }) {
    const { src = '', title = '', height = '', size } = frameIn(htmlView)?.attributes ?? {};
    return {
      address: src === 'about:blank' ? '' : src,
      title,
      height: Number.parseInt(height) || (HEIGHTS[Number(size) - 1] ?? 300),
    };
  },

  /** The view is this type's only data, so the frame is changed where it stands. */
  write({ address, title, height }, base, context) {
    const view = frameIn(base.htmlView) ? base.htmlView : emptyView(context) + base.htmlView;
    const before = websiteWriter.read({ ...base, htmlView: view });
    const change = changingAttributes(frameIn(view)!, {
      // What is not a web address is never stored, since a frame would run a script address.
      ...(address !== before.address && { src: embeddable(webAddress(address) ?? 'about:blank') }),
      ...(height !== before.height && { height: String(height), size: String(HEIGHTS.indexOf(height) + 1 || 2) }),
      title: title || undefined,
    });
    return { htmlView: spliced(view, [change]), jsonProperties: base.jsonProperties };
  },
};
