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
