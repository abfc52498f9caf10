import { readFile } from 'node:fs/promises';
import { toElpxError } from '../errors.js';
import { HELP, readArguments } from './arguments.js';
import { check } from './check.js';
import { convert } from './convert.js';
import { info } from './info.js';
import { openInput } from './input.js';
import { CommandError, type CommandResult, EXIT } from './outcome.js';
import { printJson, printLines, ProgressLine } from './terminal.js';

async function run(args: string[], progress: ProgressLine): Promise<CommandResult> {
  const request = readArguments(args);
  if (!('input' in request)) {
    if (request.command === 'help') return { lines: HELP.split('\n'), json: { help: HELP } };
    const manifest = await readFile(new URL('../package.json', import.meta.url), 'utf8');
    const { version } = JSON.parse(manifest) as { version: string };
    return { lines: [version], json: { version } };
  }
  const input = await openInput(request.input, progress);
  if (request.command === 'convert') return convert(input, request, progress);
  return request.command === 'info' ? info(input) : check(input, progress);
}

async function main(args: string[]): Promise<number> {
  // Read apart from the rest, so that wrong usage is answered in JSON too.
  const asJson = args.includes('--json');
  const progress = new ProgressLine();
  try {
    const { failed, lines, json } = await run(args, progress).finally(() => progress.clear());
    if (asJson) printJson(json);
    else printLines(process.stdout, lines);
    return failed ? EXIT.failed : EXIT.fine;
  } catch (thrown) {
    const error = thrown instanceof CommandError ? thrown : toElpxError(thrown);
    const { code, message } = error;
    const reason = 'reason' in error ? error.reason : code;
    const isUsage = reason === 'usage' || reason === 'bad-option';
    if (asJson) printJson({ ...(args.includes('validate') && { valid: false }), error: { code, reason, message } });
    else printLines(process.stderr, isUsage ? [`elpx: ${message}`, 'See elpx --help.'] : [`elpx: ${code}: ${message}`]);
    return isUsage ? EXIT.usage : EXIT.failed;
  }
}

// A reader such as `head` may leave before all is printed.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', ({ code }: NodeJS.ErrnoException) => {
    if (code !== 'EPIPE') process.exit(EXIT.failed);
  });
}
process.exitCode = await main(process.argv.slice(2));
