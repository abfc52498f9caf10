import type { Diagnostic, Project } from '../core.js';

/** What a command found, for people and for programs. */
export interface CommandResult {
  readonly failed?: boolean;
  readonly lines: readonly string[];
  readonly json: object;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function decimalSize(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function diagnosticLines(diagnostics: readonly Diagnostic[], { pages }: Project): string[] {
  const titles = new Map(pages.map(({ id, title }) => [id as string | undefined, title]));
  return diagnostics.map(({ severity, code, message, location: { pageId } }) => {
    const place = titles.has(pageId) ? ` (page “${titles.get(pageId)}”)` : '';
    return `${severity} ${code}: ${message}${place}`;
  });
}

export const EXIT = { fine: 0, failed: 1, usage: 2 } as const;

/** A failure of the command itself, rather than of a package. */
export class CommandError extends Error {
  constructor(
    readonly code: 'usage' | 'file-system',
    message: string,
  ) {
    super(message);
  }
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

/** Rethrows what the file system threw, in words that name the path. */
export function failingTo(action: 'read' | 'write', path: string): (error: unknown) => never {
  return (error) => {
    const { code, syscall, name, message } = error as NodeJS.ErrnoException;
    if (name === 'NotReadableError')
      throw new CommandError('file-system', 'The input changed while it was being read.');
    throw syscall ? new CommandError('file-system', `Cannot ${action} “${path}”: ${CAUSES[code!] ?? message}.`) : error;
  };
}
