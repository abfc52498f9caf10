import type { Block, Idevice, Page, Project } from '../format/model.js';
import { EditError } from './edit.js';

function unknown(kind: string, id: string): never {
  throw new EditError('unknown-target', `There is no ${kind} with the id “${id}”.`);
}

export function findPage({ pages }: Project, pageId: string): Page {
  return pages.find(({ id }) => id === pageId) ?? unknown('page', pageId);
}

export function findBlock({ pages }: Project, blockId: string): { page: Page; block: Block } {
  for (const page of pages) for (const block of page.blocks) if (block.id === blockId) return { page, block };
  return unknown('block', blockId);
}

export function findIdevice({ pages }: Project, ideviceId: string): { page: Page; block: Block; idevice: Idevice } {
  for (const page of pages) {
    for (const block of page.blocks)
      for (const idevice of block.idevices) if (idevice.id === ideviceId) return { page, block, idevice };
  }
  return unknown('iDevice', ideviceId);
}

export function updatePage(project: Project, pageId: string, change: (page: Page) => Partial<Page>): Project {
  const page = findPage(project, pageId);
  return { ...project, pages: project.pages.with(project.pages.indexOf(page), { ...page, ...change(page) }) };
}

export function updateBlock(project: Project, blockId: string, change: (block: Block) => Partial<Block>): Project {
  const { page, block } = findBlock(project, blockId);
  return updatePage(project, page.id, ({ blocks }) => ({
    blocks: blocks.with(blocks.indexOf(block), { ...block, ...change(block) }),
  }));
}

export function updateIdevice(
  project: Project,
  ideviceId: string,
  change: (idevice: Idevice) => Partial<Idevice>,
): Project {
  const { block, idevice } = findIdevice(project, ideviceId);
  return updateBlock(project, block.id, ({ idevices }) => ({
    idevices: idevices.with(idevices.indexOf(idevice), { ...idevice, ...change(idevice) }),
  }));
}
