import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { type Answer } from '../../../idevices/shapes/marking.js';
import type { Clip, Question, Rounds } from '../../../idevices/shapes/model.js';
import { upTo } from '../../../idevices/shapes/seeded-random.js';
import { cardView } from '../cards.js';
import { ANSWERS, type Answers, QuestionSet } from '../questions/question-set.js';
import { type Board, ActivityRunner } from '../runner.js';
import { savedList, savedInteger } from '../saved.js';
import { type Context, markOf, type ActivityView } from '../ui.js';

interface State extends Answers {
  /** The questions whose answers stand. */
  readonly settled: readonly number[];
  /** Past the last question once the game is over. */
  readonly at: number;
  /** Wrong answers to the present question, and whether the last of them is still on show. */
  readonly misses: number;
  readonly missed: number;
}

export function createRoundsRunner(context: Context): ActivityRunner<State> {
  return new ActivityRunner<State>(context, {
    ...ANSWERS,
    settled: savedList(savedInteger()),
    at: savedInteger(),
    misses: savedInteger(),
    missed: savedInteger(1),
  });
}

export function createRoundsBoard(
  runner: ActivityRunner<State>,
  questions: readonly Question[],
  introduction?: Clip,
): Board {
  const { ui } = runner;
  const questionSet = new QuestionSet(runner, questions);
  const all = upTo(questions.length);
  const isSettled = (at: number): boolean => runner.state.settled.includes(at);
  const following = (at: number): number => {
    const next = questions[at]!.leadsTo?.[questionSet.isRight(at) ? 'right' : 'wrong'] ?? at + 1;
    return next in questions ? next : questions.length;
  };
  const current = (): number => Math.min(runner.state.at, questions.length - 1);
  const over = (): boolean =>
    runner.expired ||
    runner.state.at >= questions.length ||
    (isSettled(current()) && following(current()) >= questions.length);
  const attemptsLeft = (): number => (questions[current()]!.attempts ?? 1) - runner.state.misses;

  const settle = (changes: Partial<State> = {}, announce = ui.say('wrong')): void => {
    ui.held = undefined;
    runner.update(
      { ...changes, settled: [...runner.state.settled, current()], misses: 0, missed: 0 },
      { announce, focus: '[data-action=next]' },
    );
  };
  const check = (): void => {
    const at = current();
    if (questionSet.isUnanswered(at)) questionSet.remind();
    else if (questionSet.isRight(at)) settle({}, ui.say('right'));
    else if (attemptsLeft() <= 1) settle();
    else runner.update({ misses: runner.state.misses + 1, missed: 1 }, { announce: ui.say('wrong') });
  };
  const skip = (): void => settle(questionSet.answering(current(), []));
  const next = (): void => {
    const at = following(current());
    // A branching quiz may come back to a question, which is then asked afresh.
    const changes = {
      ...questionSet.answering(at, []),
      at,
      settled: runner.state.settled.filter((other) => other !== at),
    };
    runner.update(changes, { focus: questions[at]?.kind === 'word' ? '.elpx-question input' : '.elpx-question' });
  };

  const questionNow = (): ActivityView => {
    const at = current();
    const locked = isSettled(at) || over();
    return questionSet.view(at, {
      locked,
      marked: isSettled(at) || runner.state.missed > 0,
      revealed: locked && runner.context.activity.showsSolutions && following(at) !== at,
      change: (answer: Answer, options) => runner.update({ ...questionSet.answering(at, answer), missed: 0 }, options),
      submit: locked ? undefined : check,
    });
  };
  const trail = (): ActivityView =>
    html`<div class="elpx-trail" aria-hidden="true">
      ${all.map((at) => html`<span data-mark=${isSettled(at) ? markOf(questionSet.isRight(at))! : ''} ?data-held=${at === current()}></span>`)}
    </div>`;

  return {
    over,
    marked: () => questionSet.marked(isSettled),
    score: () => (all.some(isSettled) ? questionSet.score(isSettled) : undefined),
    draw: () =>
      html`${introduction ? cardView({ html: '', video: introduction }, ui) : nothing}${
        ui.scope.printing
          ? questionSet.worksheet()
          : html`${all.length > 1 ? trail() : nothing}${keyed(current(), questionNow())}`
      }`,
    summary() {
      if (over())
        return html`<span
          >${ui.say('rightCount', { count: all.filter((at) => isSettled(at) && questionSet.isRight(at)).length, total: all.length })}</span
        >`;
      return runner.state.misses && attemptsLeft() < Infinity
        ? html`<span>${ui.say('attemptsLeft', { count: attemptsLeft() })}</span>`
        : nothing;
    },
    actions() {
      if (over()) return nothing;
      return isSettled(current())
        ? ui.button('next', next, 'main')
        : html`${ui.button('check', check, 'main')}${ui.button('skip', skip)}`;
    },
  };
}

export function mount(context: Context<Rounds>): HTMLElement {
  const { questions, introduction } = context.activity;
  const runner = createRoundsRunner(context);
  return runner.mount(() => createRoundsBoard(runner, runner.sample(questions), introduction));
}
