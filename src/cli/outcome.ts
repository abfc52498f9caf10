import type { Diagnostic, Project } from '../core.js';

/** What a command found, for people and for programs. */
export interface Outcome {
  readonly failed?: boolean;
  readonly lines: readonly string[];
  readonly json: object;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function sizeText(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export function diagnosticLines(diagnostics: readonly Diagnostic[], { pages }: Project): string[] {
  const titles = new Map(pages.map(({ id, title }) => [id as string | undefined, title]));
  return diagnostics.map(({ severity, code, message, location: { pageId } }) => {
    const place = titles.has(pageId) ? ` (page “${titles.get(pageId)}”)` : '';
    return `${severity} ${code}: ${message}${place}`;
  });
}
