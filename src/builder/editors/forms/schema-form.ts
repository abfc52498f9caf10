/** The one form, which draws any schema. Each kind of field has its usual control; `widgets.ts` has the named ones. */
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { displayName } from '../../../format/file-names.js';
import type { JsonObject } from '../../../format/json.js';
import type { Field, Section } from '../../../idevices/schema/field.js';
import type { MediaField, NumberField, PickedFile, TextField } from '../../../idevices/schema/kinds.js';
import { type GroupField, isGroup, isList, isVariant, type ListField } from '../../../idevices/schema/lists.js';
import { fieldsInUse, isEmpty, isMedia, problemsWith } from '../../../idevices/schema/walk.js';
import { button } from '../../views/controls.js';
import { checkbox, disclosure, dropdown, type FormView, numberInput, problem, textField } from '../../views/fields.js';
import type { EditorContext } from '../context.js';
import type { FileKind } from '../host.js';
import { asPlainLine, at, type Binding, change } from './binding.js';
import { addButtons, type Adder, cards } from './lists.js';
import { picturePreview, richField } from './content-fields.js';

/** A field with its value, as a control gets it. */
export interface Control<Value = unknown, F extends Field = Field> {
  readonly context: EditorContext;
  readonly field: F;
  readonly value: Binding<Value>;
  /** The group that it is in. */
  readonly parent: Binding<JsonObject>;
  /** Tells it from every other control in the form. */
  readonly path: string;
}

export type Member = readonly [name: string, field: Field];

const FILE_KINDS: Readonly<Record<string, FileKind>> = { image: 'image', audio: 'media', file: 'any' };

export function controlLabel({ context: { t }, field: { label } }: Pick<Control, 'context' | 'field'>): string {
  return typeof label === 'function' ? label(t) : label ? t(label) : '';
}

export function problemsOf({ context, field, value }: Control): FormView[] {
  return problemsWith(field, value.value).map((key) => problem(context.t(key)));
}

export function memberOf(group: Control, [name, field]: Member): Control {
  const parent = group.value as Binding<JsonObject>;
  return { context: group.context, field, parent, value: at(parent, name), path: `${group.path}.${name}` };
}

export function itemControlOf(
  list: Control<readonly unknown[], ListField>,
  value: Binding<unknown>,
  index: number,
): Control {
  return { ...list, field: list.field.item, value, path: `${list.path}.${index}` };
}

/** The fields of a group that the form shows now. */
export function shownIn({ field, value }: Control): Member[] {
  const isShown = (member: Field): boolean =>
    Boolean(member.label) || (isList(member) ? Boolean(member.title) : isGroup(member) && member.members.some(isShown));
  const inUse = fieldsInUse(field as GroupField, value.value as JsonObject);
  return inUse.filter(([, member]) => isShown(member) && member.widget !== 'in-place');
}

/** What choosing a file changes in the group that holds this field. */
function withFile([name, field]: Member, file: PickedFile): JsonObject {
  return { [name]: file.reference, ...(field as MediaField).describe?.(file) };
}

function mediaControl(control: Control<string>): TemplateResult {
  const { context, field, value, parent, path } = control;
  const { t, host } = context;
  const label = controlLabel(control);
  const pick = async (): Promise<void> => {
    const [file] = await host.pickFiles(FILE_KINDS[field.kind]!, false);
    if (file) change(parent, withFile([path.slice(path.lastIndexOf('.') + 1), field], file));
  };
  const chosen =
    field.kind === 'image'
      ? picturePreview(value.value, context)
      : html`<span class="help">${displayName(value.value)}</span>`;
  return html`<fieldset>
    <legend>${label}</legend>
    <div class="line">
      ${value.value ? chosen : nothing}
      ${button('secondary', t(value.value ? 'editors.replace' : 'editors.chooseFile'), () => context.attempt(pick()))}
      ${value.value && !field.required ? button('secondary', t('editors.remove'), () => value.set('')) : nothing}
    </div>
  </fieldset>`;
}

