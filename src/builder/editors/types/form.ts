import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { EditorKey } from '../../../i18n/editors/index.js';
import {
  BLANK_OPTION,
  blankQuestion,
  countGaps,
  formWriter,
  hasGaps,
  type Question,
  QUESTION_KINDS,
  type QuestionKind,
} from '../../../idevices/writers/form.js';
import { isBlankHtml } from '../../../idevices/writers/source-tree.js';
import type { Bench } from '../bench.js';
import { at, bind, type Binding, change } from '../forms/binding.js';
import {
  bareInput,
  checkbox,
  columns,
  disclosure,
  numberInput,
  problem,
  textArea,
  type View,
} from '../forms/controls.js';
import { addButtons, cards, rows } from '../forms/lists.js';
import { richField } from '../forms/rich-field.js';
import { quizSettings, truthField } from '../forms/settings.js';
import { defineEditor } from '../session.js';

const isKnown = (kind: string): kind is QuestionKind => QUESTION_KINDS.some((known) => known === kind);

function missingFrom(question: Question): EditorKey[] {
  const { kind, text, options, distractors } = question;
  const gaps = hasGaps(question) ? countGaps(text) : undefined;
  const missing: (EditorKey | false)[] = [
    isBlankHtml(text) ? 'editors.noText' : gaps === 0 && 'editors.noGap',
    kind === 'dropdown' && gaps === 1 && !distractors.trim() && 'editors.noDistractors',
    kind === 'selection' &&
      (options.length < 2 || options.some((option) => !option.text.trim())) &&
      'editors.emptyOption',
    kind === 'selection' && !options.some(({ right }) => right) && 'editors.noRightAnswer',
  ];
  return missing.filter((key) => key !== false);
}

function optionFields(bench: Bench, question: Binding<Question>, index: number): TemplateResult {
  const { t } = bench;
  const options = at(question, 'options');
  const multiple = question.value.multiple || options.value.filter(({ right }) => right).length > 1;
  const allowSeveral = bind(
    () => multiple,
    (several) => {
      const first = options.value.findIndex(({ right }) => right);
      const kept = options.value.map((option, place) => ({
        ...option,
        right: several ? option.right : place === first,
      }));
      change(question, { multiple: several, options: kept });
    },
  );
  const tick = (chosen: number): void => {
    const ticked = (right: boolean, place: number): boolean =>
      multiple ? right !== (place === chosen) : place === chosen;
    change(question, {
      multiple,
      options: options.value.map((option, place) => ({ ...option, right: ticked(option.right, place) })),
    });
  };
  return html`<fieldset class="stack rows">
    <legend>${t('editors.options')}</legend>
    ${rows(bench, options, BLANK_OPTION, {
      title: 'editors.optionNumber',
      least: 2,
      view: (option, title, place) =>
        html`<input
            type=${multiple ? 'checkbox' : 'radio'}
            name="right-${index}"
            aria-label=${t('editors.isRight', { item: title })}
            .checked=${live(option.value.right)}
            @change=${() => tick(place)}
          />${bareInput(title, at(option, 'text'), title)}`,
    })}
    ${addButtons(bench, options, [t('editors.addOption'), () => [BLANK_OPTION]])}
    ${checkbox(t('editors.multiple'), allowSeveral)}
  </fieldset>`;
}

function answerFields(bench: Bench, question: Binding<Question>, index: number): View {
  const { t } = bench;
  const { kind } = question.value;
  if (kind === 'selection') return optionFields(bench, question, index);
  if (kind === 'true-false') return truthField(bench, at(question, 'truth'), index);
  if (kind === 'dropdown')
    return textArea(t('editors.distractors'), at(question, 'distractors'), { help: t('editors.onePerLine') });
  return html`<div class="line">
    ${checkbox(t('editors.caseSensitive'), at(question, 'caseSensitive'))}
    ${checkbox(t('editors.strict'), at(question, 'strict'))}
  </div>`;
}

function questionFields(bench: Bench, question: Binding<Question>, index: number): View {
  const { t } = bench;
  const { kind, hint, feedbackRight, feedbackWrong } = question.value;
  if (!isKnown(kind)) return html`<p class="help">${t('editors.unknownKind')}</p>`;
  const gaps = kind === 'fill' ? 'typed' : kind === 'dropdown' ? 'chosen' : undefined;
  const label = t(gaps ? 'editors.gapText' : kind === 'selection' ? 'editors.question' : 'editors.statement');
  return html`${richField(bench, label, at(question, 'text'), { gaps, placeholder: gaps && t('editors.gapHelp') })}
  ${answerFields(bench, question, index)} ${missingFrom(question.value).map((key) => problem(t(key)))}
  ${disclosure(
    t('editors.feedbackAndHint'),
    Boolean(hint || feedbackRight || feedbackWrong),
    richField(bench, t('editors.feedbackRight'), at(question, 'feedbackRight')),
    richField(bench, t('editors.feedbackWrong'), at(question, 'feedbackWrong')),
    richField(bench, t('editors.hint'), at(question, 'hint')),
  )}`;
}

export const editor = defineEditor({
  writer: formWriter,

  form(form, bench) {
    const { t } = bench;
    const questions = at(form, 'questions');
    const adders = QUESTION_KINDS.map((kind) => [t(`editors.kind.${kind}`), () => [blankQuestion(kind)]] as const);
    return html`${richField(bench, t('editors.instructions'), at(form, 'instructions'))}
    ${cards(bench, questions, {
      title: 'editors.questionNumber',
      detail: ({ kind }) => (isKnown(kind) ? t(`editors.kind.${kind}`) : kind),
      view: (question, _, index) => questionFields(bench, question, index),
    })}
    ${addButtons(bench, questions, ...adders)} ${questions.value.length ? nothing : problem(t('editors.noQuestions'))}
    ${quizSettings(
      bench,
      form,
      true,
      richField(bench, t('editors.textAfter'), at(form, 'textAfter')),
      columns(
        numberInput(t('editors.passMark'), at(form, 'passMark'), 0, 10),
        checkbox(t('editors.showsAnswers'), at(form, 'showsAnswers')),
      ),
    )}`;
  },
});
