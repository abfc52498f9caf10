import { randomUUID } from 'node:crypto';
import { constants, rmSync } from 'node:fs';
import { access, open, realpath, rename, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { ProgressListener } from '../archive/archive.js';
import { chunksOf } from '../archive/chunks.js';
import { CommandError } from './outcome.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface OutputFile {
  readonly path: string;
  /** The permissions of the file that it replaces. */
  readonly mode?: number;
}

/** Where OUT really is. Files are compared by identity, which sees through links and letter case. */
export async function findTarget(path: string, inputs: readonly string[]): Promise<OutputFile> {
  const existing = await stat(path, { bigint: true }).catch(() => undefined);
  if (existing ? !existing.isFile() : /[\\/]$/.test(path))
    throw new CommandError('usage', `OUT must name a file, and “${path}” does not.`);
  for (const input of existing ? inputs : []) {
    const { dev, ino } = await stat(input, { bigint: true });
    if (dev === existing!.dev && ino === existing!.ino)
      throw new CommandError('usage', `Writing “${path}” would overwrite the input. Choose another name.`);
  }
  const target = existing ? { path: await realpath(path), mode: Number(existing.mode) & 0o777 } : { path };
  await access(dirname(target.path), constants.W_OK);
  if (existing) await access(target.path, constants.W_OK);
  return target;
}

/** Writes beside the target and then renames, so that it is either whole or as it was. */
export async function writeWhole({ path, mode }: OutputFile, blob: Blob, onProgress: ProgressListener): Promise<void> {
  const draft = join(dirname(path), `.elpx-${randomUUID()}.tmp`);
  const discard = (): void => rmSync(draft, { force: true });
  let signal: NodeJS.Signals | undefined;
  const interrupt = (received: NodeJS.Signals): void => {
    signal = received;
  };
  for (const name of SIGNALS) process.on(name, interrupt);
  try {
    const file = await open(draft, 'wx', mode);
    try {
      let written = 0;
      for await (const chunk of chunksOf(blob.stream())) {
        if (signal) return;
        await file.writeFile(chunk);
        written += chunk.length;
        onProgress(written, blob.size);
      }
      if (written !== blob.size) throw new CommandError('file-system', 'The input changed while it was being read.');
      await file.sync();
    } finally {
      await file.close();
    }
    if (!signal) await rename(draft, path);
  } finally {
    discard();
    for (const name of SIGNALS) process.off(name, interrupt);
    // Ending by the signal itself tells a calling script to stop too.
    if (signal) process.kill(process.pid, signal);
  }
}
