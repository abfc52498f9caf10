import { Parser } from 'htmlparser2';
import type { Report } from '../format/diagnostics.js';
import type { Edition } from '../format/edition.js';
import { isJsonObject, parseJsonObject, readJsonProperties } from '../format/json.js';
import { type Block, type Idevice, idevicesIn, type Project } from '../format/model.js';
import { isAuthorsFile } from '../format/name-index.js';
import { isShown, percentDecoded, visiblePages } from '../format/outline.js';
import type { PackageFiles } from '../format/package-files.js';
import { metadataOf } from '../format/settings.js';
import { filesUsedBy, mapProjectAddresses } from '../idevices/addresses.js';
import { legacyUnescape } from '../idevices/payload.js';
import { rewriteView } from '../idevices/rewrite-payload.js';
import { decodedText } from '../idevices/stored-text.js';
import { canonicalType } from '../idevices/types.js';

const WITHHELD_CLASS = /(^|\s)(teacher-only|novisible)(\s|$)/;
const MAY_WITHHOLD = /teacher-only|novisible/;

/** Cuts the marked elements out of some HTML, and leaves the rest to the letter. */
function withoutMarked(html: string): string {
  if (!MAY_WITHHOLD.test(html)) return html;
  let kept = '';
  let copied = 0;
  let cutFrom = 0;
  let depth = 0;
  const parser = new Parser({
    onopentag(_, { class: classes = '' }) {
      if (!depth && WITHHELD_CLASS.test(classes)) kept += html.slice(copied, (cutFrom = parser.startIndex));
      if (depth || WITHHELD_CLASS.test(classes)) depth++;
    },
    onclosetag(_, isImplied) {
      if (!depth || --depth) return;
      // An implied end lies before the tag that implied it, unless that is the element's own.
      const { startIndex, endIndex } = parser;
      const isOwnTag = !isImplied || startIndex === cutFrom;
      copied = isOwnTag ? endIndex + 1 : startIndex;
    },
  });
  parser.write(html);
  return depth ? kept : kept + html.slice(copied);
}

/** Games keep some of their HTML escaped inside their data. */
function withoutMarkedText(text: string): string {
  if (!MAY_WITHHOLD.test(text)) return text;
  if (text.includes('<')) return withoutMarked(text);
  const isUri = percentDecoded(text) !== text && /%[c-f][\da-f]%[89ab]/i.test(text);
  const html = isUri ? percentDecoded(text) : legacyUnescape(text);
  const kept = withoutMarked(html);
  return kept === html ? text : isUri ? encodeURIComponent(kept) : escape(kept);
}

/** A progress report stores the course's outline, so whatever in a list describes a withheld part goes too. */
function scrubbed(value: unknown, withheldIds: ReadonlySet<unknown>): unknown {
  if (typeof value === 'string') return withoutMarkedText(value);
  if (isJsonObject(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, scrubbed(item, withheldIds)]));
  if (!Array.isArray(value)) return value;
  const isWithheld = (item: unknown): boolean =>
    isJsonObject(item) && Object.entries(item).some(([key, id]) => /id$/i.test(key) && withheldIds.has(id));
  return value.filter((item) => !isWithheld(item)).map((item) => scrubbed(item, withheldIds));
}

function studentIdevice(idevice: Idevice, withheldIds: ReadonlySet<string>): Idevice {
  const ids = canonicalType(idevice.type) === 'progress-report' ? withheldIds : new Set();
  const inJson = (json: string): string => {
    const data = parseJsonObject(json) ?? readJsonProperties(json);
    // Data that cannot be read cannot be cleaned, and no script could use it either.
    if (!data) return MAY_WITHHOLD.test(json) || ids.size ? '' : json;
    const kept = JSON.stringify(scrubbed(data, ids));
    return kept === JSON.stringify(data) ? json : kept;
  };
  // The data goes first, so that an element that holds it can then be cut out whole.
  const htmlView = withoutMarked(rewriteView(idevice.htmlView, (html) => html, inJson));
  return { ...idevice, htmlView, jsonProperties: inJson(idevice.jsonProperties) };
}

