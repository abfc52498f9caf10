/**
 * The worker's side of validating and exporting. The runtime that an export ships is loaded by the page, whose
 * bundler and policy know how: the page starts the export, asks which parts it wants, and supplies them.
 */
import type { ProgressListener } from '../archive/archive.js';
import type { Edition } from '../format/edition.js';
import type { Page, Project } from '../format/model.js';
import type { OpenedPackage } from '../format/open-package.js';
import type { RuntimeFiles, RuntimePart } from '../publish/layout.js';
import type { ExportOptions } from '../publish/options.js';
import { refuseInvalid, validateEdition } from '../publish/validate.js';

export type ExportStep =
  | { readonly step: 'export'; readonly edition: Edition; readonly options: ExportOptions }
  | { readonly step: 'supply'; readonly files: RuntimeFiles }
  | { readonly step: 'wanted' | 'end' };

/** See `validate-in-worker.ts`. */
type SentProject = Omit<Project, 'pages'> & { readonly pages: readonly (Page | number)[] };

export type PublishRequest =
  | { readonly step: 'refuse-invalid' }
  | { readonly step: 'validate'; readonly project: SentProject; readonly files: Edition['files'] }
  | { readonly step: 'review'; readonly edition: Edition }
  | (ExportStep & { readonly job: number });

class Awaited<T> {
  resolve!: (value: T) => void;
  readonly promise = new Promise<T>((resolve) => (this.resolve = resolve));
}

class Job {
  readonly ending = new AbortController();
  readonly wanted = new Awaited<readonly RuntimePart[]>();
  readonly supplied = new Awaited<RuntimeFiles>();

  end(): void {
    this.ending.abort();
    this.wanted.resolve([]);
    this.supplied.resolve({});
  }
}

const jobs = new Map<number, Job>();
/** By the signal of each service, since several share this module on a main thread. */
const heldPages = new WeakMap<AbortSignal, readonly Page[]>();

export async function publish(
  request: PublishRequest,
  source: OpenedPackage | undefined,
  onProgress: ProgressListener,
  closing: AbortSignal,
): Promise<unknown> {
  if (request.step === 'refuse-invalid') return refuseInvalid(source!);
  if (request.step === 'review')
    return (await import('../publish/export.js')).reviewForStudents(request.edition, source, closing);
  if (request.step === 'validate') {
    const held = heldPages.get(closing) ?? source?.project.pages;
    const pages = request.project.pages.map((page) => (typeof page === 'number' ? held![page]! : page));
    heldPages.set(closing, pages);
    return validateEdition({ project: { ...request.project, pages }, files: request.files }, source);
  }

  // Steps may overtake each other while this module loads, so whichever comes first makes the job.
  const job = jobs.get(request.job) ?? new Job();
  jobs.set(request.job, job);
  if (request.step === 'wanted') return job.wanted.promise;
  if (request.step === 'supply') return job.supplied.resolve(request.files);
  if (request.step !== 'export') {
    jobs.delete(request.job);
    return job.end();
  }
  const { signal } = job.ending;
  closing.addEventListener('abort', () => job.end(), { signal });
  const runtime = (parts: readonly RuntimePart[]): Promise<RuntimeFiles> => {
    job.wanted.resolve(parts);
    return job.supplied.promise;
  };
  const { exportEdition } = await import('../publish/export.js');
  return exportEdition(request.edition, request.options, { source, runtime, onProgress, signal });
}
