import { freshId } from '../format/fresh-id.js';
import type { Project, Property } from '../format/model.js';
import { withoutForbiddenCharacters } from '../format/xml.js';
import { EditError } from './edit.js';

/** The id that an edit asked for, if it is free, or a fresh one. */
export function claimId({ pages }: Project, wanted?: string): string {
  if (wanted === undefined) return freshId();
  if (typeof wanted !== 'string' || !/^[\w-]+$/.test(wanted) || wanted === 'null') {
    throw new EditError('bad-value', `The id “${String(wanted)}” may hold only letters, digits, “_” and “-”.`);
  }
  const has = ({ id }: { id: string }): boolean => id === wanted;
  if (pages.some((page) => has(page) || page.blocks.some((block) => has(block) || block.idevices.some(has)))) {
    throw new EditError('name-taken', `The id “${wanted}” is in use.`);
  }
  return wanted;
}

/** Text as XML can hold it, so that what is edited is what reads back. */
export function storableText(value: unknown, field: string): string {
  if (typeof value !== 'string') throw new EditError('bad-value', `“${field}” must be text.`);
  return withoutForbiddenCharacters(value)
    .replace(/\r\n?/g, '\n')
    .replace(/\p{Surrogate}/gu, '\ufffd');
}

export function requiredText(value: unknown, field: string): string {
  const text = storableText(value, field).trim();
  if (!text) throw new EditError('bad-value', `“${field}” must not be empty.`);
  return text;
}

/** Leaves one pair with the key, in the place of the first; or none, for `null`. */
export function withProperty(
  properties: readonly Property[],
  givenKey: string,
  value: string | boolean | number | null,
): Property[] {
  const key = requiredText(givenKey, 'key');
  const others = properties.filter((property) => property.key !== key);
  if (value === null) return others;
  const at = properties.findIndex((property) => property.key === key);
  const text = storableText(typeof value === 'boolean' || typeof value === 'number' ? String(value) : value, 'value');
  return others.toSpliced(at < 0 ? others.length : at, 0, { key, value: text });
}

export function positionIn(length: number, index = length): number {
  if (!Number.isInteger(index) || index < 0) throw new EditError('bad-value', '“index” must be a whole number from 0.');
  return Math.min(index, length);
}

export function inserted<T>(items: readonly T[], item: T, index?: number): T[] {
  return items.toSpliced(positionIn(items.length, index), 0, item);
}
