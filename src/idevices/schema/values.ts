import { asText, isJsonObject, type JsonObject } from '../../format/json.js';

export function objectOf(value: unknown): JsonObject {
  return isJsonObject(value) ? value : {};
}

export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

export function objectsOf(value: unknown): JsonObject[] {
  return listOf(value).map(objectOf);
}

/** A stored number, which may be text with a decimal comma. */
export function numberOf(value: unknown, fallback: number): number {
  const number = Number.parseFloat(asText(value).replace(',', '.'));
  return Number.isFinite(number) ? number : fallback;
}

/** Fields that were typed in a plain box may hold markup, but more often a `<` is just a less-than sign. */
export function lineHtml(value: unknown): string {
  const text = asText(value).trim();
  return /<\/[a-z]+\d?>|<(br|img|hr)\b/i.test(text) ? text : text.replaceAll('<', '&lt;');
}

export function splitList(value: unknown, separator: string | RegExp = '|'): string[] {
  return asText(value)
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);
}
