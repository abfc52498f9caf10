import type { Scope } from '../content/environment.js';
import { retrying } from '../content/retry.js';
import { warning } from '../format/diagnostics.js';
import type { SharedFile, GuestRequest } from './protocol.js';
import { readShared, resolveShared } from './shared-files.js';

export type Warn = (code: string, message: string) => void;

const MAX_WARNINGS = 12;

/** Reports for one frame, whose scripts could otherwise fill the diagnostics. */
export function warnerFor({ report, location, signal }: Scope): Warn {
  const said = new Set<string>();
  return (code, message) => {
    if (signal.aborted || said.has(message) || said.size >= MAX_WARNINGS) return;
    said.add(message);
    report(warning(code, message, location));
  };
}

async function fileFor(reference: string, { files }: Scope, warn: Warn): Promise<SharedFile | undefined> {
  const name = await resolveShared(reference, files);
  if (name) return { name, blob: await readShared(name, files) };
  // Themes and games often name ornaments that they lack, so only the author's files are missed.
  if (/^(content\/resources\/|custom\/|asset:)/.test(reference))
    warn('missing-file', `The file “${reference.slice(0, 300)}” is not in the package.`);
  return undefined;
}

/** The file or the MathML that a frame asked for; undefined when there is none. */
export async function replyTo(request: GuestRequest, scope: Scope, warn: Warn): Promise<unknown> {
  if (request.type === 'file') {
    return retrying(() => fileFor(request.reference, scope, warn), scope.signal).catch(({ message }: Error) =>
      warn('unreadable-file', message),
    );
  }
  return import('./formula.js').then(({ mathMlOf }) => mathMlOf(request.tex, request.display)).catch(() => undefined);
}
