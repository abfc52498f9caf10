/** What follows from a schema and a value: the words to search, the files in use, and the problems. */
import type { JsonObject } from '../../format/json.js';
import { escapeMarkup } from '../../format/markup.js';
import type { EditorKey } from '../../i18n/editors/index.js';
import { isBlankHtml } from '../html/source-tree.js';
import type { Field } from './field.js';
import { type HtmlField, isAddress } from './kinds.js';
import { type GroupField, isGroup, isList } from './lists.js';

export interface Part {
  readonly field: Field;
  readonly value: unknown;
}

function applies({ when }: Field, neighbours: JsonObject): boolean {
  if (typeof when === 'string') return Boolean(neighbours[when]);
  return !when || when.slice(1).includes(neighbours[when[0]]);
}

/** The fields of a group that are in use, by name. */
export function fieldsInUse(field: GroupField, value: JsonObject): [name: string, field: Field][] {
  return Object.entries(field.fieldsOf(value)).filter(([, member]) => applies(member, value));
}

/** A field and all that are in use within it, with their values. `skips` leaves out a field and what it holds. */
export function partsOf(field: Field, value: unknown, skips?: (field: Field) => boolean): Part[] {
  if (skips?.(field)) return [];
  const self = { field, value };
  if (isList(field)) return [self, ...(value as unknown[]).flatMap((item) => partsOf(field.item, item, skips))];
  if (!isGroup(field)) return [self];
  const values = value as JsonObject;
  return [self, ...fieldsInUse(field, values).flatMap(([name, member]) => partsOf(member, values[name], skips))];
}

/** A field and every field that could be within it. */
export function fieldsUnder(field: Field): Field[] {
  const members = isList(field) ? [field.item] : isGroup(field) ? field.members : [];
  return [field, ...members.flatMap(fieldsUnder)];
}

export function isMedia({ kind }: Field): boolean {
  return kind === 'image' || kind === 'audio' || kind === 'file';
}

export function isHtml(field: Field): field is HtmlField {
  return field.kind === 'html' || field.kind === 'line';
}

/** What a reader can see before answering, as HTML. Behind an access code, that is only the texts around the items. */
export function searchableHtml(schema: Field, value: unknown): string {
  const isLocked = Boolean((value as JsonObject).isLocked);
  const parts = partsOf(schema, value, (field) => field.secret === true || (isLocked && isList(field)));
  const texts = parts.map(({ field, value: part }) => {
    if (field.kind === 'text') return escapeMarkup(part as string);
    if (!isHtml(field)) return '';
    if (!field.gaps) return part as string;
    return isLocked ? '' : (part as string).replace(field.gaps, ' … ');
  });
  return texts.filter(Boolean).join('<br>');
}

/** The files that a value names, and the HTML in it that may name more. */
export function referencesIn(schema: Field, value: unknown): { files: string[]; texts: string[] } {
  const parts = partsOf(schema, value);
  const valuesOf = (isWanted: (field: Field) => boolean): string[] =>
    parts.filter(({ field }) => isWanted(field)).map((part) => part.value as string);
  return { files: valuesOf(isMedia).filter(isAddress), texts: valuesOf(isHtml).filter((html) => html.includes('<')) };
}

export function isEmpty(field: Field, value: unknown): boolean {
  if (typeof value === 'string') return isHtml(field) ? isBlankHtml(value) : !value.trim();
  return Array.isArray(value) ? !value.length : !value;
}

/** What is wrong with a field itself, leaving aside the fields within it. */
export function problemsWith(field: Field, value: unknown): EditorKey[] {
  if (field.required && isEmpty(field, value)) return [field.required];
  return field.check?.(value).filter((key) => key !== false) ?? [];
}
