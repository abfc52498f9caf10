import { applyEdit, type Diagnostic, type ExportFormat, exportPackage } from '../core.js';
import type { ConvertRequest } from './arguments.js';
import type { Input } from './input.js';
import { type CommandResult, counted, decimalSize, diagnosticLines, failingTo } from './outcome.js';
import { findTarget, writeWhole } from './output.js';
import type { ProgressLine } from './terminal.js';

export async function convert(input: Input, request: ConvertRequest, progress: ProgressLine): Promise<CommandResult> {
  const { opened } = input;
  const { output, format, passScore, flatten } = request;
  const target = await findTarget(output, input.paths).catch(failingTo('write', output));
  const diagnostics: Diagnostic[] = [...input.diagnostics, ...opened.diagnostics];
  const file = await exportPackage(flatten ? applyEdit(opened, { type: 'flatten' }) : opened, {
    // The export knows its formats, and refuses any other.
    format: format as ExportFormat,
    passScore,
    onProgress: progress.of('Packing'),
    onDiagnostic: (diagnostic) => void diagnostics.push(diagnostic),
  });
  await writeWhole(target, file, progress.of('Writing')).catch(failingTo('write', output));
  const summary = `Wrote ${output}: ${counted(opened.project.pages.length, 'page')}, ${decimalSize(file.size)}.`;
  return {
    lines: [...diagnosticLines(diagnostics, opened.project), summary],
    json: { output, format, bytes: file.size, diagnostics },
  };
}
