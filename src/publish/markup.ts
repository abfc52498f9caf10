import type { Child } from '../format/html-tags.js';

export function lines(...parts: Child[]): string {
  return `\n${parts.filter(Boolean).join('\n')}\n`;
}

export function classList(...names: Child[]): string | undefined {
  return names.filter(Boolean).join(' ') || undefined;
}

/** JSON that may stand inside a script element. */
export function scriptJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}
