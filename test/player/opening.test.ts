import { expect } from 'chai';
import { strToU8 } from 'fflate';
import { crc32 } from '../../src/archive/crc32.js';
import { contentXml, elpx, PNG } from '../support/fixtures.js';
import { mockSite } from '../support/mock-site.js';
import {
  click,
  content,
  control,
  find,
  findAll,
  mount,
  once,
  play,
  record,
  rejection,
  savedBy,
  until,
  visibleText,
} from '../support/player.js';
import { trackResources } from '../support/resources.js';
import { bytesOf, noise } from '../support/zip.js';

const PICTURE = '<img alt="" src="{{context_path}}/a.png">';
const withPicture = (words, more = {}) =>
  elpx(`<p>${words}</p>${PICTURE}`, { 'content/resources/a.png': PNG, ...more });
/** Large enough to need several ranges. */
const padded = (words, seed = 1) =>
  withPicture(words, { 'content/resources/padding': { data: noise(600_000, seed), stored: true } });
const pictures = (player) => findAll(content(player), 'img').filter(({ naturalWidth }) => naturalWidth);
const message = (player) => find(player, '[role=alert]').innerText;
const sent = async (site) => (await site.requests()).reduce((sum, { bytes }) => sum + bytes, 0);

describe('opening a package', () => {
  it('takes a File, bytes, a buffer and a blob URL', async () => {
    const blob = withPicture('Hello');
    const buffer = await blob.arrayBuffer();
    const player = mount();
    for (const source of [new File([blob], 'unit.txt'), new Uint8Array(buffer), buffer, URL.createObjectURL(blob)]) {
      await player.load(source);
      expect(visibleText(player)).to.include('Hello');
      expect(pictures(player)).to.have.length(1);
    }
    expect(buffer.byteLength, 'the caller keeps its buffer').to.equal(blob.size);
  });

  it('opens src, with a progress bar, and tells the page around it', async () => {
    const site = mockSite();
    const src = await site.put('unit.elpx', withPicture('Hello'), { held: true });
    const progress = record(document, 'elpx-progress');
    const moves = record(document, 'elpx-navigate');
    const player = mount('elpx-player', { src: new URL(src).pathname });
    await until(() => find(player, 'progress'));
    const [{ detail }] = await Promise.all([once(document, 'elpx-load'), site.release()]);
    expect(detail.project.metadata.title).to.equal('Test course');
    expect(detail.pages).to.deep.equal([{ id: 'p1', title: 'Page 1', parentId: null, depth: 0 }]);
    expect(progress.at(-1).loaded).to.equal(progress.at(-1).total);
    expect(moves).to.deep.equal([{ pageId: 'p1', title: 'Page 1', index: 0 }]);
    expect(find(player, 'progress')).to.equal(undefined);
  });

  it('shows a bare content.xml, with its pictures marked missing', async () => {
    const player = await play(new Blob([contentXml({ pages: [{ html: `Hello${PICTURE}` }] })]));
    expect(visibleText(player)).to.include('Hello').and.include('Missing file: a.png');
  });

  it('plays an unpacked folder by its content.xml, asking for nothing above it', async () => {
    const site = mockSite();
    await site.put('unit/content/resources/a #1.png', PNG);
    await site.put('unit/theme/style.css', 'body{color:rgb(1,2,3)}');
    const html =
      '<p>Hello</p><img src="{{context_path}}/a #1.png"><img src="{{context_path}}/../../../secret.png"><img src="%2e%2e/secret.png">';
    const player = await play(new URL(await site.put('unit/content.xml', contentXml({ pages: [{ html }] }))));
    expect(pictures(player)).to.have.length(1);
    expect(getComputedStyle(find(content(player), '.idevice_node p')).color).to.equal('rgb(1, 2, 3)');
    expect((await site.requests()).filter(({ name }) => !name.startsWith('unit/'))).to.deep.equal([]);
  });

  it('shows the first page of 300 MB without reading the media of other pages', async () => {
    const data = noise(10 << 20);
    const file = { packed: new Blob([data]), size: data.length, crc: crc32(data), method: 0 };
    const names = Array.from({ length: 30 }, (_, at) => `film${at}.mp4`);
    const pages = [
      { html: `Hello${PICTURE}` },
      ...names.map((name) => ({ html: `<video src="{{context_path}}/${name}"></video>` })),
    ];
    const files = Object.fromEntries(names.map((name) => [`content/resources/${name}`, file]));
    const site = mockSite();
    const player = await play(
      new URL(await site.put('big.elpx', elpx({ pages }, { ...files, 'content/resources/a.png': PNG }))),
    );
    await site.clear();
    expect(pictures(player)).to.have.length(1);
    expect(await sent(site)).to.be.below(200_000);
  });

  for (const [server, foreign, options] of [
    ['ignores Range', false, { ranges: false }],
    ['hides its headers', true, { cors: true, exposeHeaders: false }],
  ]) {
    it(`downloads once, with progress, from a server that ${server}`, async () => {
      const site = mockSite({ foreign });
      const blob = padded('Hello');
      const player = mount();
      const progress = record(player, 'elpx-progress');
      await player.load(await site.put('unit.elpx', blob, options));
      expect(pictures(player)).to.have.length(1);
      expect(await sent(site)).to.be.within(blob.size, blob.size * 1.1);
      expect(progress.at(-1)).to.deep.equal({ loaded: blob.size, total: blob.size });
    });
  }

  it('runs two players apart, one of them from a wildcard-CORS host', async () => {
    const site = mockSite({ foreign: true });
    const url = new URL(await site.put('b.elpx', padded('Second'), { cors: true }));
    const [first, second] = await Promise.all([play({ pages: [{ html: 'First' }, { html: 'Onward' }] }), play(url)]);
    await first.next();
    expect(visibleText(first)).to.include('Onward');
    expect(visibleText(second)).to.include('Second');
    expect((await site.requests()).every(({ range }) => range)).to.equal(true);
  });

  it('sends credentials to another origin only when asked', async () => {
    const url = await mockSite({ foreign: true }).put('a.elpx', withPicture('Hello'), { cors: true });
    const player = mount('elpx-player', { crossorigin: 'use-credentials' });
    expect((await rejection(player.load(url))).reason, 'a wildcard refuses credentials').to.equal('cross-origin');
    await player.load(await mockSite({ foreign: true }).put('a.elpx', withPicture('Hello'), { cors: 'credentials' }));
    expect(visibleText(player)).to.include('Hello');
  });

  it('finds attachments with odd names', async () => {
    const names = ['año 1.zip', '50%_x.zip', 'a#b.zip', 'a+b[1].zip', '中文.zip'];
    const html = names.map((name) => `<p><a href="{{context_path}}/${name}">${name}</a></p>`).join('');
    const player = await play(html, {}, Object.fromEntries(names.map((name) => [`content/resources/${name}`, name])));
    for (const name of names) {
      const saved = await savedBy(() => click(control(player, name, 'a')));
      expect([saved.name, await saved.blob.text()]).to.deep.equal([name, name]);
    }
  });

  it('lists what stays missing after the fallbacks', async () => {
    const player = await play(
      '<img src="{{context_path}}/custom/my_photo.png"><img alt="A map" src="custom/gone.png">',
      {},
      { 'custom/my photo.png': PNG },
    );
    expect(pictures(player)).to.have.length(1);
    expect(visibleText(player)).to.include('A map Missing file: gone.png');
    expect(player.diagnostics).to.have.length(1);
    expect(player.diagnostics[0]).to.deep.include({
      code: 'missing-file',
      location: { pageId: 'p1', blockId: 'p1-b1', ideviceId: 'p1-b1-i1' },
    });
  });

  it('loses only the picture that is damaged', async () => {
    const files = { 'content/resources/a.png': PNG, 'content/resources/b.png': { data: PNG, crc: 1 } };
    const player = await play(`${PICTURE}<img src="{{context_path}}/b.png">`, {}, files);
    expect(pictures(player)).to.have.length(1);
    expect(player.diagnostics[0].message).to.include('checksum');
  });
});

