import { type DiagnosticLocation, type Report, warning } from '../../format/diagnostics.js';
import { asFlag, isJsonObject } from '../../format/json.js';
import { classifyLink } from '../../format/links.js';
import type { Block, Idevice, Page, Project, Property } from '../../format/model.js';
import { isShown, Outline } from '../../format/outline.js';
import { metadataOf, pageSettingsOf } from '../../format/settings.js';
import { wholeOutline } from '../page-links.js';
import { Contents } from './contents.js';
import { Cleaner, type WithheldLookup, studentIdevice } from './student-idevice.js';
import { mentionsMark, UnreadableContent, withoutCssComments } from './withheld-markup.js';

/** The properties that something shows to readers, or that say how. */
const PROJECT_KEYS = new Set([
  ...['theme', 'odeId', 'odeVersionId', 'odeVersionName', 'exe_version', 'eXeVersion', 'isDownload'],
  ...['pp_title', 'pp_subtitle', 'pp_author', 'pp_description', 'pp_lang', 'pp_keywords', 'pp_category'],
  ...['license', 'pp_license', 'pp_licenseUrl', 'pp_style', 'pp_theme', 'pp_globalFont', 'exportSource'],
  ...['footer', 'pp_extraHeadContent', 'pp_customStyles', 'pp_passScore', 'pp_passScoreEveryActivity'],
  ...['pp_addExeLink', 'pp_addPagination', 'pp_addSearchBox', 'pp_addAccessibilityToolbar', 'pp_addMathJax'],
  ...['pp_exelearning_version', 'pp_modified', 'pp_exportElp'],
]);
const PART_KEYS = new Set([
  ...['titlePage', 'titleNode', 'titleHtml', 'description', 'editableInPage', 'hidePageTitle', 'highlight'],
  ...['visibility', 'teacherOnly', 'cssClass', 'identifier', 'allowToggle', 'minimized', 'language'],
]);
const HTML_KEYS = new Set(['footer', 'pp_extraHeadContent']);

export interface StudentProject {
  readonly project: Project;
  /** What readers are shown of it. */
  readonly contents: readonly Contents[];
  /** False when the course has nothing hidden or teacher-only. */
  readonly withholds: boolean;
}

function partsOf(pages: readonly Page[]): (Page | Block | Idevice)[] {
  return pages.flatMap((page) => [page, ...page.blocks.flatMap((block) => [block, ...block.idevices])]);
}

/** Readers are shown a first page even if it is hidden, but it may have become the first by accident. */
function pagesForStudents({ pages, metadata }: Project, report: Report): Page[] {
  const kept = new Set<string | null>([null]);
  for (const { id, parentId, settings, properties } of pages) {
    const isTeachers = asFlag(properties.findLast(({ key }) => key === 'teacherOnly')?.value, false);
    if (settings.visible && !isTeachers && kept.has(parentId)) kept.add(id);
  }
  const first = pages[0]!;
  if (!kept.has(first.id)) {
    const message = `The first page, “${first.title}”, is marked as hidden, so it is left out with its subpages.`;
    report(warning('hidden-first-page', message, { pageId: first.id }));
  }
  const title = metadata.title || '…';
  if (kept.size === 1) return [{ ...first, title, blocks: [], properties: [], settings: pageSettingsOf(title, []) }];
  return pages
    .filter(({ id }) => kept.has(id))
    .map((page) => ({
      ...page,
      blocks: page.blocks
        .filter((block) => isShown(block, false))
        .map((block) => ({ ...block, idevices: block.idevices.filter((idevice) => isShown(idevice, false)) })),
    }));
}

function courseOf(project: Project, pages: readonly Page[]): WithheldLookup {
  const outline = new Outline({ ...project, pages });
  const kept = partsOf(pages);
  const keptIds = new Set<unknown>(kept.map(({ id }) => id));
  const withheld = partsOf(project.pages).filter(({ id }) => !keptIds.has(id));
  const withheldIds = new Set<unknown>(withheld.map(({ id }) => id));
  const titlesOf = (parts: typeof kept): string[] => parts.flatMap((part) => ('title' in part ? part.title : []));
  // A list made before the ids were last renewed has only titles to go by.
  const withheldTitles = new Set<unknown>(titlesOf(withheld));
  for (const title of ['', ...titlesOf(kept)]) withheldTitles.delete(title);
  const isAboutWithheld = ([key, value]: [string, unknown]): boolean =>
    /id$/i.test(key)
      ? withheldIds.has(value)
      : /^(title|name|blockName|pageName)$/.test(key) && withheldTitles.has(value);
  const whole = wholeOutline(project);
  // A link that was dead already stays, unless it spells out a title.
  const isWithheldLink = (href: string): boolean =>
    /^\s*(exe-node:|(\.\.\/)?html\/)/i.test(href) &&
    classifyLink(href, outline).kind === 'dead' &&
    (whole.find(href) !== undefined || !/^exe-node:[\w-]+$/.test(href));
  return {
    isWithheldLink,
    describesWithheld: (value, key) =>
      withheldIds.has(key) || (isJsonObject(value) && Object.entries(value).some(isAboutWithheld)),
  };
}