/** The buttons that add to a list: one, or one for each kind of item. */
export function addersOf({ context, field, value }: Control<readonly unknown[], ListField>): TemplateResult {
  const { t, host } = context;
  const { item, pickedBy } = field;
  const blank = (): unknown => item.blank(context.words);
  const pick = async (): Promise<unknown[]> => {
    const member: Member = [pickedBy!, (item as GroupField).fieldsOf(blank() as JsonObject)[pickedBy!]!];
    const files = await host.pickFiles(FILE_KINDS[member[1].kind]!, true);
    return files.map((file) => ({ ...(blank() as JsonObject), ...withFile(member, file) }));
  };
  const adders: Adder<unknown>[] = isVariant(item)
    ? item.tag.choices!(t).map(([kind, name]) => [name, () => [item.blankOfKind(kind, context.words)]])
    : [[t(field.add!), pickedBy ? pick : () => [blank()]]];
  return addButtons(context, value, ...adders);
}

function listControl(control: Control<readonly unknown[], ListField>): TemplateResult {
  const { context, field, value } = control;
  const { item } = field;
  const kinds = new Map(isVariant(item) ? item.tag.choices!(context.t) : []);
  return html`<div class="stack">
    ${cards(context, value, {
      title: field.title!,
      least: field.min,
      detail: (given) => kinds.get((given as { kind: string }).kind) ?? '',
      view(binding, _, index) {
        const itemControl = itemControlOf(control, binding, index);
        const isUnknown = isVariant(item) && !shownIn(itemControl).length;
        return isUnknown ? html`<p class="help">${context.t('editors.unknownKind')}</p>` : controlView(itemControl);
      },
    })}
    ${addersOf(control)}
  </div>`;
}

/** Short controls share a line. */
function widthOf({ kind, widget }: Field): 'short' | 'tick' | 'wide' {
  if (widget || ['html', 'list', 'group', 'variant'].includes(kind)) return 'wide';
  return kind === 'flag' ? 'tick' : 'short';
}

export function membersView(group: Control, members: readonly Member[]): FormView {
  if (!members.length) return nothing;
  const memberView = (member: Member): TemplateResult => {
    const control = memberOf(group, member);
    return html`<div class=${widthOf(control.field)}>
      ${controlView(control)}${isGroup(control.field) ? nothing : problemsOf(control)}
    </div>`;
  };
  return html`<div class="members">${repeat(members, ([name]) => name, memberView)}</div>`;
}

/** The folded parts of a group. */
export function sectionsView(group: Control, summary?: (title: string) => TemplateResult): TemplateResult {
  const members = shownIn(group);
  const values = group.value.value as JsonObject;
  const sectionView = (section: Section): TemplateResult => {
    const within = members.filter(([, field]) => field.section === section);
    const isFilled = within.some(([name, field]) => section.openFor?.includes(name) && !isEmpty(field, values[name]));
    const title = group.context.t(section.title);
    return disclosure(summary?.(title) ?? title, isFilled, membersView(group, within));
  };
  const sections = new Set(members.flatMap(([, { section }]) => section ?? []));
  return html`${repeat(sections, ({ title }) => title, sectionView)}`;
}

export function groupControl(control: Control): TemplateResult {
  const unfolded = shownIn(control).filter(([, { section }]) => !section);
  return html`${membersView(control, unfolded)}${problemsOf(control)}
    <div class="sections">${sectionsView(control)}</div>`;
}

export function controlView(control: Control): FormView {
  const { context, field, value } = control;
  const { t } = context;
  const label = controlLabel(control);
  if (field.widget) return context.widgets[field.widget](control as never);
  if (isGroup(field)) return groupControl(control);
  if (isList(field)) return listControl(control as Control<readonly unknown[], ListField>);
  if (isMedia(field)) return mediaControl(control as Control<string>);
  if (field.choices) return dropdown(label, value as Binding<string>, field.choices(t) as [string, string][]);
  if (field.kind === 'flag') return checkbox(label, value as Binding<boolean>);
  if (field.kind === 'html') return richField(context, label, value as Binding<string>);
  if (field.kind === 'number') {
    const { min = 0, max = Infinity } = field as NumberField;
    return numberInput(label, value as Binding<number>, min, max);
  }
  const typed = field.kind === 'line' ? asPlainLine(value as Binding<string>) : (value as Binding<string>);
  return textField(label, typed, { help: field.help && t(field.help), placeholder: (field as TextField).placeholder });
}
