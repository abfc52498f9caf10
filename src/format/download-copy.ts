import type { Bytes, ByteSource, ProgressListener } from '../archive/archive.js';
import { BlobSource } from '../archive/blob-source.js';
import { identityOf } from '../archive/identity.js';
import { ZipArchive } from '../archive/zip-archive.js';
import { readZipDirectory, type ZipEntry } from '../archive/zip-directory.js';
import { ElpxError } from '../errors.js';
import type { Limits } from './limits.js';
import { kindOf, SNIFF_BYTES } from './open-container.js';
import type { OpenedPackage } from './open-package.js';

/** Small entries spend their time waiting for the browser, so several are read at once. */
const PARALLEL_CHECKS = 8;

/** What a fault of the copy's own says about the server. Any other means that it holds another file now. */
function refusalFor({ reason }: ElpxError): ElpxError {
  if (reason === 'web-page') return new ElpxError('login-required');
  const isDamage = ['empty-file', 'cut-short', 'bad-directory'].includes(reason);
  return new ElpxError(isDamage ? 'bad-download' : 'file-changed');
}

async function entriesOf(copy: ByteSource, limits: Limits): Promise<ZipEntry[]> {
  const kind = kindOf(await copy.read(0, SNIFF_BYTES));
  const directory = await readZipDirectory(copy, limits.entries).catch((error: ElpxError) => {
    throw kind === 'zip' ? error : new ElpxError('unknown-file');
  });
  return directory.entries;
}

async function drain(chunks: AsyncIterable<Bytes>): Promise<void> {
  for await (const chunk of chunks) void chunk;
}

/** An entry that is encrypted or over a limit is never read, so it counts as whole. */
function isDamaged(archive: ZipArchive, name: string): Promise<boolean> {
  return archive.unpack(name, drain).then(
    () => false,
    (error: ElpxError) => {
      if (error.code === 'network') throw error;
      return error.code === 'corrupt';
    },
  );
}

/** Fails unless a download has the files of the package that was opened, each as whole as it is there. */
async function checkCopy(blob: Blob, { file, identity, limits }: OpenedPackage): Promise<void> {
  const source = new BlobSource(blob);
  const entries = await entriesOf(source, limits).catch((error: ElpxError) => {
    throw refusalFor(error);
  });
  if (identityOf(entries) !== identity) throw new ElpxError('file-changed');

  const copy = new ZipArchive(source, entries, limits);
  const unchecked = [...copy.entries];
  const damaged: string[] = [];
  const checkRest = async (): Promise<void> => {
    for (let entry = unchecked.pop(); entry; entry = unchecked.pop())
      if (await isDamaged(copy, entry.name)) damaged.push(entry.name);
  };
  await Promise.all(Array.from({ length: PARALLEL_CHECKS }, checkRest));
  if (!damaged.length) return;

  // A package may have been published with a damaged picture, and then every true copy has it.
  const opened = new ZipArchive(file, (await readZipDirectory(file, limits.entries)).entries, limits);
  for (const name of damaged) if (!(await isDamaged(opened, name))) throw new ElpxError('bad-download');
}

/** The whole of a package that was opened by ranges from `url`. Anything else that the server sends is refused. */
export async function downloadCopy(url: string, opened: OpenedPackage, onProgress?: ProgressListener): Promise<Blob> {
  const http = opened.http!;
  // A cache may hold an older version, or the bad download that is being tried again.
  const copy = await http.withRetries(async () =>
    http.receive(await http.requestAgain(url, { cache: 'no-store' }), onProgress),
  );
  await checkCopy(copy, opened);
  return copy;
}
