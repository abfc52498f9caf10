import type { Archive, ByteSource, Entry, ProgressListener } from '../archive/archive.js';
import { BlobSource } from '../archive/blob-source.js';
import type { HttpClient } from '../archive/http.js';
import { type OpenedUrl, openUrl } from '../archive/open-url.js';
import { ZipArchive } from '../archive/zip-archive.js';
import { asUtf8 } from '../archive/zip-directory.js';
import { ElpxError, toElpxError } from '../errors.js';
import { AssetResolver } from './asset-resolver.js';
import type { Diagnostic, Report } from './diagnostics.js';
import { defaultLimits, type Limits } from './limits.js';
import { withSafeType } from './media-types.js';
import type { Project } from './model.js';
import { type Container, openContainer } from './open-container.js';
import type { PackageFiles } from './package-files.js';
import { readProject } from './read-project.js';
import { scanXml } from './scan-xml.js';
import { rootNameOf } from './xml.js';

/** A package or a bare `content.xml`: its bytes, or its address. */
export type PackageSource = Blob | ArrayBuffer | Uint8Array | URL | string;

export interface OpenOptions {
  readonly limits?: Partial<Limits>;
  readonly credentials?: RequestCredentials;
  readonly signal?: AbortSignal;
  /** Called while a server that cannot send ranges sends the whole file. */
  readonly onProgress?: ProgressListener;
}

export interface ElpxPackage extends PackageFiles {
  readonly project: Project;
  /** The repairs made while reading. */
  readonly diagnostics: readonly Diagnostic[];
}

/** What the worker needs besides the public face of a package. */
export interface OpenedPackage extends ElpxPackage {
  readonly archive: Archive;
  /** The file that was opened. */
  readonly file: ByteSource;
  /** Present when the source was an address. */
  readonly http?: HttpClient;
  readonly identity: string;
  readonly limits: Limits;
  /** The address of a served folder. */
  readonly folder?: string;
  readonly zipped: boolean;
  readonly sourceSize: number;
}

function publicEntries({ entries }: Archive): Entry[] | undefined {
  return entries?.map(({ name, size, crc }) => ({ name, size, crc }));
}

async function bytesOf(
  source: PackageSource,
  options: OpenOptions,
  { timeout }: Limits,
): Promise<Partial<OpenedUrl> & { source: ByteSource }> {
  if (typeof source === 'string' || source instanceof URL)
    return openUrl(String(source), options, timeout, options.onProgress);
  return { source: new BlobSource(source instanceof Blob ? source : new Blob([source as BlobPart])) };
}

async function readContent(
  { xml, xmlName = 'content.xml', archive }: Container,
  limits: Limits,
  report: Report,
): Promise<{ project: Project; archive?: Archive }> {
  const context = { name: xmlName, limits, report };
  // UTF-16 may pass for UTF-8, but for its zeroes. The rules for other encodings are seldom needed.
  const utf8 = xml[0] && xml[1] ? asUtf8(xml) : undefined;
  const text = utf8 ?? (await import('./xml.js')).decodeXml(xml, context);
  if (!/^(instance|dictionary)$/.test(rootNameOf(text) ?? '')) {
    const root = scanXml(text, limits) ?? (await import('./parse-xml.js')).parseXmlText(text, context);
    return { project: readProject(root, report), archive };
  }

  const { readLegacy } = await import('../legacy/read-legacy.js');
  const { project, moved } = await readLegacy(text, context, archive?.entries);
  return { project, archive: archive && new ZipArchive(archive.source, moved, limits) };
}

/** Reads the directory and `content.xml`, and nothing else until it is asked for. Fails only with an `ElpxError`. */
export async function openPackage(input: PackageSource, options: OpenOptions = {}): Promise<OpenedPackage> {
  try {
    const limits = { ...defaultLimits, ...options.limits };
    const diagnostics: Diagnostic[] = [];
    const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
    const { source, location, http } = await bytesOf(input, options, limits);
    const found = await openContainer(source, limits, report);
    const container = await readContent(found, limits, report);
    const { project } = container;
    if (options.signal?.aborted) throw new ElpxError('aborted');

    const zipped = container.archive !== undefined;
    const folder = !zipped && location && /^https?:/i.test(location) ? location : undefined;
    const archive =
      container.archive ??
      (folder
        ? await (await import('./open-folder.js')).openFolder(folder, http!)
        : new ZipArchive(source, [], limits));
    const resolver = new AssetResolver(archive, project);
    return {
      project,
      diagnostics,
      entries: publicEntries(archive),
      resolve: (reference, base) => resolver.resolve(reference, base),
      read: async (name, onProgress) => withSafeType(name, await archive.blob(name, onProgress)),
      archive,
      file: source,
      http,
      pageBytes: source.size + limits.pageGrowth,
      identity: found.identity,
      limits,
      folder,
      zipped,
      sourceSize: source.size,
    };
  } catch (error) {
    throw toElpxError(error);
  }
}
