import { expect } from 'chai';
import { form } from '../activities/fixtures.js';
import { preferScheme } from '../support/browser.js';
import { escapeXml } from '../support/fixtures.js';
import { mockSite } from '../support/mock-site.js';
import { expectAccessible, play, until, visibleText } from '../support/player.js';
import { all, codes, fx, one } from './support.js';

const code = (classes, text) =>
  `<div class="highlighted-code ${classes}"><div><pre><code>${escapeXml(text)}</code></pre></div></div>`;
const diagram = (source) => `<pre class="mermaid">${escapeXml(source)}</pre>`;
const finished = (player, count) =>
  until(() => all(player, '.elpx-diagram, .elpx-caption + .mermaid').length === count, 50_000);

describe('code', () => {
  const SCRIPT = '/* one\n   two */\n\nconst a = f("<b>", 1, true);\nfunction f() {}\n';
  it('colours, numbers and marks lines without changing the text', async () => {
    const player = await play(code('language-js line-numbers hightlight-1and3-4', SCRIPT));
    expect(one(player, 'code').textContent).to.equal(SCRIPT);
    expect(all(player, '.token.comment').map(({ textContent }) => textContent)).to.eql(['/* one', '   two */']);
    const lines = all(player, '.elpx-numbered .elpx-code-line');
    expect(lines.map((line) => line.matches('.elpx-marked-line'))).to.eql([true, false, true, true, false]);
    expect(new Set(lines.map(({ offsetHeight }) => offsetHeight)).size).to.be.at.most(2);
    expect('module' in window).to.equal(false);
  });

  it('lays out a listing inside a question as it does in a text', async () => {
    const listing = code('language-js', 'let a = f(1);');
    const question = form([{ activityType: 'true-false', baseText: listing, answer: 1 }]);
    const player = await play({ pages: [{ idevices: [{ html: listing }, question] }] });
    const gaps = all(player, 'code').map((block) => {
      const [keyword, number] = ['.keyword', '.number'].map((token) => block.querySelector(token));
      return Math.round((number.offsetLeft - keyword.offsetLeft) / (keyword.offsetWidth / 'let'.length));
    });
    expect(gaps).to.eql([10, 10]);
  });

  it('keeps markup as text, and an unknown language plain', async () => {
    const player = await play(
      code('language-markup', '<img src="x"><script>let a</script>') + code('language-zzz', 'let b'),
    );
    expect(all(player, 'code').map((block) => block.querySelectorAll('.keyword').length)).to.eql([1, 0]);
    expect([all(player, 'code img'), codes(player)]).to.eql([[], []]);
  });

  for (const colorScheme of ['light', 'dark']) {
    it(`is readable in ${colorScheme}, and scrolls by keyboard`, async () => {
      await preferScheme(colorScheme);
      const html =
        code('language-js hightlight-4', SCRIPT + 'x'.repeat(300)) + code('code-style-2 language-js', SCRIPT);
      const player = await play(html);
      await until(() => one(player, 'pre[tabindex]'));
      await expectAccessible(player);
    });
  }
});

describe('diagrams', () => {
  it('draws labels, even in a closed tab, and shows the source of a faulty one', async () => {
    const hidden = fx('tabs', `<h2>A</h2><p>a</p><h2>B</h2>${diagram('sequenceDiagram\nAna->>Luis: Hola')}`);
    const player = await play(diagram('graph TD\nA[Seed] --> B[Tree]') + diagram('graph TD\nA -->') + hidden);
    await finished(player, 3);
    const [flow, sequence] = all(player, '.elpx-diagram');
    expect([...flow.querySelectorAll('.node text')].map(({ textContent }) => textContent)).to.eql(['Seed', 'Tree']);
    await until(() => getComputedStyle(flow.querySelector('.node rect')).fill !== 'rgb(0, 0, 0)');
    expect(sequence.textContent).to.include('Hola');
    expect(visibleText(player)).to.include('graph TD A -->');
    expect(codes(player)).to.eql(['unrendered-diagram']);
    expect(document.querySelectorAll('iframe, svg')).to.have.length(0);
  });

  it('lets no source send a request or put anything in the host', async () => {
    const site = mockSite();
    const url = site.url('seen.png');
    const added = [];
    const observer = new MutationObserver((changes) =>
      added.push(...changes.flatMap(({ addedNodes }) => [...addedNodes])),
    );
    observer.observe(document, { childList: true, subtree: true });
    const sources = [
      `%%{init: {"themeCSS": "* {background:url(${url})}", "htmlLabels": true, "securityLevel": "loose"}}%%\ngraph TD\nA["<img src='${url}'>"]`,
      `flowchart TD\nA@{ img: "${url}", label: "x" }`,
      `graph TD\nA:::c\nclassDef c fill:url(${url})`,
      `sequenceDiagram\nparticipant A\nproperties A: {"icon": "${url}"}\nA->>A: x`,
      'graph TD\nA\nclick A "javascript:void 0"',
    ];
    const player = await play(sources.map(diagram).join(''));
    await finished(player, sources.length);
    observer.disconnect();
    expect(await site.requests()).to.eql([]);
    expect(added.map(({ localName }) => localName)).to.have.members(['elpx-player', 'iframe']);
    expect(all(player, '.elpx-diagram :is([href^=javascript], foreignObject, script)')).to.eql([]);
  });
});
