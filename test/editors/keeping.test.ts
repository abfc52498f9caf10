import { expect } from 'chai';
import fc from 'fast-check';
import { openPackage } from '../../dist/core.js';
import { idevicesOf } from '../builder/support.js';
import { PNG } from '../support/fixtures.js';
import { click, find, findAll, pause, press, type, until } from '../support/player.js';
import { itForEachSample } from '../support/samples.js';
import { dialog, edit, fieldOf, pressButton, RESOURCES, selectIn, textIdevice, tool } from './support.js';

const watched = (name) => `/editors-must-not-fetch/${name}`;
const outside = (name) => `${location.origin}${watched(name)}`;

const FOREIGN = [
  '<script>window.ranInEditor = "<b>"</script>',
  '<!-- a note -->',
  '<style>p { color: red }</style>',
  `<iframe src="${outside('frame')}" onload='window.ranInEditor = 1'></iframe>`,
  '<math><semantics><mi>x</mi><annotation encoding="TeX">x</annotation></semantics></math>',
  '<svg viewBox="0 0 9 9" onload="window.ranInEditor = 1"><linearGradient id="g"/><circle r="4"/></svg>',
  '<my-widget data-a=1>custom</my-widget>',
  '<elpx-player src="x.elpx"></elpx-player>',
  `<SPAN ONCLICK='go("a")' style="background:url(${outside('style')});font-size:2rem">caf&eacute;</SPAN>`,
  `<img src="${RESOURCES}/a b.png" alt=A onload="window.ranInEditor = 1" />`,
  `<img src="${outside('picture')}" srcset="${outside('set')} 2x" alt="" onerror="window.ranInEditor = 1">`,
  `<video poster="${outside('poster')}"><source src="${outside('video')}"></video>`,
  `<object data="${outside('object')}"></object>`,
  `<link rel="stylesheet" href="${outside('sheet')}">`,
  '<a href="javascript:window.ranInEditor = 1">run</a>',
  '<a id="spot"></a>',
  '\\[a &lt; b<br />c\\]',
];

describe('Markup that the editor does not understand', () => {
  const files = { 'content/resources/a b.png': PNG };

  it('survives edits beside it, without running or fetching', async () => {
    const foreign = FOREIGN.join(' ');
    const wrapped = (inner) => `<div class="exe-fx exe-accordion" onclick="f()">\n<h2>Title</h2>\n${inner}\n</div>`;
    const { builder, stored, surface, body } = await edit('<p>start</p>', { files });
    const { html, json } = textIdevice(wrapped(`<p>start ${foreign} end</p>`));
    builder.apply({
      type: 'set-idevice-content',
      ideviceId: 'it',
      htmlView: html,
      jsonProperties: JSON.stringify(json),
    });
    await until(() => surface.querySelector('img')?.naturalWidth === 1 && surface.querySelector('.elpx-math math'));

    await selectIn(surface, 'start|');
    await type('ed');
    await press('Enter', 'Backspace');
    await selectIn(surface, '[end]');
    await press('Control+b');
    surface.querySelector('a[href]').click();
    expect(body()).to.equal(wrapped(`<p>started ${foreign} <strong>end</strong></p>`));
    expect(stored().htmlView).to.include(body());
    expect(window.ranInEditor).to.equal(undefined);
    expect(surface.querySelector('script, iframe, object, video, elpx-player, [onload], [onclick]')).to.equal(null);
    expect(performance.getEntriesByType('resource').filter(({ name }) => name.includes(watched('')))).to.eql([]);
  });

  it('is cut and pasted whole', async () => {
    const { surface, body } = await edit('<p>a<b onclick="f()">b</b><script>g()</script>c</p><p>z</p>');
    await selectIn(surface, '[ab<script>c]');
    await press('Control+x');
    expect(body()).not.to.include('script');
    await selectIn(surface, 'z|');
    await press('Control+v');
    expect(body()).to.include('<p>za<b onclick="f()">b</b><script>g()</script>c</p>');
  });

  it('is not changed by focusing and leaving, or by typing and deleting', async () => {
    const { builder, surface, stored } = await edit('<P align=center>one<p>two &amp three<table><tr><td></table></b>');
    const before = stored();
    await click(surface);
    surface.blur();
    expect(builder.dirty).to.equal(false);
    await selectIn(surface, 'on|e');
    await type('x');
    await press('Backspace');
    expect(stored()).to.eql(before);
  });

  it('comes back exactly, however it is nested', async () => {
    const { builder, surface, body } = await edit('<p>start</p>', { files });
    const inline = fc.constantFrom(...FOREIGN, 'a &amp; b', '&#233;', '<br/>', '<i class="fa"></i>', '</span >', '\n');
    const wrappers = [
      '<div class=x>|</div>',
      '<ul><li>|</li></ul>',
      '<x-y>|</x-y>',
      '<table><tr><td>|</td></tr></table>',
    ];
    const { tree } = fc.letrec((tie) => ({
      tree: fc.oneof(
        { maxDepth: 3 },
        inline,
        fc
          .tuple(fc.constantFrom(...wrappers), fc.array(tie('tree'), { minLength: 1, maxLength: 3 }))
          .map(([wrapper, parts]) => wrapper.replace('|', () => parts.join(''))),
      ),
    }));
    const survives = async (parts) => {
      const rest = parts.join('');
      const { html, json } = textIdevice(`${rest}<p>start</p>`);
      builder.apply({
        type: 'set-idevice-content',
        ideviceId: 'it',
        htmlView: html,
        jsonProperties: JSON.stringify(json),
      });
      await pause();
      await selectIn(surface, 'start|');
      document.execCommand('insertText', false, '!');
      expect(body()).to.equal(`${rest}<p>start!</p>`);
    };
    await fc.assert(fc.asyncProperty(fc.array(tree, { maxLength: 4 }), survives), {
      seed: 5,
      numRuns: 40,
      includeErrorInReport: true,
    });
  });

  it('is edited in the source view', async () => {
    const { builder, node, surface, body } = await edit('<p>a</p><script>f()</script>');
    await selectIn(surface, 'a|');
    await tool(node, 'HTML source');
    const source = await dialog(builder, 'HTML source');
    expect(fieldOf(source, 'HTML').value).to.equal('<p>a</p><script>f()</script>');
    await press('Control+End');
    await type('<h3 x=1>b</h3>');
    await pressButton(source, 'Apply');
    await until(() => surface.querySelector('h3'));
    expect(body()).to.equal('<p>a</p><script>f()</script><h3 x=1>b</h3>');
  });
});

