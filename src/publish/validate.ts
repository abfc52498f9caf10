import type { Bytes } from '../archive/archive.js';
import type { FolderArchive } from '../archive/folder.js';
import { download } from '../archive/http.js';
import { ZipArchive } from '../archive/zip-archive.js';
import { ElpxError } from '../errors.js';
import { checkStructure } from '../format/check-structure.js';
import { checkXml } from '../format/check-xml.js';
import { type Diagnostic, type Report, warning } from '../format/diagnostics.js';
import { editionFiles } from '../format/edition-files.js';
import type { Edition } from '../format/edition.js';
import { idevicesIn } from '../format/model.js';
import type { OpenedPackage } from '../format/open-package.js';
import { readXml } from '../format/parse-xml.js';
import { canonicalType } from '../idevices/catalogue.js';
import { checkContent } from './check-content.js';
import { BASE_CSS, ENTRY_INDEX } from './layout.js';
import { withNodeLinks } from './page-links.js';
import type { ExportSource } from './source.js';

/** The repairs made in reading that the published rules do not allow. */
const FORBIDDEN_REPAIR =
  /^(duplicate-id|missing-id|orphan-page|page-cycle|wrong-encoding|stray-characters|unsafe-name)$/;
const EXPECTED_ENTRIES = [
  ...['content.dtd', 'index.html', 'screenshot.png', BASE_CSS],
  ...['config.xml', 'style.css', 'style.js'].map((name) => `theme/${name}`),
];
const EXPECTED_LIBRARIES = ['jquery/jquery.min.js', 'bootstrap/bootstrap.bundle.min.js', 'common.js', 'exe_export.js'];

/** Gathers diagnostics, leaving out repeats. */
export function makeLog(): { report: Report; all: () => Diagnostic[] } {
  const log = new Map<string, Diagnostic>();
  return { report: (diagnostic) => void log.set(JSON.stringify(diagnostic), diagnostic), all: () => [...log.values()] };
}

/** The first error and how many there are, as the values of a failure's sentence. */
export function errorsIn(diagnostics: readonly Diagnostic[]): { problem: string; count: number } | undefined {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return errors[0] && { problem: errors[0].message, count: errors.length };
}

/** `content.xml` is not kept once it has been read. */
async function xmlOf({ archive, folder, zipped }: OpenedPackage): Promise<Bytes | undefined> {
  if (folder) return new Uint8Array(await (await download(folder, (archive as FolderArchive).options)).arrayBuffer());
  if (!('source' in archive)) return undefined;
  const { source, entries, limits } = archive as ZipArchive;
  if (!zipped) return source.read(0, source.size);
  const name = entries.find((entry) => /^content\.xml$/i.test(entry.name))?.name;
  return name ? new ZipArchive(source, entries, { ...limits, ratio: Infinity }).bytes(name) : undefined;
}

/** False for a 2.x project, to which the other rules of the container do not apply. */
async function checkAsFound(opened: OpenedPackage, report: Report): Promise<boolean> {
  const xml = await xmlOf(opened);
  const root = xml && readXml(xml, opened.limits, () => undefined);
  const isCurrent = root !== undefined && /(^|:)ode$/.test(root.name);
  if (isCurrent) checkXml(root, report);
  else report({ code: 'old-format', severity: 'error', message: 'This is an eXeLearning 2 project.', location: {} });
  for (const repair of opened.diagnostics)
    report(FORBIDDEN_REPAIR.test(repair.code) ? { ...repair, severity: 'error' } : repair);
  return isCurrent;
}

/** eXeLearning imports a package that has nothing but `content.xml`, so what else is absent is only a warning. */
async function checkContainer({ archive, project }: OpenedPackage, report: Report): Promise<void> {
  const expect = async (code: string, entries: readonly string[]): Promise<void> => {
    for (const entry of entries)
      if (!(await archive.has(entry))) report(warning(code, `The package has no ${entry}.`, { entry }));
  };
  await expect('missing-entry', EXPECTED_ENTRIES);
  // Our own exports need none of eXeLearning's scripts.
  if (await archive.has(ENTRY_INDEX)) return;
  const types = idevicesIn(project.pages).map(({ type }) => canonicalType(type));
  await expect('missing-library', [
    ...EXPECTED_LIBRARIES.map((name) => `libs/${name}`),
    ...[...new Set(types)].map((type) => `idevices/${type}/${type}.js`),
  ]);
}

/** The problems of a file as it was found: its container, the shape of its XML, and its content. */
export async function validatePackage(opened: OpenedPackage): Promise<Diagnostic[]> {
  const { report, all } = makeLog();
  const isCurrent = await checkAsFound(opened, report);
  if (isCurrent && (opened.zipped || opened.folder)) await checkContainer(opened, report);
  await checkContent(await withNodeLinks(opened.project, opened), opened, report);
  return all();
}

/** The problems of a package being edited. Its container and XML do not exist yet, and the export gets them right. */
export async function validateEdition(edition: Edition, source?: ExportSource): Promise<Diagnostic[]> {
  const { report, all } = makeLog();
  checkStructure(edition, report);
  await checkContent(await withNodeLinks(edition.project, source), editionFiles(edition, source), report);
  return all();
}

/** Fails if `validatePackage` would find an error. */
export async function refuseInvalid(opened: OpenedPackage): Promise<void> {
  const { report, all } = makeLog();
  await checkAsFound(opened, report);
  const errors = errorsIn(all());
  if (errors) throw new ElpxError('breaks-rules', errors);
}
