import { expect } from 'chai';
import { PNG } from '../support/fixtures.js';
import { frameIn } from '../support/frames.js';
import { click, control, expectAccessible, find, play, until } from '../support/player.js';
import { codes } from './activity.js';

const SITE = {
  'index.html': `<!doctype html><link rel="stylesheet" href="css/site.css"><script src="js/site.js"></script>
    <body onload="window.loaded = true"><h1>Home</h1><img src="img/dot.png" alt=""><noscript><p>No scripts</p></noscript>
    <a id="next" href="more/two.html#end">Next</a> <a id="inner" href="more/two.html" target="side">Beside</a>
    <button onclick="location='more/two.html'">Go</button> <a id="js" href="javascript:void(window.ran = true)">Run</a>
    <a id="jump" href="#low">Down</a>
    <iframe name="side" src="more/side.html"></iframe><script>document.write('<p id="written">Written</p>')</script>
    <p id="low" style="margin-top:2000px">Low</p>`,
  'css/site.css': 'h1{color:rgb(1,2,3)}',
  'js/site.js': 'window.ran = "site"',
  'img/dot.png': PNG,
  'more/two.html': Uint8Array.from(
    '<meta charset="iso-8859-1"><h1>Dos años</h1><p id="end" style="margin-top:2000px">End',
    (letter) => letter.charCodeAt(0),
  ),
  'more/side.html':
    '<h1>Side</h1><img src="../img/dot.png" alt=""><script>window.ran = "side"</script><a href="two.html">On</a>',
  'app.html': `<script type="importmap">{"imports":{"b":"./js/b.js"}}</script><script type="module" src="js/a.js"></script>`,
  'js/a.js':
    'import { b } from "./b.js"; import * as same from "b"; export const a = 1; window.sum = b() + same.b() + (await import("./c.js")).c;',
  'js/b.js': 'import { a } from "./a.js"; export const b = () => a + 1;',
  'js/c.js': 'export const c = 10;',
  'frames.htm': '<frameset cols="100,*"><frame src="more/side.html"><frame src="more/two.html"></frameset>',
  'routes.html': `<a href="#/two">Two</a><button onclick="window.location.hash = '/three'">Three</button>
    <script>onhashchange = () => { route = location.hash; history.replaceState(1, '', '?a') };
    place = ((location) => location.replace('H', 'R'))('Home')</script>`,
  'moved.html': '<meta http-equiv="refresh" content="0; url=more/two.html">',
};
const files = Object.fromEntries(
  Object.entries(SITE).map(([name, body]) => [`content/resources/my site/${name}`, body]),
);

async function open(name, attributes) {
  const player = await play(
    `<iframe src="{{context_path}}/my site/${name}" title="Site" width="600" height="400"></iframe>`,
    attributes,
    files,
  );
  return { player, frame: await frameIn(player) };
}

const heading = (text) => document.querySelector('h1').textContent === text;
const looks = () =>
  document.readyState === 'complete' &&
  document.images[0] && [
    document.images[0].naturalWidth,
    window.ran ?? '',
    origin,
    document.body.innerText.includes('No scripts'),
  ];

describe('a packaged page in a frame', () => {
  it('has its own scripts, styles, pictures and nested pages, in an opaque origin', async () => {
    const { player, frame } = await open('index.html');
    expect(await frame.until(looks)).to.eql([1, 'site', 'null', false]);
    await frame.until(
      () => window.loaded && window.written && getComputedStyle(document.querySelector('h1')).color === 'rgb(1, 2, 3)',
    );
    expect(await frame.nested().until(looks)).to.eql([1, 'side', 'null', false]);
    expect([frame.element.offsetWidth, find(player, 'iframe').offsetHeight, find(player, 'iframe').title]).to.eql([
      600,
      400,
      'Site',
    ]);
    expect(codes(player)).to.eql([]);
    await expectAccessible(player);
  });

  it('follows its links, and comes back', async () => {
    const { player, frame } = await open('index.html');
    await frame.click('#next').catch(() => 'The frame may be gone before the click is acknowledged.');
    await frame.until(heading, 'Dos años');
    await frame.until(() => scrollY > 1000);
    await click(control(player, 'Back'));
    await frame.until(heading, 'Home');
    await frame.click('#jump');
    await frame.until(() => scrollY > 1000 && location.hash === '#low');
    await frame.click('button').catch(() => undefined);
    await frame.until(heading, 'Dos años');
    expect(codes(player)).to.eql([]);
  });

  for (const [how, act] of [
    [
      'its own link',
      (frame) =>
        frame
          .nested()
          .click('a')
          .catch(() => undefined),
    ],
    ['a link that names it', (frame) => frame.click('#inner')],
  ]) {
    it(`turns a nested page by ${how}`, async () => {
      const { frame } = await open('index.html');
      await frame.nested().until(heading, 'Side');
      await act(frame);
      await frame.nested().until(heading, 'Dos años');
      expect(await frame.run(heading, 'Home')).to.equal(true);
    });
  }

  it('runs modules, with cycles and an import map', async () => {
    expect(await (await open('app.html')).frame.until(() => window.sum)).to.equal(14);
  });

  it('lets a script set the anchor', async () => {
    const { frame } = await open('routes.html');
    await frame.click('button');
    expect(await frame.until(() => window.route)).to.equal('#/three');
  });

  it('keeps its own routes, and a variable that is called location', async () => {
    const { player, frame } = await open('routes.html');
    await frame.click('a');
    expect(await frame.until(() => window.route && [window.route, window.place, history.state])).to.eql([
      '#/two',
      'Rome',
      1,
    ]);
    expect(codes(player)).to.eql([]);
  });

  it('lays out a frameset', async () => {
    const { frame } = await open('frames.htm');
    await frame.nested().until(heading, 'Side');
    expect(
      await frame.run(() => [...document.querySelectorAll('iframe')].map(({ offsetWidth }) => offsetWidth)),
    ).to.eql([100, 500]);
  });

  it('follows a refresh', async () => {
    await (await open('moved.html')).frame.until(heading, 'Dos años');
  });

  it('shows with none of its scripts when they are off', async () => {
    const { frame } = await open('index.html', { scripts: 'off' });
    await frame.nested().until(heading, 'Side');
    await frame.click('#js');
    await frame.click('button');
    expect(await frame.until(looks)).to.eql([1, '', 'null', true]);
    expect(await frame.run(() => [window.loaded, window.written].some(Boolean))).to.equal(false);
    expect(await frame.nested().until(looks)).to.eql([1, '', 'null', false]);
    await frame.click('#next').catch(() => undefined);
    await frame.until(heading, 'Dos años');
  });

  it('fills the dialog that a link opens it in', async () => {
    const player = await play('<a href="{{context_path}}/my site/more/side.html">Page</a>', {}, files);
    await click(control(player, 'Page', 'elpx-html a'));
    await (await frameIn(player)).until(heading, 'Side');
    await until(() => find(player, 'iframe').offsetHeight > innerHeight / 2);
  });
});
