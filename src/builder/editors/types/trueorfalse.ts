import { html, type TemplateResult } from 'lit';
import { BLANK_STATEMENT, type Statement, trueOrFalseWriter } from '../../../idevices/writers/trueorfalse.js';
import { isBlankHtml } from '../../../idevices/writers/source-tree.js';
import type { Bench } from '../bench.js';
import { at, type Binding } from '../forms/binding.js';
import { checkbox, disclosure, problem } from '../forms/controls.js';
import { addButtons, cards } from '../forms/lists.js';
import { richField } from '../forms/rich-field.js';
import { quizSettings, truthField } from '../forms/settings.js';
import { defineEditor } from '../session.js';

function statementFields(bench: Bench, statement: Binding<Statement>, index: number): TemplateResult {
  const { t } = bench;
  const { text, feedback, hint } = statement.value;
  return html`${richField(bench, t('editors.statement'), at(statement, 'text'))}
  ${truthField(bench, at(statement, 'truth'), index)} ${problem(isBlankHtml(text) && t('editors.noText'))}
  ${disclosure(
    t('editors.feedbackAndHint'),
    Boolean(feedback || hint),
    richField(bench, t('editors.feedback'), at(statement, 'feedback')),
    richField(bench, t('editors.hint'), at(statement, 'hint')),
  )}`;
}

export const editor = defineEditor({
  writer: trueOrFalseWriter,

  form(quiz, bench) {
    const { t } = bench;
    const statements = at(quiz, 'statements');
    return html`${richField(bench, t('editors.instructions'), at(quiz, 'instructions'))}
    ${cards(bench, statements, {
      title: 'editors.questionNumber',
      view: (statement, _, index) => statementFields(bench, statement, index),
    })}
    ${addButtons(bench, statements, [t('editors.addQuestion'), () => [BLANK_STATEMENT]])}
    ${problem(!statements.value.length && t('editors.noQuestions'))}
    ${quizSettings(
      bench,
      quiz,
      quiz.value.isTest,
      richField(bench, t('editors.textAfter'), at(quiz, 'textAfter')),
      checkbox(t('editors.isTest'), at(quiz, 'isTest')),
    )}`;
  },
});
