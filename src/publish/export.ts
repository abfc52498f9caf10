import { EntryCopier, packBlob, packBytes, type Packed } from '../archive/zip-parts.js';
import { ZipWriter } from '../archive/zip-writer.js';
import { ElpxError, toElpxError } from '../errors.js';
import { checkStructure } from '../format/check-structure.js';
import type { Diagnostic, Report } from '../format/diagnostics.js';
import { editionFiles } from '../format/edition-files.js';
import type { Edition } from '../format/edition.js';
import { freshId } from '../format/fresh-id.js';
import { writeDtd } from '../format/grammar.js';
import type { Project } from '../format/model.js';
import type { PackageFiles } from '../format/package-files.js';
import { metadataOf } from '../format/settings.js';
import { writeProject } from '../format/write-project.js';
import { assembleSite, type ExportEntry, keptFiles } from './assemble.js';
import { checkContent } from './check-content.js';
import { stemOf } from './file-names.js';
import { type Format, FORMATS } from './formats.js';
import { ENTRY_INDEX, MANIFEST, type RuntimeProvider } from './layout.js';
import { AUDIENCES, type ExportControls, type ExportOptions, type ExportResult, isPassScore } from './options.js';
import { withNodeLinks } from './page-links.js';
import { scormManifest, scormPlayer } from './scorm.js';
import { screenshotOf } from './screenshot.js';
import { withServedFiles } from './served-folder.js';
import { manifestOf } from './site-data.js';
import { planSite } from './site.js';
import type { ExportSource } from './source.js';
import { errorsIn, makeLog } from './validate.js';

export interface ExportContext extends ExportControls {
  /** Absent for a new project. */
  readonly source?: ExportSource;
  readonly runtime: RuntimeProvider;
}

const BREATHE_EVERY_MS = 40;
/** What a generated entry counts for in the progress, its size being unknown until it is made. */
const GENERATED_BYTES = 64 << 10;

/** Every export is a new version of the same project. */
function asNewVersion(project: Project): Project {
  const withId = (resources: Project['resources'], key: string): Project['resources'] => {
    const pair = { key, value: freshId() };
    const replaced = resources.map((resource) => (resource.key === key ? pair : resource));
    return replaced.includes(pair) ? replaced : [...resources, pair];
  };
  const resources = withId(
    project.metadata.id ? project.resources : withId(project.resources, 'odeId'),
    'odeVersionId',
  );
  return { ...project, resources, metadata: metadataOf({ ...project, resources }) };
}

/** Lets a request to cancel be heard, and on a main thread lets the page be drawn. */
function makePause(signal?: AbortSignal): () => Promise<void> {
  let last = Date.now();
  return async () => {
    if (Date.now() - last > BREATHE_EVERY_MS) {
      await new Promise((resolve) => setTimeout(resolve));
      last = Date.now();
    }
    if (signal?.aborted) throw new ElpxError('aborted');
  };
}

function formatOf({ format = 'elpx', audience = 'everyone', passScore }: ExportOptions): Format {
  const refuse = (option: string, value: unknown): ElpxError =>
    new ElpxError('bad-option', { option, value: String(value) });
  if (!Object.hasOwn(FORMATS, format)) throw refuse('format', format);
  if (!AUDIENCES.includes(audience)) throw refuse('audience', audience);
  if (passScore !== undefined && !isPassScore(passScore)) throw refuse('passScore', passScore);
  return FORMATS[format];
}

async function zipped(
  entries: Map<string, ExportEntry>,
  context: ExportContext,
  pause: () => Promise<void>,
): Promise<Blob> {
  const { source, signal, onProgress } = context;
  const copier = source && new EntryCopier(source.archive);
  const weightOf = (content: ExportEntry): number => (typeof content === 'function' ? GENERATED_BYTES : content.size);
  const total = [...entries.values()].reduce((sum, content) => sum + weightOf(content), 0);
  const writer = new ZipWriter();
  let done = 0;
  for (const [name, content] of entries) {
    await pause();
    let reached = 0;
    const onPart = (loaded: number, size = Infinity): void => {
      if (signal?.aborted) throw new ElpxError('aborted');
      reached = Math.max(reached, Math.min(1, loaded / size));
      onProgress?.(done + Math.floor(weightOf(content) * reached), total);
    };
    const from = typeof content === 'object' && 'from' in content ? content.from : content;
    let packed: Packed;
    if (typeof from === 'function') packed = packBytes(new TextEncoder().encode(from()));
    else if (typeof from !== 'string') packed = await packBlob(name, from, onPart);
    else if (copier) packed = await copier.copy(from, onPart);
    else throw new ElpxError('missing-entry', { name });
    writer.add(name, packed);
    done += weightOf(content);
    onProgress?.(done, total);
  }
  await pause();
  return writer.finish();
}

