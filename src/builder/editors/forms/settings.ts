import { html, nothing, type TemplateResult } from 'lit';
import type { Facts } from '../../../idevices/writers/facts.js';
import type { Quiz, Scoring } from '../../../idevices/writers/scoring.js';
import type { Bench } from '../bench.js';
import { at, type Binding } from './binding.js';
import { checkbox, columns, disclosure, numberInput, radios, textInput, type View } from './controls.js';

export function scoringFields<Value extends Scoring>({ t }: Bench, value: Binding<Value>): TemplateResult {
  const scoring = value as Binding<Scoring>;
  return columns(
    checkbox(t('editors.graded'), at(scoring, 'graded')),
    scoring.value.graded ? numberInput(t('editors.weight'), at(scoring, 'weight'), 1, 100) : nothing,
  );
}

export function quizSettings<Value extends Quiz>(
  bench: Bench,
  value: Binding<Value>,
  isTimed: boolean,
  ...own: View[]
): TemplateResult {
  const { t } = bench;
  const quiz = value as Binding<Quiz>;
  return disclosure(
    t('editors.settings'),
    false,
    ...own,
    html`<div>
      ${checkbox(t('editors.shuffled'), at(quiz, 'shuffled'))}${checkbox(t('editors.paged'), at(quiz, 'paged'))}
    </div>`,
    columns(
      numberInput(t('editors.share'), at(quiz, 'share'), 1, 100),
      isTimed ? numberInput(t('editors.minutes'), at(quiz, 'minutes'), 0, 59) : nothing,
    ),
    scoringFields(bench, quiz),
  );
}

export function factsFields<Value extends Facts>({ t }: Bench, value: Binding<Value>): TemplateResult {
  const facts = value as Binding<Facts>;
  const fact = (name: 'duration' | 'grouping'): TemplateResult =>
    columns(
      textInput(t(`editors.${name}`), at(facts, name)),
      textInput(t('editors.labelOf', { name: t(`editors.${name}`) }), at(facts, `${name}Label`)),
    );
  return disclosure(
    t('editors.facts'),
    Boolean(facts.value.duration || facts.value.grouping),
    fact('duration'),
    fact('grouping'),
  );
}

export function truthField({ t }: Bench, truth: Binding<boolean>, index: number): TemplateResult {
  return radios(t('editors.rightAnswer'), `truth-${index}`, truth, [
    [true, t('editors.true')],
    [false, t('editors.false')],
  ]);
}
