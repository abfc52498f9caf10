import { expect } from 'chai';
import fc from 'fast-check';
import { openPackage } from '../../src/core.js';
import { AssetResolver } from '../../src/format/asset-resolver.js';
import { editionFiles } from '../../src/format/edition-files.js';
import { editionOf } from '../../src/format/edition.js';
import { rejection } from '../support/checks.js';
import { contentXml, elpx, PNG } from '../support/fixtures.js';
import { bytesOf, zip } from '../support/zip.js';

const open = (...names) => openPackage(elpx('', Object.fromEntries(names.map((name) => [name, name]))));
const R = 'content/resources/';

describe('finding the file that a reference means', () => {
  const spellings = [
    [`{{context_path}}/${R}a.png`, `${R}a.png`],
    ['{{context_path}}/ID1/a.png', `${R}ID1/a.png`],
    ['{{context_path}}/ID1//a.png', `${R}ID1/a.png`],
    ['{{context_path}}\\ID1\\a.png', `${R}ID1/a.png`],
    ['%7B%7Bcontext_path%7D%7D/ID1/a.png', `${R}ID1/a.png`],
    ['http://localhost:41309/{{context_path}}/ID1/a.png', `${R}ID1/a.png`],
    ['files/tmp/2025/06/01/ID0/ID1/a.png', `${R}ID1/a.png`],
    ['asset://9ff86bef-a9ec-dc90-2eed-955996ea0458/ID1/a.png', `${R}ID1/a.png`],
    [`../${R}ID1/a.png?v=2#top`, `${R}ID1/a.png`],
    ['{{context_path}}/ID1/A.PNG', `${R}ID1/a.png`],
    ['{{context_path}}/ni%C3%B1o%201.png', `${R}niño 1.png`],
    ['{{context_path}}/león.png', `${R}leo\u0301n.png`],
    ['{{context_path}}/custom/my_upload.png', 'custom/my upload.png'],
    ['resources/old.png', 'old.png'],
    ['{{context_path}}/screenshot.png', `${R}screenshot.png`],
    ['{{context_path}}/moved/only.png', `${R}elsewhere/only.png`],
  ];
  for (const [reference, name] of spellings) {
    it(reference, async () => {
      const opened = await open(name, `${R}ID2/a.png`, 'screenshot.png', 'theme/img/only.png');
      expect(await opened.resolve(reference)).to.equal(name);
    });
  }

  it('finds any name, written literally or percent-encoded', async () => {
    const name = fc
      .array(fc.constantFrom(...'añ中 %#+?()[]&'), { minLength: 1 })
      .map((letters) => `x${letters.join('')}.pdf`);
    const property = fc.asyncProperty(name, async (given) => {
      const opened = await open(R + given, `${R}x`);
      for (const spelling of [given, encodeURIComponent(given)])
        expect(await opened.resolve(`{{context_path}}/${spelling}`)).to.equal(R + given);
    });
    await fc.assert(property, { seed: 7, numRuns: 40 });
  });

  it('prefers an exact match, and does not guess between different files', async () => {
    const opened = await open('custom/a b.png', 'custom/a_b.png', `${R}1/x.png`, `${R}2/x.png`, 'theme/icons/y.png');
    expect(await opened.resolve('custom/a_b.png')).to.equal('custom/a_b.png');
    expect(await opened.resolve('{{context_path}}/3/x.png')).to.equal(undefined);
    expect(await opened.resolve('{{context_path}}/y.png')).to.equal(undefined);
  });

  describe('when only a namesake exists', () => {
    const picture = (path) => `<img src="{{context_path}}/${path}">`;
    const course = (...idevices) => ({ pages: [{ idevices }] });
    const resolve = async (given, path, files = { [`${R}B/1.png`]: 'b' }) =>
      (await openPackage(elpx(given, files))).resolve(`{{context_path}}/${path}`);

    it('does not take a file that another iDevice uses as its own, however either is named', async () => {
      const owners = [
        { html: picture(`${R}B/1.png`) },
        { html: picture('B//1.PNG') },
        { json: { img_0: { img: 'files/tmp/2025/06/01/X/B/1.png' } } },
        { html: '<p style="background:url({{context_path}}/B/1.png)">' },
        { id: 'B' },
      ];
      for (const owner of owners) {
        for (const path of ['A/1.png', `${R}A/1.png`, '1.png', ...(owner.id ? [] : ['old/B/1.png'])])
          expect(await resolve(course({ html: picture(path) }, owner), path), path).to.equal(undefined);
      }
    });

    it('takes a file that nobody uses', async () => {
      expect(await resolve(course({ html: picture('A/1.png') }), 'A/1.png')).to.equal(`${R}B/1.png`);
    });

    it('takes the iDevice’s own file, even among different ones', async () => {
      const files = { [`${R}B/1.png`]: 'b', [`${R}C/1.png`]: 'c' };
      const stale = { id: 'copy', html: picture('C/1.png'), json: { img: '{{context_path}}/A/1.png' } };
      for (const path of ['A/1.png', 'copy/1.png'])
        expect(await resolve(course({ html: picture('B/1.png') }, stale), path, files)).to.equal(`${R}C/1.png`);
    });

    it('takes none when asked to be exact, but still reads a respelled path and a hash', async () => {
      const opened = await openPackage(elpx('', { [`${R}B/1.png`]: 'abc' }));
      const files = editionFiles(editionOf(opened), opened, { exact: true });
      expect(await files.resolve('{{context_path}}/A/1.png')).to.equal(undefined);
      expect(await files.resolve('{{context_path}}/b/1.PNG')).to.equal(`${R}B/1.png`);
      expect(await files.resolve('asset://ba7816bf-8f01-cfea-4141-40de5dae2223.png')).to.equal(`${R}B/1.png`);
    });

    it('never gives one iDevice the picture of another', async () => {
      const idevice = fc.record({ name: fc.constantFrom('1.png', '2.png'), isPresent: fc.boolean() });
      const property = fc.asyncProperty(fc.array(idevice, { minLength: 1, maxLength: 6 }), async (idevices) => {
        const paths = idevices.map(({ name }, at) => `${R}folder${at}/${name}`);
        const files = Object.fromEntries(paths.filter((_, at) => idevices[at].isPresent).map((path) => [path, 'x']));
        const opened = await openPackage(elpx(course(...paths.map((path) => ({ html: picture(path) }))), files));
        for (const path of paths)
          expect(await opened.resolve(`{{context_path}}/${path}`)).to.equal(path in files ? path : undefined);
      });
      await fc.assert(property, { seed: 11, numRuns: 40 });
    });
  });

  it('reads a stylesheet’s references from its own folder', async () => {
    const opened = await open('theme/img/a.png', `${R}img/a.png`, 'libs/b.png', `${R}c.png`);
    expect(await opened.resolve('img/a.png', 'theme/style.css')).to.equal('theme/img/a.png');
    expect(await opened.resolve('../libs/b.png?#x', 'theme/style.css')).to.equal('libs/b.png');
    expect(await opened.resolve('img/c.png', 'theme/style.css')).to.equal(undefined);
  });

  it('matches an asset:// hash by content', async () => {
    const opened = await openPackage(elpx('', { [`${R}other.png`]: 'x', [`${R}photo.png`]: 'abc' }));
    expect(await opened.resolve('asset://ba7816bf-8f01-cfea-4141-40de5dae2223.png')).to.equal(`${R}photo.png`);
  });

  it('hashes a file again when the network failed to bring it', async () => {
    const replies = [() => Promise.reject({ code: 'network' }), () => Promise.resolve(new Blob(['abc']))];
    const resolver = new AssetResolver({ entries: [{ name: `${R}a.png`, size: 3 }], blob: () => replies.shift()() });
    const reference = 'asset://ba7816bf-8f01-cfea-4141-40de5dae2223.png';
    expect((await rejection(resolver.resolve(reference))).code).to.equal('network');
    expect(await resolver.resolve(reference)).to.equal(`${R}a.png`);
  });

  it('gives files only types that never run, by name or else by content', async () => {
    const opened = await openPackage(elpx('', { 'a.html': '<p>', 'a.svg': '<svg/>', 'a.PNG': '<html>', bare: PNG }));
    const types = await Promise.all(
      ['a.html', 'a.svg', 'a.PNG', 'bare'].map(async (name) => (await opened.read(name)).type),
    );
    expect(types).to.deep.equal(['application/octet-stream', 'application/octet-stream', 'image/png', 'image/png']);
  });
});

describe('finding the package in a ZIP file', () => {
  const xml = contentXml({ pages: [{}] });

  it('looks inside folders and a single inner package, past an archiver’s litter', async () => {
    const nested = {
      '__MACOSX/a/._content.xml': '',
      'Thumbs.db': '',
      'a/b/Content.XML': xml,
      'a/b/x.png': '',
      'a/b/c/content.xml': '',
    };
    for (const blob of [zip(nested), zip({ 'notes.txt': '', 'in/unit.elpx': await bytesOf(zip(nested)) })]) {
      expect(await (await openPackage(blob)).resolve('x.png')).to.equal('x.png');
    }
  });

  it('says what else a ZIP file is', async () => {
    const reasonFor = async (files) => (await rejection(openPackage(zip(files)))).reason;
    expect(await reasonFor({})).to.equal('no-content');
    expect(await reasonFor({ 'a.elpx': '', 'b.elpx': '' })).to.equal('several-packages');
    expect(await reasonFor({ 'a/content.xml': xml, 'b/content.xml': xml })).to.equal('several-packages');
    expect(await reasonFor({ 'content.data': '' })).to.equal('binary-project');
    expect(await reasonFor({ 'index.html': '', 'libs/common.js': '' })).to.equal('website-export');
  });
});