async function addScreenshot(
  entries: Map<string, ExportEntry>,
  chosen: Blob | undefined,
  project: Project,
  files: PackageFiles,
  report: Report,
): Promise<void> {
  const existing = entries.has('screenshot.png')
    ? await files.read('screenshot.png').catch(() => undefined)
    : undefined;
  const pictures = [chosen, existing].filter((picture) => picture !== undefined);
  const screenshot = await screenshotOf(pictures, project, report);
  if (screenshot !== existing) entries.set('screenshot.png', screenshot);
}

/** What is to be exported. In it, a file is in the edition's table or is missing. */
async function prepare(
  given: Edition,
  audience: ExportOptions['audience'],
  source: ExportSource | undefined,
  report: Report,
  pause: () => Promise<void>,
): Promise<{ edition: Edition; files: PackageFiles }> {
  let edition: Edition = { ...given, project: asNewVersion(await withNodeLinks(given.project, source, report)) };
  if (source && !source.entries) edition = await withServedFiles(edition, source, report, pause);
  const listed = source && { ...source, entries: source.entries ?? [] };
  if (audience === 'students') {
    const { studentEdition } = await import('./students/students.js');
    edition = await studentEdition(edition, listed, report, pause);
  }
  return { edition, files: editionFiles(edition, listed) };
}

async function run(given: Edition, options: ExportOptions, context: ExportContext): Promise<ExportResult> {
  const { source, runtime } = context;
  const format = formatOf(options);
  const { report, all } = makeLog();
  const pause = makePause(context.signal);
  await pause();
  checkStructure(given, report);
  const errors = errorsIn(all());
  if (errors) throw new ElpxError('not-exportable', errors);

  const { edition, files } = await prepare(given, options.audience, source, report, pause);
  const { project } = edition;
  await checkContent(project, files, report);
  await pause();

  const site = await planSite(project, format, files, source);
  const { entries, needsManifest = false } = format.scorm
    ? {
        entries: new Map([
          ...keptFiles(site, edition.files, report),
          ...(await scormPlayer(project, format.scorm, options.passScore, runtime)),
        ]),
      }
    : await assembleSite(site, edition.files, runtime, report, pause);
  if (format.screenshot) await addScreenshot(entries, options.screenshot, project, files, report);
  if (!site.hasSource) entries.delete('content.dtd');
  else {
    if (!site.assets.has('content.dtd')) entries.set('content.dtd', writeDtd);
    entries.set('content.xml', () => writeProject(project, report));
  }
  if (needsManifest) entries.set(MANIFEST, () => manifestOf(site, [...entries.keys()]));
  entries.set(ENTRY_INDEX, () => JSON.stringify({ version: 1, files: [...entries.keys()] }));
  if (format.scorm) {
    const manifest = scormManifest(project, format.scorm, [...entries.keys()]);
    entries.set('imsmanifest.xml', () => manifest);
  }

  const name = stemOf(project.metadata.title) + format.ending;
  const file = new File([await zipped(entries, context, pause)], name, { type: format.mediaType });
  return { file, diagnostics: all() };
}

/** Writes an edition as a package. Fails only with an `ElpxError`, and changes nothing that it is given. */
export function exportEdition(edition: Edition, options: ExportOptions, context: ExportContext): Promise<ExportResult> {
  return run(edition, options, context).catch((error: unknown) => Promise.reject(toElpxError(error)));
}

/** What a students' copy of an edition would report of its own choices, found without writing one. */
export async function reviewForStudents(
  edition: Edition,
  source?: ExportSource,
  signal?: AbortSignal,
): Promise<Diagnostic[]> {
  const { report, all } = makeLog();
  await prepare(edition, 'students', source, report, makePause(signal));
  return all();
}