/** The project without its withheld parts, and with only what is known to be for readers in the rest. */
export function studentProject(project: Project, report: Report): StudentProject {
  const shown = pagesForStudents(project, report);
  const course = courseOf(project, shown);
  const contents: Contents[] = [];
  const unknownKeys = new Set<string>();
  let withholds = partsOf(shown).length < partsOf(project.pages).length || !project.pages[0]!.settings.visible;

  /** Of a repeated key only one value counts: the first in the project, and the last everywhere else. */
  const known = (properties: readonly Property[], keys: ReadonlySet<string>): Property[] => {
    const values = new Map<string, string>();
    for (const { key, value } of properties) {
      if (keys.has(key) && (keys === PART_KEYS || !values.has(key))) values.set(key, value);
      if (!keys.has(key) && value.trim() && key !== 'pp_screenshot') unknownKeys.add(key);
    }
    return properties.flatMap(({ key }) => (values.has(key) ? { key, value: values.get(key)! } : []));
  };
  const orLeftOut = <Kept>(location: DiagnosticLocation, clean: () => Kept): Kept | undefined => {
    try {
      return clean();
    } catch (error) {
      if (!(error instanceof UnreadableContent)) throw error;
      withholds = true;
      report(
        warning('unreadable-content', 'Content whose teacher-only parts cannot be told apart is left out.', location),
      );
      return undefined;
    }
  };

  const ideviceOf = (stored: Idevice, location: DiagnosticLocation): Idevice => {
    const cleaned = studentIdevice(stored, course);
    contents.push(cleaned.contents);
    withholds ||= cleaned.hasCuts;
    if (cleaned.lostData) report(warning('unreadable-content', 'Data that cannot be read is left out.', location));
    if (cleaned.repeatsCuts)
      report(
        warning('repeated-text', 'Words that are teacher-only in one place also stand unmarked, and stay.', location),
      );
    return { ...cleaned.idevice, properties: known(stored.properties, PART_KEYS), unknown: undefined };
  };
  const blockOf = (block: Block, pageId: string): Block => {
    if (block.icon.includes('/')) contents.push(new Contents([block.icon]));
    const idevices = block.idevices.flatMap((idevice) => {
      const location = { pageId, blockId: block.id, ideviceId: idevice.id };
      return orLeftOut(location, () => ideviceOf(idevice, location)) ?? [];
    });
    return { ...block, idevices, properties: known(block.properties, PART_KEYS), unknown: undefined };
  };
  const pageOf = (page: Page): Page => {
    // An earlier name of the page may linger in these, where nothing shows it.
    const names = new Map([
      ['titleNode', page.title],
      ['titlePage', page.settings.heading],
    ]);
    const properties = known(page.properties, PART_KEYS).map(({ key, value }) => ({
      key,
      value: names.get(key) ?? value,
    }));
    return { ...page, properties, blocks: page.blocks.map((block) => blockOf(block, page.id)), unknown: undefined };
  };
  const valueOf = ({ key, value }: Property): string => {
    if (key !== 'pp_customStyles' && !HTML_KEYS.has(key) && !mentionsMark(value)) return value;
    const cleaner = new Cleaner(course);
    const kept = key === 'pp_customStyles' ? withoutCssComments(value) : cleaner.clean(value);
    const found = Contents.of(HTML_KEYS.has(key) ? kept : '');
    if (key === 'pp_customStyles') found.style(kept);
    if (found.isMarked) throw new UnreadableContent();
    contents.push(found);
    withholds ||= cleaner.remainders.size > 0;
    return kept;
  };

  const pages = shown.map(pageOf);
  const stored = {
    preferences: known(project.preferences, PROJECT_KEYS),
    resources: known(project.resources, PROJECT_KEYS),
    properties: known(project.properties, PROJECT_KEYS).map((property) => ({
      key: property.key,
      value: orLeftOut({}, () => valueOf(property)) ?? '',
    })),
  };
  if (unknownKeys.size) {
    const message = `Properties that no page shows are left out: “${[...unknownKeys].join(', ').slice(0, 300)}”.`;
    report({ code: 'unknown-property', severity: 'info', message, location: {} });
  }
  return { project: { ...stored, metadata: metadataOf(stored), pages }, contents, withholds };
}
