import { expect } from 'chai';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { BlobSource } from '../../src/archive/blob-source.js';
import { ZipArchive } from '../../src/archive/zip-archive.js';
import { readZipDirectory } from '../../src/archive/zip-directory.js';
import { EntryCopier, packBlob, packBytes } from '../../src/archive/zip-parts.js';
import { ZipWriter } from '../../src/archive/zip-writer.js';
import { defaultLimits } from '../../src/format/limits.js';
import { rejection } from '../support/checks.js';
import { bytesOf, zip } from '../support/zip.js';

async function archiveOf(blob) {
  const source = new BlobSource(blob);
  return new ZipArchive(source, (await readZipDirectory(source, Infinity)).entries, defaultLimits);
}

describe('writing a ZIP file', () => {
  it('gives back any files, to our reader and to another, with 32-bit or 64-bit records', async () => {
    const name = fc
      .array(fc.constantFrom('a', 'ñ', '中', ' x', '%', '#', '😀'), { minLength: 1 })
      .map((parts) => `d/${parts.join('')}`);
    const files = fc.dictionary(name, fc.uint8Array({ maxLength: 300, max: 3, size: 'max' }), {
      minKeys: 1,
      maxKeys: 5,
    });
    const property = fc.asyncProperty(files, fc.constantFrom(undefined, 0, 150), async (contents, zip64From) => {
      const writer = new ZipWriter(zip64From);
      for (const [entry, bytes] of Object.entries(contents)) writer.add(entry, packBytes(bytes));
      const blob = writer.finish();
      const archive = await archiveOf(blob);
      for (const [entry, bytes] of Object.entries(contents)) expect(await archive.bytes(entry)).to.eql(bytes);
      // fflate reads a ZIP64 field only when it holds all three values.
      if (zip64From !== 150) expect(unzipSync(await bytesOf(blob))).to.eql({ ...contents });
    });
    await fc.assert(property, { seed: 5, numRuns: 40 });
  });

  it('counts more than 65,535 files', async () => {
    const writer = new ZipWriter();
    const empty = packBytes(new Uint8Array());
    for (let at = 0; at < 66_000; at++) writer.add(`f${at}`, empty);
    expect(Object.keys(unzipSync(await bytesOf(writer.finish())))).to.have.length(66_000);
  });

  it('stores media and deflates text', async () => {
    const zeros = new Blob([new Uint8Array(5000)]);
    expect(await packBlob('film.MP4', zeros)).to.include({ method: 0, data: zeros });
    expect(await packBlob('notes.txt', zeros)).to.include({ method: 8, size: 5000 });
  });

  it('copies an entry as it is packed, whatever its header looked like', async () => {
    const copier = new EntryCopier(await archiveOf(zip({ a: 'abc'.repeat(99) }, { descriptors: true, zip64: true })));
    const writer = new ZipWriter();
    writer.add('b', await copier.copy('a'));
    expect(await (await (await archiveOf(writer.finish())).blob('b')).text()).to.equal('abc'.repeat(99));
  });

  it('refuses to copy what could not be read back', async () => {
    const copier = new EntryCopier(await archiveOf(zip({ a: { data: 'x', flags: 1 }, b: { data: 'x', method: 12 } })));
    expect((await rejection(copier.copy('a'))).reason).to.equal('encrypted');
    expect((await rejection(copier.copy('b'))).reason).to.equal('compression');
  });
});