describe('opening one package after another', () => {
  it('keeps nothing of the first', async () => {
    const live = trackResources();
    const player = await play(withPicture('First'));
    await player.load(elpx('Second'));
    expect(findAll(player, '*').some(({ textContent }) => textContent.includes('First'))).to.equal(false);
    await until(() => live().workers === 1 && live().urls === 0);
  });

  it('aborts a load that is overtaken, with no error shown', async () => {
    const player = mount();
    const errors = record(player, 'elpx-error');
    const loads = record(player, 'elpx-load');
    const first = rejection(player.load(await mockSite().put('a.elpx', withPicture('First'), { held: true })));
    await player.load(elpx('Second'));
    expect((await first).code).to.equal('aborted');
    expect(visibleText(player)).to.include('Second');
    expect([errors.length, loads.length]).to.deep.equal([0, 1]);
  });

  it('does not carry its page over to the next package', async () => {
    const player = await play({ pages: [{}, {}] }, { page: 'p2' });
    await player.load(elpx({ pages: [{}, {}] }));
    expect(player.page).to.equal('p1');
  });
});

describe('a package that cannot be opened', () => {
  const cases = [
    ['an empty file', () => new Blob([]), 'not-a-package', 'empty'],
    ['a picture', () => new Blob([PNG]), 'not-a-package', 'Choose a file saved from eXeLearning'],
    ['half a package', () => padded('').slice(0, 5000), 'corrupt', 'Download or upload it again'],
    ['broken XML', () => strToU8('<ode><a></ode>'), 'invalid-xml', 'line 1'],
    ['an empty file on a server', () => mockSite().put('a.elpx', ''), 'not-a-package', 'empty'],
    [
      'a login page',
      () => mockSite().put('a.elpx', '<!DOCTYPE html><title>Sign in</title>'),
      'not-a-package',
      'A web page came back',
    ],
    ['a wrong address', () => mockSite().url('gone.elpx'), 'network', '404'],
    ['a share link with no CORS', () => mockSite({ foreign: true }).put('a.elpx', elpx('')), 'network', 'CORS'],
  ];
  for (const [name, make, code, words] of cases) {
    it(`explains ${name}, and opens another afterwards`, async () => {
      const player = mount();
      const errors = record(player, 'elpx-error');
      expect((await rejection(player.load(await make()))).code).to.equal(code);
      expect(errors.map((detail) => detail.code)).to.deep.equal([code]);
      expect(message(player)).to.include(words);
      await player.load(elpx('Hello'));
      expect(visibleText(player)).to.include('Hello');
    });
  }

  it('obeys the host’s limits', async () => {
    const player = Object.assign(mount(), { limits: { entries: 1 } });
    expect((await rejection(player.load(withPicture('')))).code).to.equal('too-large');
  });
});

