import type { Edition } from '../format/edition.js';
import { deepFreeze, type Project } from '../format/model.js';
import * as blocks from './blocks.js';
import { type Edit, EditError, type EditOf } from './edit.js';
import * as files from './files.js';
import { flatten } from './flatten.js';
import * as idevices from './idevices.js';
import { insertPages, setTheme } from './merge.js';
import * as pages from './pages.js';
import { setProjectProperty } from './project.js';

type Applier<E> = (edition: Edition, edit: E) => Edition;

function onProject<E>(change: (project: Project, edit: E) => Project): Applier<E> {
  return (edition, edit) => ({ ...edition, project: change(edition.project, edit) });
}

const APPLIERS: { [Type in Edit['type']]: Applier<EditOf<Type>> } = {
  'add-page': onProject(pages.addPage),
  'rename-page': onProject(pages.renamePage),
  'move-page': onProject(pages.movePage),
  'duplicate-page': onProject(pages.duplicatePage),
  'delete-page': onProject(pages.deletePage),
  'set-page-property': onProject(pages.setPageProperty),
  'add-block': onProject(blocks.addBlock),
  'rename-block': onProject(blocks.renameBlock),
  'set-block-icon': onProject(blocks.setBlockIcon),
  'move-block': onProject(blocks.moveBlock),
  'duplicate-block': onProject(blocks.duplicateBlock),
  'delete-block': onProject(blocks.deleteBlock),
  'set-block-property': onProject(blocks.setBlockProperty),
  'add-idevice': onProject(idevices.addIdevice),
  'set-idevice-content': onProject(idevices.setIdeviceContent),
  'set-text': onProject(idevices.setText),
  'move-idevice': onProject(idevices.moveIdevice),
  'duplicate-idevice': onProject(idevices.duplicateIdevice),
  'delete-idevice': onProject(idevices.deleteIdevice),
  'set-idevice-property': onProject(idevices.setIdeviceProperty),
  'set-project-property': onProject(setProjectProperty),
  'add-file': files.addFile,
  'replace-file': files.replaceFile,
  'rename-file': files.renameFile,
  'delete-file': files.deleteFile,
  flatten,
  'insert-pages': insertPages,
  'set-theme': setTheme,
  batch: (edition, { edits }) => edits.reduce(applyEdit, edition),
};

/** A new edition that shares all that the edit left alone. Throws an `EditError` when the edit cannot be applied. */
export function applyEdit(edition: Edition, edit: Edit): Edition {
  if (!Object.hasOwn(APPLIERS, edit?.type))
    throw new EditError('unknown-edit', `There is no edit of the type “${edit?.type}”.`);
  const edited = (APPLIERS[edit.type] as Applier<Edit>)(edition, edit);
  deepFreeze(edited.project);
  return edited;
}
