import { expect } from 'chai';
import { PackageService } from '../../src/worker/service.js';
import { rejection } from '../support/checks.js';
import { ADDRESS, fakeServer, loginPage, served, status } from '../support/fake-server.js';
import { contentXml, PNG } from '../support/fixtures.js';
import { bytesOf, noise, zip } from '../support/zip.js';

const quiet = () => undefined;
const FILES = {
  'film.mp4': { data: noise(300_000), stored: true },
  'a.png': PNG,
  'content.xml': contentXml({ pages: [{}] }),
};
const identityOf = async (blob) => (await new PackageService().open(quiet, blob, {})).identity;

describe('a package’s identity', () => {
  it('depends on its files, not on how they were zipped', async () => {
    const identity = await identityOf(zip(FILES));
    const reversed = Object.fromEntries(Object.entries(FILES).reverse());
    expect(await identityOf(zip(reversed, { zip64: true, comment: 'again' }))).to.equal(identity);
    expect(await identityOf(zip({ ...FILES, 'film.mp4': noise(300_000) }))).to.equal(identity);
    expect(await identityOf(zip({ ...FILES, 'film.mp4': noise(300_000, 2) }))).not.to.equal(identity);
    expect(await identityOf(zip({ ...FILES, empty: '' }))).not.to.equal(identity);
  });

  it('tells one bare content.xml from another', async () => {
    const [first, second] = ['One', 'Two'].map((html) => new Blob([contentXml({ pages: [{ html }] })]));
    expect(await identityOf(first)).to.equal(await identityOf(first.slice()));
    expect(await identityOf(first)).not.to.equal(await identityOf(second));
  });

  it('stays as drafts have stored it', async () => {
    const xml = '<ode><odeNavStructures><odeNavStructure/></odeNavStructures></ode>';
    expect(await identityOf(zip({ 'content.xml': xml, 'año.txt': 'a' }))).to.equal('1-2-2473455773');
  });
});

describe('the copy of a package that was opened by ranges', () => {
  const server = fakeServer();
  async function copyFrom(download, files = FILES) {
    const bytes = await bytesOf(zip(files));
    server.answer = async (request) => (request.range ? served(bytes, request) : download(bytes.slice()));
    const service = new PackageService();
    await service.open(quiet, ADDRESS, {});
    return service.original(quiet);
  }

  it('is given when it is the same package, even zipped anew', async () => {
    expect((await copyFrom((bytes) => new Response(bytes))).size).to.equal(zip(FILES).size);
    const again = zip(FILES, { descriptors: true });
    expect((await copyFrom(() => new Response(again))).size).to.equal(again.size);
  });

  it('may share the damage that the package was published with', async () => {
    const files = { ...FILES, 'a.png': { data: PNG, crc: 1 } };
    expect((await copyFrom((bytes) => new Response(bytes), files)).size).to.equal(zip(files).size);
  });

  for (const [name, download, reason] of [
    ['a login page', () => loginPage(), 'login-required'],
    ['refused', () => status(403), 'address-expired'],
    ['another package', () => new Response(zip({ ...FILES, 'a.png': 'other' })), 'file-changed'],
    ['a picture', () => new Response(PNG), 'file-changed'],
    ['nothing', () => new Response(''), 'bad-download'],
    ['half of it', (bytes) => new Response(bytes.subarray(0, 150_000)), 'bad-download'],
    ['damaged in the middle', (bytes) => new Response(bytes.fill(0, 150_000, 150_004)), 'bad-download'],
  ]) {
    it(`is refused when it is ${name}`, async () => {
      expect(await rejection(copyFrom(download))).to.include({ code: 'network', reason });
    });
  }
});
