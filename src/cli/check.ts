import { type Diagnostic, type ElpxPackage, validate } from '../core.js';
import type { Input } from './input.js';
import { counted, diagnosticLines, type CommandResult } from './outcome.js';
import type { ProgressLine } from './terminal.js';

/** Testing a file holds it in memory. */
const TEST_UP_TO_BYTES = 64 << 20;

async function damagedFiles(opened: ElpxPackage, progress: ProgressLine): Promise<Diagnostic[]> {
  const entries = opened.entries?.filter(({ size }) => size <= TEST_UP_TO_BYTES) ?? [];
  const total = entries.reduce((sum, { size }) => sum + size, 0);
  const onProgress = progress.of('Checking');
  const damaged: Diagnostic[] = [];
  let done = 0;
  for (const { name, size } of entries) {
    await opened.read(name).catch(({ message }: Error) => {
      damaged.push({ code: 'damaged-entry', severity: 'error', message, location: { entry: name } });
    });
    done += size;
    onProgress(done, total);
  }
  return damaged;
}

export async function check(
  { opened, diagnostics: passedOver }: Input,
  progress: ProgressLine,
): Promise<CommandResult> {
  const diagnostics = [...passedOver, ...(await validate(opened)), ...(await damagedFiles(opened, progress))];
  const count = (wanted: string): number => diagnostics.filter(({ severity }) => severity === wanted).length;
  const valid = !count('error');
  const verdict = `${valid ? 'Valid' : 'Not valid'}: ${counted(count('error'), 'error')}, ${counted(count('warning'), 'warning')}.`;
  return {
    failed: !valid,
    lines: [...diagnosticLines(diagnostics, opened.project), verdict],
    json: { valid, diagnostics },
  };
}