function idsOf({ pages }: Project): string[] {
  return pages
    .flatMap((page) => [page, ...page.blocks.flatMap((block) => [block, ...block.idevices])])
    .map(({ id }) => id);
}

function studentProject(project: Project): Project {
  const isForStudents = (part: Block | Idevice): boolean =>
    isShown(part, false) && !WITHHELD_CLASS.test(part.settings.cssClass);
  const mapIdevices = (pages: Project['pages'], map: (idevices: readonly Idevice[]) => Idevice[]): Project['pages'] =>
    pages.map((page) => ({
      ...page,
      blocks: page.blocks.filter(isForStudents).map((block) => ({ ...block, idevices: map(block.idevices) })),
    }));
  const shown = mapIdevices(visiblePages(project), (idevices) => idevices.filter(isForStudents));
  const keptIds = new Set(idsOf({ ...project, pages: shown }));
  const withheldIds = new Set(idsOf(project).filter((id) => !keptIds.has(id)));
  const pages = mapIdevices(shown, (idevices) => idevices.map((idevice) => studentIdevice(idevice, withheldIds)));
  const properties = project.properties
    .filter(({ key }) => key !== 'pp_screenshot')
    .map(({ key, value }) => ({ key, value: withoutMarked(value) }));
  const kept = { ...project, pages, properties, metadata: metadataOf({ ...project, properties }) };
  const isWithheldLink = (href: string): boolean =>
    withheldIds.has(/^\s*exe-node:([^#]*)/i.exec(href)?.[1] ?? '') || /^\s*(\.\.\/)?html\//.test(href);
  return mapProjectAddresses(kept, (href, isLink) => (isLink && isWithheldLink(href) ? '#' : undefined));
}

/** A game or an author's script may name a file in a way that no parser takes for an address. */
function makeMentionTest(project: Project): (name: string) => boolean {
  const { footer, extraHead, customStyles } = project.metadata;
  const idevices = idevicesIn(project.pages);
  const text = [...idevices.map(decodedText), footer, extraHead, customStyles].join('\n');
  return (name) => text.includes(`/${name.replace(/^content\/resources\//, '')}`);
}

/**
 * The edition without its teacher-only and hidden content. Of the author's files it keeps those that the rest uses:
 * an unused one may well be a copy of the answers, or an older export of the whole course.
 */
export async function studentEdition(edition: Edition, files: PackageFiles, report: Report): Promise<Edition> {
  const project = studentProject(edition.project);
  // With no listing to go by, only the files that are named count, and not their neighbours too.
  const named = await filesUsedBy(project, { ...files, entries: [] });
  const namedBefore = await filesUsedBy(edition.project, { ...files, entries: [] });
  const withNeighbours = await filesUsedBy(project, files);
  const isMentioned = makeMentionTest(project);
  const types = new Set(idevicesIn(project.pages).flatMap(({ type }) => [type, canonicalType(type)]));
  const isKept = (name: string): boolean => {
    const [top = '', type = ''] = name.split('/');
    if (top === 'idevices') return types.has(type);
    if (top === 'html' || name === 'screenshot.png') return false;
    if (!isAuthorsFile(name) || named.has(name) || types.has(top)) return true;
    return !namedBefore.has(name) && (withNeighbours.has(name) || isMentioned(name));
  };
  for (const entry of edition.files.keys()) {
    if (isKept(entry) || !isAuthorsFile(entry) || namedBefore.has(entry)) continue;
    const message = `“${entry}” is not used, and is left out of the students’ copy.`;
    report({ code: 'unused-file', severity: 'info', message, location: { entry } });
  }
  const isUnchanged = JSON.stringify(project.pages) === JSON.stringify(edition.project.pages);
  // The old screenshot may show what is withheld, but one that the author added on purpose stays.
  const keepsScreenshot = isUnchanged || typeof edition.files.get('screenshot.png')?.from === 'object';
  const kept = [...edition.files].filter(([name]) => isKept(name) || (name === 'screenshot.png' && keepsScreenshot));
  return { project, files: new Map(kept) };
}