describe('a server that falters', () => {
  it('is asked again after an error or a dropped connection', async () => {
    for (const options of [{ faults: [503, null, 'drop', 500] }, { faults: ['drop'], ranges: false }]) {
      const player = await play(new URL(await mockSite().put('a.elpx', padded('Hello'), options)));
      expect(pictures(player)).to.have.length(1);
    }
  });

  it('fails in the end, with a button to try again', async () => {
    const site = mockSite();
    const player = mount();
    await rejection(player.load(await site.put('a.elpx', '', { status: 500 })));
    await site.put('a.elpx', elpx('Hello'));
    const loaded = once(player, 'elpx-load');
    await click(control(player, 'Try again'));
    await loaded;
    expect(visibleText(player)).to.include('Hello');
  });

  it('never mixes two versions of a file', async () => {
    const site = mockSite();
    const version = (seed) => {
      const padding = { data: noise(300_000, seed), stored: true };
      return elpx(
        { pages: [{}, { html: `Version ${seed}${PICTURE}` }] },
        { before: padding, 'content/resources/a.png': PNG, after: padding },
      );
    };
    const player = await play(new URL(await site.put('a.elpx', version(1))));
    await site.put('a.elpx', await bytesOf(version(2)));
    const failed = once(player, 'elpx-error');
    await player.next();
    expect((await failed).detail.error.reason).to.equal('file-changed');
    await click(await until(() => control(player, 'Try again')));
    await until(() => content(player) && pictures(player).length);
    expect(visibleText(player), 'it comes back on the same page').to.include('Version 2');
  });

  it('offers to try again when the worker dies', async () => {
    const live = trackResources();
    const player = await play('Hello');
    live.latestWorker().dispatchEvent(new ErrorEvent('error', { message: 'out of memory' }));
    await click(await until(() => control(player, 'Try again')));
    await until(() => content(player));
    expect(visibleText(player)).to.include('Hello');
  });
});
