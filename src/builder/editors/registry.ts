import type { Idevice } from '../../format/model.js';
import { editorCatalogue } from '../../i18n/editors/index.js';
import { canonicalType } from '../../idevices/types.js';
import type { EditorHandle, EditorHost, IdeviceContent } from './host.js';
import type { TypeEditor } from './session.js';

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

const TYPES = {
  text: { icon: 'M5 6h14M5 12h14M5 18h9', load: () => import('./types/text.js') },
  form: { icon: 'm4 7 1.5 1.5 3-3.5M12 7h8M4.5 14.5h4v4h-4ZM12 16.5h8', load: () => import('./types/form.js') },
  trueorfalse: {
    icon: 'm3 12.5 2.8 3L11 8.5M14.5 9l6 6.5M20.5 9l-6 6.5',
    load: () => import('./types/trueorfalse.js'),
  },
  'scrambled-list': {
    icon: 'M12 7h8M12 12h8M12 17h8M6 5v14M3.5 7.5 6 5l2.5 2.5M3.5 16.5 6 19l2.5-2.5',
    load: () => import('./types/scrambled-list.js'),
  },
  'image-gallery': {
    icon: 'M7 4.5h14v11H7ZM3.5 8v11H17M7 13l4-3.5 3.5 3 2-1.5 4.5 3',
    load: () => import('./types/image-gallery.js'),
  },
  casestudy: { icon: 'M4 8h16v11H4ZM9 8V5h6v3M4 13h16', load: () => import('./types/casestudy.js') },
  'file-attachment': {
    icon: 'M6 3.5h8l4 4v13H6ZM12 10v6.5M9.3 14l2.7 2.7 2.7-2.7',
    load: () => import('./types/file-attachment.js'),
  },
  'external-website': {
    icon: 'M20.5 12a8.5 8.5 0 1 1-17 0 8.5 8.5 0 0 1 17 0ZM3.5 12h17M12 3.5c-4.5 5-4.5 12 0 17 4.5-5 4.5-12 0-17',
    load: () => import('./types/external-website.js'),
  },
} satisfies Record<string, { icon: string; load: () => Promise<{ editor: TypeEditor }> }>;

type EditableType = keyof typeof TYPES;

/** The types that can be added, in menu order, named in the interface language. */
export async function creatableTypes(language: string): Promise<readonly CreatableType[]> {
  const t = await editorCatalogue.load(language);
  return (Object.keys(TYPES) as EditableType[]).map((type) => ({
    type,
    name: t(`editors.type.${type}`),
    description: t(`editors.about.${type}`),
    icon: TYPES[type].icon,
    create: async (id, projectLanguage) => (await TYPES[type].load()).editor.create(id, projectLanguage),
  }));
}

/** Whether a stored type name, which may be an old alias, has an editor. */
export function isEditable(type: string): boolean {
  return Object.hasOwn(TYPES, canonicalType(type));
}

/**
 * Makes an iDevice's node editable, replacing what it holds. Rejects, with a message for the user and the node
 * untouched, when the type has no editor or its stored data cannot be read.
 */
export async function mountEditor(node: HTMLElement, idevice: Idevice, host: EditorHost): Promise<EditorHandle> {
  const { type } = idevice;
  if (!isEditable(type)) throw new Error((await editorCatalogue.load(host.language))('editors.noEditor', { type }));
  return (await TYPES[canonicalType(type) as EditableType].load()).editor.mount(node, idevice, host);
}
