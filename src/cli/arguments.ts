import { parseArgs } from 'node:util';
import { CommandError } from './outcome.js';

export const HELP = `Inspects, checks and converts eXeLearning packages.

Usage:
  elpx info FILE [--json]       Show the metadata, pages and iDevice types
  elpx validate FILE [--json]   Check against the format's rules
  elpx convert IN OUT [--format F] [--pass-score N] [--flatten] [--json]
                                Write a new package; IN is never changed

FILE and IN may be an .elpx or .elp file, an export that carries its source,
a content.xml, or an unpacked folder.

Options:
  --format F      elpx (default), html5, scorm12 or scorm2004
  --pass-score N  The pass mark of a SCORM package, from 0 to 100
  --flatten       Lift per-iDevice folders into content/resources/
  --json          Print the result, or the failure, as JSON
  -h, --help      Show this text
  -v, --version   Show the version

Exit status: 0 fine, 1 invalid or unreadable, 2 wrong usage.`;

const OPTIONS = {
  format: { type: 'string' },
  'pass-score': { type: 'string' },
  flatten: { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export type CommandRequest =
  | { readonly command: 'help' | 'version' }
  | { readonly command: 'info' | 'validate'; readonly input: string }
  | ConvertRequest;

export interface ConvertRequest {
  readonly command: 'convert';
  readonly input: string;
  readonly output: string;
  readonly format: string;
  readonly passScore?: number;
  readonly flatten: boolean;
}

function refuse(message: string): never {
  throw new CommandError('usage', message);
}

function passScoreIn(mark: string | undefined, format = ''): number | undefined {
  if (mark === undefined) return undefined;
  const score = Number(mark);
  if (!/^\d+(\.\d+)?$/.test(mark) || score > 100) refuse(`--pass-score takes a number from 0 to 100, not “${mark}”.`);
  if (!format.startsWith('scorm')) refuse('--pass-score needs --format scorm12 or scorm2004.');
  return score;
}

export function readArguments(args: string[]): CommandRequest {
  let parsed;
  try {
    parsed = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    refuse(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
  const { format, 'pass-score': mark, flatten = false, help, version } = parsed.values;
  const [command, input, output, ...extra] = parsed.positionals;
  if (help || command === 'help') return { command: 'help' };
  if (version) return { command: 'version' };
  if (command === 'convert') {
    if (!input || !output || extra.length) refuse('convert takes two paths, IN and OUT.');
    return { command, input, output, format: format ?? 'elpx', passScore: passScoreIn(mark, format), flatten };
  }
  if (command !== 'info' && command !== 'validate')
    refuse(command ? `There is no command “${command}”.` : 'Give a command: info, validate or convert.');
  if (!input || output !== undefined) refuse(`${command} takes one FILE.`);
  if (format !== undefined || flatten) refuse('--format and --flatten belong to convert.');
  if (mark !== undefined) refuse('--pass-score belongs to convert.');
  return { command, input };
}
