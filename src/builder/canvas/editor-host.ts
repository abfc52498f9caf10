import type { Scope } from '../../content/environment.js';
import { referenceTo } from '../../format/addresses.js';
import type { EditionFile } from '../../format/edition.js';
import type { Commands } from '../actions/commands.js';
import { addFiles } from '../actions/files.js';
import { pickFiles } from '../dialogs/pick-files.js';
import { pickPlace } from '../dialogs/pick-page.js';
import type { EditorHost, PackageFile } from '../editors/host.js';

function handedOut({ name, size }: EditionFile): PackageFile {
  return { reference: referenceTo(name), size };
}

/** The builder, as the editor of one iDevice sees it. */
export function makeEditorHost(commands: Commands, ideviceId: string, scope: () => Scope): EditorHost {
  const { store, session } = commands;
  return {
    get scope() {
      return scope();
    },
    language: store.wantedLanguage.peek(),
    commit({ htmlView, jsonProperties }) {
      const stored = session.find(ideviceId)?.idevice;
      if (stored && (stored.htmlView !== htmlView || stored.jsonProperties !== jsonProperties))
        commands.apply({ type: 'set-idevice-content', ideviceId, htmlView, jsonProperties }, { typed: true });
    },
    pickFiles: async (kind, multiple) => (await pickFiles(store, session, kind, multiple)).map(handedOut),
    addFile: async (file) => handedOut((await addFiles(session, [file]))[0]!),
    pickPlace: (current) => pickPlace(store, session, current),
    undo: () => commands.travel('undo'),
    redo: () => commands.travel('redo'),
  };
}
