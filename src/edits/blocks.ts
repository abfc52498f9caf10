import type { Block, Project } from '../format/model.js';
import { blockSettingsOf, propertiesOf } from '../format/settings.js';
import { Copier } from './copy.js';
import type { EditOf } from './edit.js';
import { findBlock, updateBlock, updatePage } from './locate.js';
import { claimId, inserted, storableText, withProperty } from './values.js';

function place(project: Project, block: Block, pageId: string, index?: number): Project {
  return updatePage(project, pageId, ({ blocks }) => ({ blocks: inserted(blocks, block, index) }));
}

export function addBlock(project: Project, { pageId, id, index, title = '', icon = '' }: EditOf<'add-block'>): Project {
  const properties = propertiesOf({
    visibility: 'true',
    teacherOnly: 'false',
    allowToggle: 'true',
    minimized: 'false',
    cssClass: '',
  });
  const named = {
    id: claimId(project, id),
    title: storableText(title, 'title'),
    icon: storableText(icon, 'icon').trim(),
  };
  return place(project, { ...named, idevices: [], properties, settings: blockSettingsOf(properties) }, pageId, index);
}

export function renameBlock(project: Project, { blockId, title }: EditOf<'rename-block'>): Project {
  return updateBlock(project, blockId, () => ({ title: storableText(title, 'title') }));
}

export function setBlockIcon(project: Project, { blockId, icon }: EditOf<'set-block-icon'>): Project {
  return updateBlock(project, blockId, () => ({ icon: storableText(icon, 'icon').trim() }));
}

export function deleteBlock(project: Project, { blockId }: { readonly blockId: string }): Project {
  const { page, block } = findBlock(project, blockId);
  return updatePage(project, page.id, ({ blocks }) => ({ blocks: blocks.filter((other) => other !== block) }));
}

export function moveBlock(project: Project, edit: EditOf<'move-block'>): Project {
  return place(deleteBlock(project, edit), findBlock(project, edit.blockId).block, edit.pageId, edit.index);
}

export function duplicateBlock(project: Project, { blockId, id }: EditOf<'duplicate-block'>): Project {
  const { page, block } = findBlock(project, blockId);
  return place(
    project,
    new Copier([block], claimId(project, id)).block(block),
    page.id,
    page.blocks.indexOf(block) + 1,
  );
}

export function setBlockProperty(project: Project, { blockId, key, value }: EditOf<'set-block-property'>): Project {
  return updateBlock(project, blockId, (block) => {
    const properties = withProperty(block.properties, key, value);
    return { properties, settings: blockSettingsOf(properties) };
  });
}
