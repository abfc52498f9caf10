import { expect } from 'chai';
import fc from 'fast-check';
import { deflateSync, strToU8, zipSync } from 'fflate';
import { BlobSource } from '../../src/archive/blob-source.js';
import { crc32 } from '../../src/archive/crc32.js';
import { ZipArchive } from '../../src/archive/zip-archive.js';
import { readZipDirectory } from '../../src/archive/zip-directory.js';
import { ElpxError } from '../../src/errors.js';
import { defaultLimits } from '../../src/format/limits.js';
import { mutated, rejection } from '../support/checks.js';
import { bytesOf, noise, zip } from '../support/zip.js';

async function open(blob, limits = {}) {
  const source = new BlobSource(blob);
  const all = { ...defaultLimits, ...limits };
  return new ZipArchive(source, (await readZipDirectory(source, all.entries)).entries, all);
}

const text = async (archive, name) => (await archive.blob(name)).text();
const failureOf = async (file, limits) => rejection((await open(zip({ file }), limits)).bytes('file'));

describe('reading a ZIP file', () => {
  it('computes the standard checksum', () => {
    expect(crc32(strToU8('123456789'))).to.equal(0xcbf43926);
    expect(crc32(strToU8('6789'), crc32(strToU8('12345')))).to.equal(0xcbf43926);
  });

  it('reads back whatever another library wrote', async () => {
    const name = fc.array(fc.constantFrom(...'abñ中 %#+()'), { minLength: 1 }).map((letters) => letters.join(''));
    const files = fc.dictionary(name, fc.uint8Array({ maxLength: 400 }), { maxKeys: 5 });
    const property = fc.asyncProperty(files, fc.constantFrom(0, 6), async (given, level) => {
      const archive = await open(new Blob([zipSync(given, { level })]));
      expect(archive.entries.map((entry) => entry.name)).to.deep.equal(Object.keys(given));
      for (const [key, data] of Object.entries(given)) expect(await archive.bytes(key)).to.deep.equal(data);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  for (const options of [{ zip64: true }, { descriptors: true }, { comment: 'x'.repeat(65_535) }]) {
    it(`handles ${Object.keys(options)}`, async () => {
      const archive = await open(zip({ a: 'first', 'b/c': { data: 'second', stored: true }, empty: '' }, options));
      expect([await text(archive, 'a'), await text(archive, 'b/c'), await text(archive, 'empty')]).to.deep.equal([
        'first',
        'second',
        '',
      ]);
    });
  }

  it('tolerates stray bytes before and after the archive', async () => {
    expect(await text(await open(new Blob(['\n\n', zip({ a: 'first' }), '\r\n'])), 'a')).to.equal('first');
  });

  it('reads an entry with spare bytes after its data', async () => {
    const packed = Uint8Array.of(...deflateSync(strToU8('first')), 0, 0, 0);
    expect(await text(await open(zip({ a: { data: 'first', packed } })), 'a')).to.equal('first');
  });

  it('streams a large entry and reports progress', async () => {
    const data = noise(3 << 20);
    const seen = [];
    const blob = await (await open(zip({ big: data }))).blob('big', (loaded, total) => seen.push(loaded / total));
    expect(crc32(await bytesOf(blob))).to.equal(crc32(data));
    expect(seen.length).to.be.above(1);
    expect(seen.at(-1)).to.equal(1);
  });

  it('evens out names, and sets aside those that lead out', async () => {
    const names = {
      'a\\b.png': '',
      './c//d': '',
      'folder/': '',
      '../up': '',
      'x/../../up': '',
      'C:\\x.txt': '',
      'd:x.txt': '',
      '\\\\?\\C:\\x.txt': '',
      'notes/A: first.txt': '',
    };
    const { entries, unsafeNames } = await readZipDirectory(new BlobSource(zip(names)), 10);
    expect(entries.map(({ name }) => name)).to.deep.equal(['a/b.png', 'c/d', 'notes/A: first.txt']);
    expect(unsafeNames).to.deep.equal(['../up', 'x/../../up', 'C:\\x.txt', 'd:x.txt', '\\\\?\\C:\\x.txt']);
  });

  it('names each kind of damage', async () => {
    expect(await failureOf({ data: 'abc', crc: 1 })).to.include({ code: 'corrupt', reason: 'bad-checksum' });
    expect(await failureOf({ data: 'abc', crc: 1, stored: true })).to.include({ reason: 'bad-checksum' });
    expect(await failureOf({ data: 'abc', packed: Uint8Array.of(255, 255, 255) })).to.include({ reason: 'bad-entry' });
    expect(await failureOf({ data: 'abc', flags: 1 })).to.include({ code: 'unsupported', reason: 'encrypted' });
    expect((await failureOf({ data: 'abc', method: 14 })).message).to.include('compression method (14)');
  });

  it('stops unpacking an entry that is larger than it says', async () => {
    const packed = deflateSync(new Uint8Array(30 << 20));
    for (const size of [10, 2 << 20]) {
      let most = 0;
      const archive = await open(zip({ file: { packed, size, crc: 0 } }));
      expect(await rejection(archive.blob('file', (loaded) => (most = loaded)))).to.include({ code: 'corrupt' });
      expect(most).to.be.at.most(size);
    }
  });

  it('enforces the limits on entries and on ratio, and names them', async () => {
    expect((await rejection(open(zip({ a: '', b: '', c: '' }), { entries: 2 }))).message).to.include(
      'limit of 2 (entries)',
    );
    expect(await failureOf({ data: 'abc', size: 65 << 20 })).to.include({
      code: 'too-large',
      reason: 'ratio-too-high',
    });
  });

  it('ends every mutation of an archive in a result or an ElpxError', async () => {
    for (const options of [{}, { zip64: true }]) {
      const original = await bytesOf(zip({ 'a.txt': 'words '.repeat(40), b: { data: 'kept', stored: true } }, options));
      const property = fc.asyncProperty(mutated(original), async (bytes) => {
        try {
          const archive = await open(new Blob([bytes]));
          for (const { name } of archive.entries) await archive.bytes(name);
        } catch (error) {
          expect(error).to.be.instanceOf(ElpxError);
        }
      });
      await fc.assert(property, { seed: 2, numRuns: 150 });
    }
  });
});
