import { html, nothing, render } from 'lit';
import { h } from '../../content/dom.js';
import { editorCatalogue } from '../../i18n/editors/index.js';
import { isSame, newContent, UnreadableData, type Writer } from '../../idevices/writers/content.js';
import { Bench } from './bench.js';
import { bind, type Binding } from './forms/binding.js';
import { problem, type View } from './forms/controls.js';
import type { IdeviceContent, MountEditor } from './host.js';
import { createPart } from './part.js';
import { ROOT } from './rich/lines.js';
import { endOf, select } from './rich/selection.js';
import surfaceCss from './rich/surface.css';

export interface EditorDefinition<Value> {
  readonly writer: Writer<Value>;
  readonly form: (value: Binding<Value>, bench: Bench) => View;
  /** What is edited in place, under the package's theme. */
  readonly inPlace?: (value: Binding<Value>, bench: Bench) => View;
  /** False for a form with no rich text, which needs no toolbar. */
  readonly hasText?: boolean;
}

export interface TypeEditor {
  readonly mount: MountEditor;
  create(id: string, projectLanguage: string): Promise<IdeviceContent>;
}

const isSameContent = (a: IdeviceContent, b: IdeviceContent): boolean =>
  a.htmlView === b.htmlView && a.jsonProperties === b.jsonProperties;

function mounter<Value>({ writer, form, inPlace, hasText = true }: EditorDefinition<Value>): MountEditor {
  return async (node, idevice, host) => {
    const projectLanguage = (): string => host.scope.project.metadata.language;
    let language = projectLanguage();
    const [t, firstWords] = await Promise.all([editorCatalogue.load(host.language), editorCatalogue.load(language)]);
    let words = firstWords;
    /** Every edit is written against what was last read, so going back to that value gives those very fields. */
    const open = ({ htmlView, jsonProperties }: IdeviceContent): { base: IdeviceContent; value: Value } | undefined => {
      const base = { htmlView, jsonProperties };
      try {
        return { base, value: writer.read(base) };
      } catch (error) {
        if (error instanceof UnreadableData) return undefined;
        throw error;
      }
    };
    let opened = open(idevice);
    if (!opened) throw new Error(t('editors.unreadable'));
    let { value } = opened;
    let stored: IdeviceContent = idevice;

    const bench = new Bench(host, t, hasText);
    const themed = h('div', { class: 'elpx-editing' });
    const part = createPart(host, 'form');
    const binding = bind(
      () => value,
      (edited) => {
        if (!opened || bench.signal.aborted) return;
        value = edited;
        const content = isSame(value, opened.value)
          ? opened.base
          : writer.write(value, opened.base, { id: idevice.id, words });
        if (!isSameContent(content, stored)) host.commit((stored = content));
        draw();
      },
    );
    const draw = (): void => {
      render((opened && inPlace?.(binding, bench)) ?? nothing, themed);
      render(
        html`<div class="stack">${opened ? form(binding, bench) : problem(t('editors.unreadable'))}</div>`,
        part.shell,
      );
      bench.refresh();
    };

    const { signal } = bench;
    const passHistoryOn = (event: InputEvent): void => {
      if (!event.inputType.startsWith('history')) return;
      event.preventDefault();
      if (event.inputType === 'historyUndo') host.undo();
      else host.redo();
    };
    node.addEventListener('beforeinput', passHistoryOn, { signal });
    part.shell.addEventListener(
      'focusin',
      ({ target }) => (target as Element).matches('input, textarea') && bench.activate(undefined),
    );
    host.scope.styles.addOwn(surfaceCss, 'corrections');
    node.replaceChildren(bench.bar.element, themed, part.element);
    draw();

    return {
      update(current) {
        if (language !== projectLanguage())
          void editorCatalogue.load((language = projectLanguage())).then((loaded) => (words = loaded));
        if (signal.aborted || isSameContent(current, stored)) return;
        opened = open((stored = current));
        value = opened?.value ?? value;
        draw();
      },
      flush: () => bench.active?.changed(),
      focus() {
        if (bench.active) return bench.active.select();
        const first = [themed, part.shell].flatMap((root) => [
          ...root.querySelectorAll<HTMLElement>(`[${ROOT}], input, button`),
        ])[0];
        first?.focus();
        if (first?.isContentEditable) select(endOf(first));
      },
      dispose() {
        if (signal.aborted) return;
        bench.active?.changed();
        bench.dispose();
        for (const own of [bench.bar.element, themed, part.element]) own.remove();
      },
    };
  };
}

export function defineEditor<Value>(definition: EditorDefinition<Value>): TypeEditor {
  return {
    mount: mounter(definition),
    create: async (id, language) => newContent(definition.writer, { id, words: await editorCatalogue.load(language) }),
  };
}
