import { html, nothing, type TemplateResult } from 'lit';
import { type TextValue, textWriter } from '../../../idevices/writers/text.js';
import type { Bench } from '../bench.js';
import { at, bind, type Binding, change } from '../forms/binding.js';
import { button, columns, disclosure, problem, textInput } from '../forms/controls.js';
import { richField, richText } from '../forms/rich-field.js';
import { factsFields } from '../forms/settings.js';
import { defineEditor } from '../session.js';

/** Writing would replace one of two copies that differ, so the choice comes before any editing. */
function chooseCopy(text: Binding<TextValue>, bench: Bench): TemplateResult {
  const { t } = bench;
  const version = (label: string, { body, feedback }: NonNullable<TextValue['other']>): TemplateResult => {
    const whole = bind(
      () => body + (feedback && `<hr>${feedback}`),
      () => undefined,
    );
    return html`<div class="stack" role="group" aria-label=${label}>
      ${richField(bench, label, whole, { readOnly: true })}
      ${button(t('editors.keepVersion'), () => change(text, { body, feedback, other: undefined }))}
    </div>`;
  };
  return html`${problem(t('editors.copiesDiffer'))}
  ${columns(version(t('editors.shownVersion'), text.value), version(t('editors.otherVersion'), text.value.other!))}`;
}

export const editor = defineEditor({
  writer: textWriter,

  inPlace(text, bench) {
    if (text.value.other) return nothing;
    const options = { label: bench.t('editors.type.text'), placeholder: bench.t('editors.writeHere') };
    return html`<div class="exe-text">
      <div class="exe-text-template">
        <div class="textIdeviceContent">
          <div class="exe-text-activity">${richText(bench, at(text, 'body'), options)}</div>
        </div>
      </div>
    </div>`;
  },

  form(text, bench) {
    if (text.value.other) return chooseCopy(text, bench);
    const { t } = bench;
    const feedback = disclosure(
      t('editors.feedbackButton'),
      Boolean(text.value.feedback),
      richField(bench, t('editors.feedback'), at(text, 'feedback')),
      textInput(t('editors.buttonText'), at(text, 'feedbackLabel')),
    );
    return html`<div>${feedback}${factsFields(bench, text)}</div>`;
  },
});
