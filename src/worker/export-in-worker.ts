import { ElpxError, toElpxError } from '../errors.js';
import type { Edition } from '../format/edition.js';
import type { RuntimePart } from '../publish/layout.js';
import type { ExportControls, ExportOptions, ExportResult } from '../publish/options.js';
import { loadRuntime } from '../runtime-files.js';
import type { WorkerClient } from './client.js';
import type { ExportStep } from './publishing.js';

let lastJob = 0;

/** The page's side of the exchange that `publishing.ts` describes. */
export function exportInWorker(
  client: WorkerClient,
  { project, files }: Edition,
  { format, audience, passScore, screenshot }: ExportOptions = {},
  { onProgress, signal }: ExportControls = {},
): Promise<ExportResult> {
  if (signal?.aborted) return Promise.reject(new ElpxError('aborted'));
  const job = ++lastJob;
  const ended = new AbortController();
  const ask = (step: ExportStep): Promise<unknown> =>
    client.call('publish', [{ ...step, job }], (done, total) => ended.signal.aborted || onProgress?.(done, total));
  const supply = async (): Promise<void> => {
    const runtime = await loadRuntime((await ask({ step: 'wanted' })) as RuntimePart[]);
    if (!ended.signal.aborted) await ask({ step: 'supply', files: runtime });
  };
  return new Promise<ExportResult>((resolve, reject) => {
    const fail = (error: unknown): void => reject(toElpxError(error));
    signal?.addEventListener('abort', () => fail(new ElpxError('aborted')), { signal: ended.signal });
    const options = { format, audience, passScore, screenshot };
    (ask({ step: 'export', edition: { project, files }, options }) as Promise<ExportResult>).then(resolve, fail);
    supply().catch(fail);
  }).finally(() => {
    ended.abort();
    ask({ step: 'end' }).catch(() => undefined);
  });
}
