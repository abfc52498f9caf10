import type { Idevice } from '../../format/model.js';
import { canonicalType } from '../../idevices/types.js';
import { textViewOf } from '../../idevices/text.js';
import type { EditorHandle, EditorHost, IdeviceContent, MountEditor } from './host.js';

export interface CreatableType {
  /** The name to store as the iDevice's type. */
  readonly type: string;
  readonly name: string;
  /** One line on what it is for. */
  readonly description: string;
  /** Strokes on a grid of 24, as `icon()` takes them. */
  readonly icon: string;
  /** A new iDevice's stored fields, with its messages in the project's language. */
  create(id: string, projectLanguage: string): Promise<IdeviceContent>;
}

const EDITORS = new Map<string, () => Promise<{ mount: MountEditor }>>();

/** The types that can be added, in menu order, named in the interface language. */
export function creatableTypes(language: string): Promise<readonly CreatableType[]> {
  void language;
  const create = (ideviceId: string): Promise<IdeviceContent> =>
    Promise.resolve({ htmlView: textViewOf({}), jsonProperties: JSON.stringify({ ideviceId, textTextarea: '' }) });
  return Promise.resolve([
    { type: 'text', name: 'Text', description: 'Words, pictures and media', icon: 'M5 6h14M5 12h14M5 18h9', create },
  ]);
}

/** Whether a stored type name, which may be an old alias, has an editor. */
export function isEditable(type: string): boolean {
  return EDITORS.has(canonicalType(type));
}

/**
 * Makes an iDevice's node editable, replacing what it holds. Rejects, with a message for the user and the node
 * untouched, when the type has no editor or its stored data cannot be read.
 */
export async function mountEditor(node: HTMLElement, idevice: Idevice, host: EditorHost): Promise<EditorHandle> {
  const load = EDITORS.get(canonicalType(idevice.type));
  if (!load) throw new Error(`A “${idevice.type}” iDevice has no editor.`);
  return (await load()).mount(node, idevice, host);
}
