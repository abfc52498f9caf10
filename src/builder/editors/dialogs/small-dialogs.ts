import { html } from 'lit';
import { tag } from '../../../format/html-tags.js';
import { splitList } from '../../../idevices/schema/values.js';
import { checkbox, columns, numberInput, textField } from '../../views/fields.js';
import { at } from '../forms/binding.js';
import { endOf } from '../rich/selection.js';
import { textAsHtml } from '../rich/serialize.js';
import { insertContent } from '../rich/structure.js';
import type { Surface } from '../rich/surface.js';
import { showFormDialog, put, remover } from './form-dialog.js';

export function table(surface: Surface): Promise<void> {
  const { t } = surface.context;
  return showFormDialog(surface.context, {
    title: t('editors.table'),
    value: { rows: 3, columns: 3, hasHeader: true, caption: '' },
    view: (value) =>
      html`${columns(numberInput(t('editors.rows'), at(value, 'rows'), 1, 100), numberInput(t('editors.columns'), at(value, 'columns'), 1, 20))}
      ${checkbox(t('editors.headerRow'), at(value, 'hasHeader'))}
      ${textField(t('editors.caption'), at(value, 'caption'))}`,
    apply({ rows, columns, hasHeader, caption }) {
      const row = (cell: string): string => `${tag('tr', {}, cell.repeat(columns))}\n`;
      const body = row(tag('td', {})).repeat(rows - Number(hasHeader));
      const content = surface.draw(
        tag(
          'table',
          { class: 'exe-table', style: 'width: 100%;' },
          caption.trim() && tag('caption', {}, textAsHtml(caption.trim())),
          hasHeader ? tag('thead', {}, row(tag('th', { scope: 'col' }))) : '',
          body && tag('tbody', {}, body),
        ),
      );
      const first = content.querySelector('th, td')!;
      surface.edit((marks) => insertContent(marks, content));
      surface.select(endOf(first));
    },
  });
}

/** The stored HTML of the whole field, or of one piece that cannot be edited any other way. */
export function source(surface: Surface, target?: HTMLElement): Promise<void> {
  const { t } = surface.context;
  const before = (target && surface.sourceMap.sourceOf(target)) ?? surface.html;
  return showFormDialog(surface.context, {
    title: t('editors.source'),
    value: before,
    isWide: true,
    view: (code) => textField('HTML', code, { rows: 18, isCode: true, help: t('editors.sourceHelp') }),
    apply(code) {
      if (code === before) return;
      if (target) put(surface, target, code);
      else surface.replace(code);
    },
    remove: remover(surface, target),
  });
}

export async function gap(surface: Surface, target?: HTMLElement): Promise<void> {
  const { context } = surface;
  const { t } = context;
  const gaps = surface.element.querySelectorAll('u');
  const chosen = target ?? (gaps.length === 1 ? gaps[0] : undefined);
  if (!chosen) return context.say(t('editors.selectGap'));
  await showFormDialog(context, {
    title: t('editors.otherAnswers'),
    value: `${splitList(chosen.textContent).join('\n')}\n`,
    view: (answers) => textField(t('editors.acceptedAnswers'), answers, { rows: 5, help: t('editors.onePerLine') }),
    check: (answers) => !splitList(answers, /[\n|]/).length && t('editors.noText'),
    apply: (answers) =>
      surface.edit(({ start, end }) => {
        chosen.after(start, end);
        chosen.textContent = splitList(answers, /[\n|]/).join('|');
      }),
  });
}
