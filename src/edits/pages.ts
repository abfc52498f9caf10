import type { Page, Project, Property } from '../format/model.js';
import { pageSettingsOf, propertiesOf } from '../format/settings.js';
import { Copier } from './copy.js';
import { EditError, type EditOf } from './edit.js';
import { findPage, updatePage } from './locate.js';
import { claimId, positionIn, requiredText, withProperty } from './values.js';

/** Where a page and its descendants lie in the reading order. */
function spanOf(project: Project, pageId: string): { start: number; end: number } {
  const { pages } = project;
  const page = findPage(project, pageId);
  const start = pages.indexOf(page);
  let end = start + 1;
  while (end < pages.length && pages[end]!.depth > page.depth) end++;
  return { start, end };
}

function branchOf(project: Project, pageId: string): Page[] {
  const { start, end } = spanOf(project, pageId);
  return project.pages.slice(start, end);
}

function withoutBranch(project: Project, pageId: string): Project {
  const { start, end } = spanOf(project, pageId);
  return { ...project, pages: project.pages.toSpliced(start, end - start) };
}

/** Puts pages, given in reading order, under a parent. Those whose own parent is not among them become its children. */
export function graft(
  project: Project,
  grafted: readonly Page[],
  parentId: string | null = null,
  index?: number,
): Project {
  const { pages } = project;
  const siblings = pages.filter((page) => page.parentId === parentId);
  const topDepth = parentId === null ? 0 : findPage(project, parentId).depth + 1;
  const next = siblings[positionIn(siblings.length, index)];
  const at = next ? pages.indexOf(next) : parentId === null ? pages.length : spanOf(project, parentId).end;
  const depths = new Map<string | null, number>();
  const placed = grafted.map((page) => {
    const parentDepth = depths.get(page.parentId);
    const depth = parentDepth === undefined ? topDepth : parentDepth + 1;
    depths.set(page.id, depth);
    return { ...page, depth, parentId: parentDepth === undefined ? parentId : page.parentId };
  });
  return { ...project, pages: [...pages.slice(0, at), ...placed, ...pages.slice(at)] };
}

function titled(title: string, properties: readonly Property[]): Pick<Page, 'title' | 'properties' | 'settings'> {
  return { title, properties, settings: pageSettingsOf(title, properties) };
}

/** eXeLearning keeps copies of the name among the properties. A heading of the author's own is the last `titlePage`. */
function renamed(page: Page, given: string): Partial<Page> {
  const title = requiredText(given, 'title');
  const ownHeading =
    page.settings.heading === page.title ? -1 : page.properties.findLastIndex(({ key }) => key === 'titlePage');
  const isCopy = ({ key }: Property, at: number): boolean =>
    key === 'titleNode' || (key === 'titlePage' && at !== ownHeading);
  return titled(
    title,
    page.properties.map((property, at) => (isCopy(property, at) ? { key: property.key, value: title } : property)),
  );
}

export function makePage(id: string, title: string): Page {
  const properties = propertiesOf({
    titlePage: title,
    titleNode: title,
    hidePageTitle: 'false',
    editableInPage: 'false',
    visibility: 'true',
    highlight: 'false',
  });
  return { id, parentId: null, depth: 0, blocks: [], ...titled(title, properties) };
}

export function addPage(project: Project, { id, title, parentId, index }: EditOf<'add-page'>): Project {
  return graft(project, [makePage(claimId(project, id), requiredText(title, 'title'))], parentId, index);
}

export function renamePage(project: Project, { pageId, title }: EditOf<'rename-page'>): Project {
  return updatePage(project, pageId, (page) => renamed(page, title));
}

export function movePage(project: Project, { pageId, parentId, index }: EditOf<'move-page'>): Project {
  const branch = branchOf(project, pageId);
  if (branch.some(({ id }) => id === parentId))
    throw new EditError('own-descendant', 'A page cannot be moved inside itself.');
  return graft(withoutBranch(project, pageId), branch, parentId, index);
}

export function duplicatePage(project: Project, { pageId, id, title }: EditOf<'duplicate-page'>): Project {
  const branch = branchOf(project, pageId);
  const original = branch[0]!;
  const copier = new Copier(branch, claimId(project, id));
  const copies = branch.map((page) => ({
    ...copier.page(page),
    ...(page === original && title !== undefined && renamed(page, title)),
  }));
  const position = project.pages.filter(({ parentId }) => parentId === original.parentId).indexOf(original);
  return graft(project, copies, original.parentId, position + 1);
}

export function deletePage(project: Project, { pageId }: EditOf<'delete-page'>): Project {
  const rest = withoutBranch(project, pageId);
  if (!rest.pages.length) throw new EditError('last-page', 'A course needs at least one page.');
  return rest;
}

export function setPageProperty(project: Project, { pageId, key, value }: EditOf<'set-page-property'>): Project {
  return updatePage(project, pageId, ({ title, properties }) => titled(title, withProperty(properties, key, value)));
}
