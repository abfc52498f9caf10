import { expect } from 'chai';
import fc from 'fast-check';
import { find, findAll, pause } from '../support/player.js';
import { choose, edit, fieldOf, paste, textIdevice } from './support.js';

const START = `<h2 id="top">ab<!-- one --></h2>
<p>c<em>d<a href="exe-node:p2">ef</a></em> \\(x\\) gh<br>ij</p>
<ul><li>kl<ol><li>mn</li><li><p>op</p></li></ol></li><li>qr</li></ul>
<div class="exe-fx">st<blockquote><p>uv</p></blockquote><script>f()</script></div>
<table><tbody><tr><td rowspan="2">wx</td><td><p>yz</p></td></tr><tr><td>12</td></tr></tbody></table>
<dl><dt>34</dt><dd>56</dd></dl>78`;

const letters = (html) => new DOMParser().parseFromString(html, 'text/html').body.textContent.replace(/\s/g, '');

describe('Any sequence of edits to a text', () => {
  let editor, failures;
  const onError = (event) => failures.push(event.error);
  const send = (inputType) =>
    editor.surface.dispatchEvent(new InputEvent('beforeinput', { inputType, cancelable: true }));
  const tools = ['Bulleted list', 'Numbered list', 'Indent item', 'Outdent item', 'Centre', 'Bold'];
  const FORMATS = {
    ...Object.fromEntries(tools.map((label) => [label, () => find(editor.node, `[aria-label="${label}"]`).click()])),
    ...Object.fromEntries(
      ['Paragraph', 'Heading 3', 'Quotation'].map((style) => [
        style,
        () => choose(fieldOf(editor.node, 'Paragraph style'), style),
      ]),
    ),
  };
  const CUTS = {
    enter: () => send('insertParagraph'),
    backspace: () => send('deleteContentBackward'),
    delete: () => send('deleteContentForward'),
    paste: () => paste(editor.surface, { 'text/html': '<p>P</p><ul><li>Q</li></ul>' }),
  };
  const stepsOf = (actions) =>
    fc.array(
      fc.tuple(fc.constantFrom(...Object.keys(actions)), fc.noBias(fc.nat(99)), fc.constantFrom(0, 0, 1, 5, 14)),
      {
        minLength: 1,
        maxLength: 6,
      },
    );

  async function perform(steps) {
    const { builder, surface, node } = editor;
    const { html: htmlView, json } = textIdevice(START);
    builder.apply({ type: 'set-idevice-content', ideviceId: 'it', htmlView, jsonProperties: JSON.stringify(json) });
    await pause();
    for (const [action, from, length] of steps) {
      const walker = document.createTreeWalker(surface, NodeFilter.SHOW_TEXT);
      const points = [];
      for (let text; (text = walker.nextNode());)
        if (text.data.trim() && text.parentElement.isContentEditable)
          for (let at = 0; at <= text.length; at++) points.push([text, at]);
      if (!points.length) break;
      const start = from % points.length;
      surface.focus();
      getSelection().setBaseAndExtent(...points[start], ...points[Math.min(points.length - 1, start + length)]);
      ({ ...FORMATS, ...CUTS })[action]();
    }
    await pause();
    const html = editor.body();
    expect(failures.splice(0)).to.eql([]);
    expect(findAll(node, '.message').map(({ textContent }) => textContent)).to.eql([]);
    expect(surface.querySelector('[data-elpx-mark]')).to.equal(null);
    // Markup that a browser would have to repair is not what was seen in the editor.
    const parsed = new DOMParser().parseFromString(`<body>${html}`, 'text/html').body;
    expect(parsed.innerHTML).to.equal(html);
    expect(
      parsed.querySelector(':not(ul, ol) > li, :is(ul, ol) > :not(li), tr > :not(td, th)')?.outerHTML,
      html,
    ).to.equal(undefined);
    expect(parsed.querySelectorAll('#top').length).to.be.below(2);
    return html;
  }

  beforeEach(async () => {
    editor = await edit('<p>a</p>');
    failures = [];
    addEventListener('error', onError);
  });
  afterEach(() => removeEventListener('error', onError));

  const options = { seed: 7, numRuns: 40, includeErrorInReport: true };

  it('keeps every word in order, and all unseen markup, when it only formats', () =>
    fc.assert(
      fc.asyncProperty(stepsOf(FORMATS), async (steps) => {
        const html = await perform(steps);
        expect(letters(html)).to.equal(letters(START));
        for (const kept of ['<!-- one -->', '<script>f()</script>', 'class="exe-fx"', 'href="exe-node:p2"', 'id="top"'])
          expect(html).to.include(kept);
      }),
      options,
    ));

  it('leaves well-formed HTML when it also splits, deletes and pastes', () =>
    fc.assert(
      fc.asyncProperty(stepsOf({ ...FORMATS, ...CUTS }), async (steps) => void (await perform(steps))),
      options,
    ));
});
