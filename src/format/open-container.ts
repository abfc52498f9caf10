import { type Bytes, type ByteSource, isWebPage } from '../archive/archive.js';
import { BlobSource } from '../archive/blob-source.js';
import { crc32 } from '../archive/crc32.js';
import { identityOf } from '../archive/identity.js';
import { ZipArchive } from '../archive/zip-archive.js';
import { readZipDirectory, type ZipEntry } from '../archive/zip-directory.js';
import { ElpxError } from '../errors.js';
import { type Report, warning } from './diagnostics.js';
import { LAYOUT, LITTER } from './layout-names.js';
import type { Limits } from './limits.js';
import type { LocatedPackage } from './locate-content.js';

export interface Container {
  readonly xml: Bytes;
  /** Of the outermost file: see `identityOf`. */
  readonly identity: string;
  /** Absent when the source was `content.xml` alone. */
  readonly archive?: ZipArchive;
  readonly xmlName?: string;
}

export const SNIFF_BYTES = 2048;

/** Throws for what can be no package: an empty file or a web page. */
export function kindOf(start: Bytes): 'zip' | 'xml' | 'unknown' {
  if (!start.length) throw new ElpxError('empty-file');
  // Only ASCII matters here, so the zeroes of UTF-16 and any byte order mark are simply left out.
  const text = String.fromCharCode(...start.filter((byte) => byte && byte < 128));
  // eslint-disable-next-line no-control-regex -- the ZIP signature, perhaps after a server's stray output
  if (/^PK(\x05\x06|\x07\x08|$)|PK\x03\x04/.test(text)) return 'zip';
  if (/^\s*</.test(text) && /<(\w+:)?(ode|instance|dictionary)[\s>/]/.test(text)) return 'xml';
  if (isWebPage(text)) throw new ElpxError('web-page');
  if (/^\s*<(\?xml|!--)/.test(text)) return 'xml';
  return 'unknown';
}

/** The package, if it lies at the root under the names that eXeLearning gives. */
function asWritten(entries: ZipEntry[]): LocatedPackage | undefined {
  if (entries.some(({ name }) => /[A-Z]/.test(LAYOUT.exec(name)?.[0] ?? ''))) return undefined;
  const contentName = ['content.xml', 'contentv3.xml'].find((wanted) => entries.some(({ name }) => name === wanted));
  return contentName ? { entries, contentName, unsafeNames: [] } : undefined;
}

/** Tells by content, never by name, what a file is, and reads its `content.xml`. */
export async function openContainer(
  source: ByteSource,
  limits: Limits,
  report: Report,
  nested = false,
): Promise<Container> {
  const checkSize = (size: number): void => {
    if (size > limits.xmlBytes) throw new ElpxError('xml-too-large', { limit: limits.xmlBytes });
  };
  const kind = kindOf(await source.read(0, SNIFF_BYTES));
  if (kind === 'xml') {
    checkSize(source.size);
    const xml = await source.read(0, source.size);
    return { xml, identity: identityOf([{ name: '', size: xml.length, crc: crc32(xml) }]) };
  }

  // A self-extracting archive, and the last part of a split one, show what they are only at their end.
  const { entries, unsafeNames } = await readZipDirectory(source, limits.entries).catch((error: ElpxError) => {
    throw kind === 'unknown' && error.code === 'corrupt' ? new ElpxError('unknown-file') : error;
  });
  const identity = identityOf(entries);
  const files = entries.filter(({ name }) => !LITTER.test(name));
  const located =
    asWritten(files) ?? (await (await import('./locate-content.js')).locateContent(source, files, limits, nested));
  for (const entry of [...unsafeNames, ...(located instanceof Blob ? [] : located.unsafeNames)])
    report(warning('unsafe-name', `“${entry}” points outside the package, and is ignored.`, { entry }));
  if (located instanceof Blob)
    return { ...(await openContainer(new BlobSource(located), limits, report, true)), identity };
  checkSize(located.entries.findLast(({ name }) => name === located.contentName)!.size);
  // content.xml has a limit of its own, and is repetitive enough to pass any ratio.
  const xml = await new ZipArchive(source, located.entries, { ...limits, ratio: Infinity }).bytes(located.contentName);
  const named = located.entries.some(({ nameBytes }) => nameBytes)
    ? (await import('./entry-names.js')).withCitedNames(located.entries, xml)
    : located.entries;
  const archive = new ZipArchive(source, named, limits);
  if (archive.entries.length < named.length) (await import('./entry-names.js')).reportRepeats(named, report);
  return { xml, identity, xmlName: located.contentName, archive };
}
