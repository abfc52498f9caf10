import { html } from 'lit';
import { BLANK_TASK, caseStudyWriter } from '../../../idevices/writers/casestudy.js';
import { isBlankHtml } from '../../../idevices/writers/source-tree.js';
import { at } from '../forms/binding.js';
import { disclosure, problem, textInput } from '../forms/controls.js';
import { addButtons, cards } from '../forms/lists.js';
import { richField } from '../forms/rich-field.js';
import { factsFields } from '../forms/settings.js';
import { defineEditor } from '../session.js';

export const editor = defineEditor({
  writer: caseStudyWriter,

  form(study, bench) {
    const { t } = bench;
    const tasks = at(study, 'tasks');
    return html`${richField(bench, t('editors.story'), at(study, 'story'))}
    ${problem(isBlankHtml(study.value.story) && t('editors.noText'))}
    ${cards(bench, tasks, {
      title: 'editors.taskNumber',
      view: (task) =>
        html`${richField(bench, t('editors.task'), at(task, 'text'))}
        ${problem(isBlankHtml(task.value.text) && t('editors.noText'))}
        ${disclosure(
          t('editors.feedbackButton'),
          Boolean(task.value.feedback),
          richField(bench, t('editors.feedback'), at(task, 'feedback')),
          textInput(t('editors.buttonText'), at(task, 'buttonText')),
        )}`,
    })}
    ${addButtons(bench, tasks, [t('editors.addTask'), () => [BLANK_TASK]])} ${factsFields(bench, study)}`;
  },
});
