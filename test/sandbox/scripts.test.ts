import { expect } from 'chai';
import { guess } from '../activities/fixtures.js';
import { PNG } from '../support/fixtures.js';
import { frameIn } from '../support/frames.js';
import { click, control, expectAccessible, find, focused, play, until } from '../support/player.js';
import { codes, onReady, playWidget, SCRIPT, widget } from './activity.js';

describe('a picture in an SVG that names it by xlink:href', () => {
  const files = { 'content/resources/a.png': PNG };
  const html = '<svg><image xlink:href="{{context_path}}/a.png" width="9" height="9"/></svg>';
  const loaded = (count) =>
    [...document.querySelectorAll('image')].filter(({ href }) => href.baseVal.startsWith('blob:')).length === count;

  it('loads, and the frame goes on, when a script draws it again', async () => {
    const { frame } = await playWidget({ html, files });
    await frame.run(() => {
      const node = document.querySelector('.idevice_node');
      node.innerHTML += '<svg><image xlink:href="content/resources/a.png"/></svg>';
    });
    expect(await frame.until(loaded, 2)).to.equal(true);
  });

  it('loads when a script sets it with its namespace', async () => {
    const { frame } = await playWidget({ html: '<svg><image/></svg><p>Ready</p>', files });
    await frame.run(() =>
      document
        .querySelector('image')
        .setAttributeNS('http://www.w3.org/1999/xlink', 'xlink:href', 'content/resources/a.png'),
    );
    expect(await frame.until(loaded, 1)).to.equal(true);
  });
});

describe('modules in a type’s folder', () => {
  const files = {
    'idevices/widget/a.js': 'import { b } from "./b.js"; import { c } from "./c.js"; export const text = b + c;',
    'idevices/widget/b.js': 'import { d } from "./lib/d.js"; export const b = "b" + d;',
    'idevices/widget/c.js': 'export*from"./lib/d.js";import{d}from"./lib/d.js";export const c="c"+d',
    'idevices/widget/lib/d.js': 'window.runs = (window.runs ?? 0) + 1; export const d = "d";',
    'idevices/widget/plain.js': 'window.plain = { import(a) { return "export " + a + " import(" } }.import("it");',
  };
  const addresses = {
    'the page’s address': 'location.href.replace(/[^/]*$/, "") + "idevices/widget/"',
    'the base address': 'new URL("idevices/widget/", document.baseURI).href',
    'the script’s own folder': '"./"',
  };
  for (const [name, folder] of Object.entries(addresses))
    it(`are imported by an address worked out from ${name}, and not run as scripts`, async () => {
      const script = `async () => (window.found = (await import(${folder} + "a.js")).text)`;
      const { player, frame } = await playWidget({ script, files });
      expect(await frame.until(() => window.found && [window.found, window.runs, window.plain.slice(0, 9)])).to.eql([
        'bdcd',
        1,
        'export it',
      ]);
      expect(codes(player)).to.eql([]);
    });

  it('reject when the file is not there', async () => {
    const { frame } = await playWidget({
      script: 'async () => import("./" + "gone.js").catch(() => (window.refused = true))',
    });
    expect(await frame.until(() => window.refused)).to.equal(true);
  });
});

describe('the width that a script takes for the window’s', () => {
  for (const [width, isPhone] of [
    [1000, false],
    [380, true],
  ])
    it(`is the player’s, at ${width} pixels`, async () => {
      const { frame } = await playWidget({ pages: [{}], attributes: { style: `width:${width}px` } });
      const seen = await frame.run(() => [
        innerWidth,
        matchMedia('(max-width: 950px)').matches,
        document.documentElement.clientWidth,
      ]);
      expect(seen.slice(0, 2)).to.eql([width, isPhone]);
      expect(seen[2]).to.be.below(Math.min(width, 950));
    });
});

describe('the reader’s choice of version', () => {
  const files = {
    'idevices/guess/guess.js': onReady('() => document.querySelector(".idevice_node").append("Original")'),
  };
  const open = () => play({ pages: [{ idevices: [{ ...guess(), id: 'g1' }] }] }, {}, files);
  const mode = (player) => find(player, '#g1').dataset.elpxMode;

  it('swaps a game for ours and back, and is remembered', async () => {
    const player = await open();
    await frameIn(player);
    await click(control(player, 'Use the accessible version'));
    await until(() => mode(player) === 'native' && focused().matches('.elpx-board'));
    expect(find(player, 'iframe')).to.equal(undefined);
    await expectAccessible(player);
    expect(codes(player)).to.eql([]);
    player.remove();

    const later = await open();
    expect(mode(later)).to.equal('native');
    await click(control(later, 'Use the original version'));
    await (await frameIn(later)).until(() => document.body.textContent.includes('Original'));
    expect([mode(later), mode(await open())]).to.eql(['sandbox', 'sandbox']);
  });

  it('is not offered, or applied, where there is only one version', async () => {
    localStorage.setItem('elpx-player:games', JSON.stringify({ version: 1, prefersNative: true }));
    const player = await play({ pages: [{ idevices: [widget(), { ...guess(), id: 'g1' }] }] }, {}, { [SCRIPT]: ';' });
    await frameIn(player);
    expect([find(player, '#w1').dataset.elpxMode, mode(player)]).to.eql(['sandbox', 'native']);
    expect(find(player, '.elpx-version')).to.equal(undefined);
  });
});
