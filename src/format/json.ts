import { unescapeMarkup } from './markup.js';

export type JsonObject = Readonly<Record<string, unknown>>;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function parseJsonObject(text: string): JsonObject | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isJsonObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** Reads `jsonProperties`, which some builds escaped once too often. Undefined when it is empty or malformed. */
export function readJsonProperties(text: string): JsonObject | undefined {
  if (!text.trim()) return undefined;
  return parseJsonObject(text) ?? parseJsonObject(unescapeMarkup(text));
}

/** A stored value as text; anything but a string or number is empty. */
export function asText(value: unknown): string {
  return typeof value === 'string' ? value : typeof value === 'number' ? String(value) : '';
}

/** A stored yes or no, in any of the spellings that editors and generators use. */
export function asFlag(value: unknown, fallback: boolean): boolean {
  if (typeof value === 'boolean') return value;
  const word = asText(value).trim().toLowerCase();
  return /^(true|1|yes|on)$/.test(word) || (!/^(false|0|no|off)$/.test(word) && fallback);
}