describe('A text whose two copies differ', () => {
  const idevice = { html: '<p>Shown</p>', json: { textTextarea: '<p>In the JSON</p>' } };

  for (const [choice, kept] of ['<p>Shown</p>', '<p>In the JSON</p>'].entries())
    it(`shows both, and keeps ${kept} in both fields when told to`, async () => {
      const { builder, node, stored, body } = await edit(idevice);
      expect(findAll(node, '[role="textbox"]').map(({ textContent }) => textContent)).to.eql(['Shown', 'In the JSON']);
      expect(find(node, '[contenteditable="true"]')).to.equal(undefined);
      expect(builder.dirty).to.equal(false);
      await click(findAll(node, 'button.secondary')[choice]);
      expect([stored().htmlView, body()]).to.eql([kept, kept]);
      expect(find(node, '[contenteditable="true"]').innerHTML).to.include(kept.slice(3));
    });
});

describe('Texts of real packages', () => {
  const parsed = (html) => new DOMParser().parseFromString(html, 'text/html').body.innerHTML;

  itForEachSample(
    'change only where they are typed in: %s',
    /corpus\/(xml\/.*\.xml|packages\/v4-(effects|style-example\.|anchors).*)/,
    async (sample) => {
      const { project } = await openPackage(await sample.blob());
      const texts = idevicesOf(project).filter((idevice) => idevice.type === 'text');
      const { builder, surface, stored } = await edit('<p>start</p>');
      for (const { htmlView, jsonProperties } of texts) {
        builder.apply({ type: 'set-idevice-content', ideviceId: 'it', htmlView, jsonProperties });
        await pause();
        const words = document.createTreeWalker(surface, NodeFilter.SHOW_TEXT, (text) =>
          /^\w\w/.test(text.data) && text.parentElement.isContentEditable
            ? NodeFilter.FILTER_ACCEPT
            : NodeFilter.FILTER_SKIP,
        );
        if (!words.nextNode()) continue;
        words.currentNode.insertData(1, '☃');
        surface.dispatchEvent(new InputEvent('input'));
        expect(stored().htmlView).to.include('☃');
        expect(parsed(stored().htmlView.replace('☃', ''))).to.equal(parsed(htmlView));
      }
    },
  );
});
