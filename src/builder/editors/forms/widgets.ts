/** The controls that a schema asks for by name. */
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { WidgetName } from '../../../idevices/schema/field.js';
import { isGroup, type ListField } from '../../../idevices/schema/lists.js';
import { icon } from '../../../player/views/icons.js';
import { button } from '../../views/controls.js';
import { bareInput, checkbox, columns, type FormView, problem, radios, textField } from '../../views/fields.js';
import { EDITOR_ICONS } from '../icons.js';
import { asPlainLine, at, bind, type Binding, change } from './binding.js';
import { rows } from './lists.js';
import { richField, richText } from './content-fields.js';
import {
  addersOf,
  type Control,
  groupControl,
  itemControlOf,
  controlLabel,
  memberOf,
  problemsOf,
  sectionsView,
  shownIn,
} from './schema-form.js';

export type Widgets = Readonly<Record<WidgetName, (control: never) => FormView>>;
type ListControl<Item = unknown> = Control<readonly Item[], ListField>;

interface Wording {
  readonly body: string;
  readonly feedback: string;
}

/** Rich text that is edited where readers see it, under the package's theme. */
function inPlace(control: Control<string>): FormView {
  const { context, value, parent } = control;
  if (parent.value.other) return nothing;
  const options = { label: controlLabel(control), placeholder: context.t('editors.writeHere') };
  return html`<div class="exe-text">
    <div class="exe-text-template">
      <div class="textIdeviceContent"><div class="exe-text-activity">${richText(context, value, options)}</div></div>
    </div>
  </div>`;
}

/** Writing would replace one of two copies that differ, so the choice comes before any editing. */
function twoCopies(control: Control<Wording & { readonly other?: Wording }>): FormView {
  const { context, value } = control;
  const { t } = context;
  const { other } = value.value;
  if (!other) return groupControl(control);
  const version = (label: string, { body, feedback }: Wording): TemplateResult => {
    const whole = bind(
      () => body + (feedback && `<hr>${feedback}`),
      () => undefined,
    );
    return html`<div class="stack" role="group" aria-label=${label}>
      ${richField(context, label, whole, { readOnly: true })}
      ${button('secondary', t('editors.keepVersion'), () => change(value, { body, feedback, other: undefined }))}
    </div>`;
  };
  return html`${problem(t('editors.copiesDiffer'))}
  ${columns(version(t('editors.shownVersion'), value.value), version(t('editors.otherVersion'), other))}`;
}

function gappedText(control: Control<string>, gaps: 'typed' | 'chosen'): FormView {
  const { context, value } = control;
  return richField(context, controlLabel(control), value, { gaps, placeholder: context.t('editors.gapHelp') });
}

function inputFor({ field, value }: Control, label: string, placeholder = ''): TemplateResult {
  const text = value as Binding<string>;
  return bareInput(label, field.kind === 'line' ? asPlainLine(text) : text, placeholder);
}

function rowsOf<Item>(
  control: ListControl<Item>,
  view: (item: Control<Item>, title: string, index: number) => FormView,
  below?: (item: Control) => FormView,
): TemplateResult {
  const { context, field, value } = control;
  return html`<fieldset class="stack rows">
    <legend>${controlLabel(control)}</legend>
    ${rows(context, value, () => field.item.blank(context.words) as Item, {
      title: field.title!,
      least: field.min,
      view: (item, title, index) => view(itemControlOf(control, item, index) as Control<Item>, title, index),
      below: (item, index) => below?.(itemControlOf(control, item, index)) ?? nothing,
    })}
    ${addersOf(control)}
  </fieldset>`;
}

/** A list with a line for each item. An item's folded fields open from a button at the end of its line. */
function compactList(control: ListControl): FormView {
  const inLine = (item: Control): Control[] =>
    shownIn(item).flatMap((member) => (member[1].section ? [] : [memberOf(item, member)]));
  const inputs = (item: Control, title: string): TemplateResult[] => {
    if (!isGroup(item.field)) return [inputFor(item, title)];
    return inLine(item).map((member, place) =>
      inputFor(member, place ? `${controlLabel(member)}: ${title}` : title, controlLabel(member)),
    );
  };
  const summary = (title: string): TemplateResult =>
    html`<span class="line" title=${title}>${icon(EDITOR_ICONS.picture)}</span><span class="unseen">${title}</span>`;
  return rowsOf(
    control,
    (item, title, index) => html`<span class="number" aria-hidden="true">${index + 1}</span>${inputs(item, title)}`,
    (item) => (isGroup(item.field) ? html`${sectionsView(item, summary)}${inLine(item).map(problemsOf)}` : nothing),
  );
}

/** Answers to choose from, with the right ones ticked. Its neighbour `selection` says whether several may be. */
function choiceOptions(control: ListControl<{ readonly right: boolean; readonly text: string }>): FormView {
  const { context, value: options, parent, path } = control;
  const { t } = context;
  const multiple = parent.value.selection === 'multiple' || options.value.filter(({ right }) => right).length > 1;
  const setRight = (several: boolean, isRight: (place: number, was: boolean) => boolean): void =>
    change(parent, {
      selection: several ? 'multiple' : 'single',
      options: options.value.map((option, place) => ({ ...option, right: isRight(place, option.right) })),
    });
  const allowSeveral = bind(
    () => multiple,
    (several) => {
      const first = options.value.findIndex(({ right }) => right);
      setRight(several, (place, was) => (several ? was : place === first));
    },
  );
  const tick = (chosen: number): void =>
    setRight(multiple, (place, was) => (multiple ? was !== (place === chosen) : place === chosen));
  const list = rowsOf(
    control,
    ({ value: option }, title, place) =>
      html`<input
          type=${multiple ? 'checkbox' : 'radio'}
          name=${path}
          aria-label=${t('editors.isRight', { item: title })}
          .checked=${live(option.value.right)}
          @change=${() => tick(place)}
        />${bareInput(title, asPlainLine(at(option, 'text')), title)}`,
  );
  return html`${list}${checkbox(t('editors.multiple'), allowSeveral)}`;
}

export const WIDGETS: Widgets = {
  'in-place': inPlace,
  'two-copies': twoCopies,
  'typed-gaps': (control) => gappedText(control, 'typed'),
  'chosen-gaps': (control) => gappedText(control, 'chosen'),
  options: choiceOptions,
  rows: compactList,
  radios: (control: Control) =>
    radios(controlLabel(control), control.path, control.value, control.field.choices!(control.context.t)),
  lines(control: Control<string>) {
    const { context, field, value } = control;
    return textField(controlLabel(control), value, { rows: 3, help: field.help && context.t(field.help) });
  },
};
