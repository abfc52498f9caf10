import type { EditorKey } from '../../i18n/editors/index.js';
import { formula } from './dialogs/formula.js';
import { anchor, link } from './dialogs/link.js';
import { media } from './dialogs/media.js';
import { picture } from './dialogs/picture.js';
import { gap, source, table } from './dialogs/small-dialogs.js';
import { EDITOR_ICONS } from './icons.js';
import { align, type Alignment, alignmentAt, selectedLines } from './rich/formats.js';
import { toggleGap } from './rich/gaps.js';
import { around } from './rich/lines.js';
import { indent, itemOf, itemsOf, type ListKind, outdent, toggleList } from './rich/lists.js';
import { nodeAt, selectedObject } from './rich/selection.js';
import { ATOM } from './rich/source-map.js';
import type { Surface } from './rich/surface.js';

export interface Tool {
  readonly label: EditorKey;
  readonly icon: string;
  /** With Ctrl or Command. */
  readonly key?: string;
  readonly run: (surface: Surface) => void | Promise<void>;
  /** Whether it applies to the selection: a state for a toggle, and for a dialog, that it will edit rather than add. */
  readonly isOn?: (surface: Surface) => boolean;
  readonly isEnabled?: (surface: Surface) => boolean;
  readonly opensDialog?: boolean;
}

const DIALOGS = { anchor, formula, gap, link, media, picture, source, table };

const here = (surface: Surface): Node => nodeAt(surface.range);

/** The nearest match around the caret, or around all that is selected. */
export function aroundSelection({ range }: Surface, selector: string): HTMLElement | undefined {
  return around(range.commonAncestorContainer, selector) ?? around(selectedObject(range), selector);
}

function command(
  name: 'bold' | 'italic' | 'underline' | 'strikeThrough' | 'subscript' | 'superscript',
  key?: string,
): Tool {
  return {
    label: `editors.${name}`,
    icon: EDITOR_ICONS[name],
    key,
    run: (surface) => surface.command(name),
    isOn: () => document.queryCommandState(name),
    // In a question with gaps, underlining is what makes a gap.
    isEnabled: ({ options }) => name !== 'underline' || !options.gaps,
  };
}

function list(kind: ListKind): Tool {
  return {
    label: `editors.${kind}`,
    icon: EDITOR_ICONS[kind],
    run: (surface) => surface.edit((marks) => toggleList(selectedLines(marks), kind)),
    isOn: (surface) => itemOf(here(surface))?.parentElement?.localName === kind,
  };
}

function nesting(name: 'indent' | 'outdent'): Tool {
  return {
    label: `editors.${name}`,
    icon: EDITOR_ICONS[name],
    run: (surface) =>
      surface.edit((marks) => itemsOf(selectedLines(marks)).forEach(name === 'indent' ? indent : outdent)),
    isEnabled: (surface) =>
      Boolean(name === 'indent' ? itemOf(here(surface))?.previousElementSibling : itemOf(here(surface))),
  };
}

function aligning(alignment: Alignment): Tool {
  return {
    label: `editors.align.${alignment}`,
    icon: EDITOR_ICONS[alignment],
    run: (surface) => surface.edit((marks) => align(marks, alignment)),
    isOn: (surface) => alignmentAt(here(surface)) === alignment,
  };
}

function dialog(name: keyof typeof DIALOGS, edits: string, key?: string): Tool {
  return {
    label: `editors.${name}`,
    icon: EDITOR_ICONS[name],
    key,
    opensDialog: true,
    run: async (surface) => {
      surface.hold();
      try {
        await DIALOGS[name](surface, aroundSelection(surface, edits));
      } finally {
        if (surface.element.isConnected) surface.select();
      }
    },
    isOn: (surface) => Boolean(aroundSelection(surface, edits)),
  };
}

export const TABLE_TOOL = dialog('table', 'td, th');
export const GAP_TOOL: Tool = { label: 'editors.gap', icon: EDITOR_ICONS.gap, key: 'u', run: toggleGap };
export const ANSWERS_TOOL: Tool = { ...dialog('gap', 'u'), label: 'editors.otherAnswers' };

const LINK_TOOL = dialog('link', 'a[href]', 'k');
const OBJECT_TOOLS = [
  dialog('picture', 'img'),
  dialog('media', `[${ATOM}="media"]`),
  dialog('formula', `[${ATOM}="formula"]`),
  dialog('anchor', `[${ATOM}="anchor"]`),
  dialog('source', `[${ATOM}="code"], [${ATOM}="drawing"]`),
] as const;

export const TOOL_GROUPS: readonly (readonly Tool[])[] = [
  [command('bold', 'b'), command('italic', 'i'), command('underline', 'u')],
  [LINK_TOOL, OBJECT_TOOLS[0], OBJECT_TOOLS[1], TABLE_TOOL, OBJECT_TOOLS[2]],
  [list('ul'), list('ol'), nesting('outdent'), nesting('indent')],
  [aligning('left'), aligning('center'), aligning('right'), aligning('justify')],
  [
    command('strikeThrough'),
    command('subscript'),
    command('superscript'),
    {
      label: 'editors.removeFormat',
      icon: EDITOR_ICONS.removeFormat,
      run: (surface) => surface.command('removeFormat'),
    },
  ],
  OBJECT_TOOLS.slice(3),
];

export function objectTool(surface: Surface): Tool | undefined {
  return OBJECT_TOOLS.find(({ isOn }) => isOn!(surface));
}

export function shortcutTool(event: KeyboardEvent, surface: Surface): Tool | undefined {
  // On a Mac, Ctrl with these letters moves the caret.
  const isCommand = /Mac|iP/.test(navigator.platform) ? event.metaKey : event.ctrlKey;
  if (!isCommand || event.altKey || event.shiftKey) return undefined;
  return [...(surface.options.gaps ? [GAP_TOOL] : []), ...TOOL_GROUPS.flat()].find(
    ({ key }) => key === event.key.toLowerCase(),
  );
}
