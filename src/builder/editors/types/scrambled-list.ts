import { html } from 'lit';
import { BLANK_STEP, scrambledListWriter, type Step } from '../../../idevices/writers/scrambled-list.js';
import { at } from '../forms/binding.js';
import { bareInput, checkbox, columns, disclosure, numberInput, problem, textInput } from '../forms/controls.js';
import { addButtons, rows } from '../forms/lists.js';
import { richField } from '../forms/rich-field.js';
import { scoringFields } from '../forms/settings.js';
import { defineEditor } from '../session.js';

const isEmpty = ({ text, html }: Step): boolean => !text.trim() && !html.includes('<img');

export const editor = defineEditor({
  writer: scrambledListWriter,

  form(list, bench) {
    const { t } = bench;
    const steps = at(list, 'steps');
    return html`${richField(bench, t('editors.instructions'), at(list, 'instructions'))}
      <fieldset class="stack rows">
        <legend>${t('editors.steps')}</legend>
        ${rows(bench, steps, BLANK_STEP, {
          title: 'editors.stepNumber',
          least: 2,
          view: (step, title, index) =>
            html`<span class="number" aria-hidden="true">${index + 1}</span>${bareInput(title, at(step, 'text'))}`,
        })}
        ${addButtons(bench, steps, [t('editors.addStep'), () => [BLANK_STEP]])}
      </fieldset>
      ${problem((steps.value.length < 2 || steps.value.some(isEmpty)) && t('editors.emptyStep'))}
      ${disclosure(
        t('editors.settings'),
        false,
        richField(bench, t('editors.textAfter'), at(list, 'textAfter')),
        columns(
          textInput(t('editors.buttonText'), at(list, 'buttonText')),
          textInput(t('editors.feedbackRight'), at(list, 'rightText')),
          textInput(t('editors.feedbackWrong'), at(list, 'wrongText')),
        ),
        columns(
          numberInput(t('editors.attempts'), at(list, 'attempts'), 1, 9),
          checkbox(t('editors.showsAnswers'), at(list, 'showsAnswers')),
        ),
        scoringFields(bench, list),
      )}`;
  },
});
