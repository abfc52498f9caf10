import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { upTo } from '../../../idevices/shapes/chance.js';
import { type Answer } from '../../../idevices/shapes/marking.js';
import type { Clip, Question, Rounds } from '../../../idevices/shapes/model.js';
import { cardView } from '../cards.js';
import { type Board, Play } from '../play.js';
import { ANSWERS, type Answers, Paper } from '../questions/paper.js';
import { list, whole } from '../saved.js';
import { type Context, markOf, type View } from '../ui.js';

interface State extends Answers {
  /** The questions whose answers stand. */
  readonly settled: readonly number[];
  /** Past the last question once the game is over. */
  readonly at: number;
  /** Wrong answers to the present question, and whether the last of them is still on show. */
  readonly misses: number;
  readonly missed: number;
}

export function roundsPlay(context: Context): Play<State> {
  return new Play<State>(context, {
    ...ANSWERS,
    settled: list(whole()),
    at: whole(),
    misses: whole(),
    missed: whole(1),
  });
}

export function dealRounds(play: Play<State>, questions: readonly Question[], introduction?: Clip): Board {
  const { ui } = play;
  const paper = new Paper(play, questions);
  const all = upTo(questions.length);
  const isSettled = (at: number): boolean => play.state.settled.includes(at);
  const following = (at: number): number => {
    const next = questions[at]!.leadsTo?.[paper.isRight(at) ? 'right' : 'wrong'] ?? at + 1;
    return next in questions ? next : questions.length;
  };
  const current = (): number => Math.min(play.state.at, questions.length - 1);
  const over = (): boolean =>
    play.expired ||
    play.state.at >= questions.length ||
    (isSettled(current()) && following(current()) >= questions.length);
  const attemptsLeft = (): number => (questions[current()]!.attempts ?? 1) - play.state.misses;

  const settle = (changes: Partial<State> = {}, announce = ui.say('wrong')): void => {
    ui.held = undefined;
    play.update(
      { ...changes, settled: [...play.state.settled, current()], misses: 0, missed: 0 },
      { announce, focus: '[data-action=next]' },
    );
  };
  const check = (): void => {
    const at = current();
    if (paper.isUnanswered(at)) paper.remind();
    else if (paper.isRight(at)) settle({}, ui.say('right'));
    else if (attemptsLeft() <= 1) settle();
    else play.update({ misses: play.state.misses + 1, missed: 1 }, { announce: ui.say('wrong') });
  };
  const skip = (): void => settle(paper.answering(current(), []));
  const next = (): void => {
    const at = following(current());
    // A branching quiz may come back to a question, which is then asked afresh.
    const changes = { ...paper.answering(at, []), at, settled: play.state.settled.filter((other) => other !== at) };
    play.update(changes, { focus: questions[at]?.kind === 'word' ? '.elpx-question input' : '.elpx-question' });
  };

  const questionNow = (): View => {
    const at = current();
    const locked = isSettled(at) || over();
    return paper.view(at, {
      locked,
      marked: isSettled(at) || play.state.missed > 0,
      revealed: locked && play.context.activity.showsSolutions && following(at) !== at,
      change: (answer: Answer, options) => play.update({ ...paper.answering(at, answer), missed: 0 }, options),
      submit: locked ? undefined : check,
    });
  };
  const trail = (): View =>
    html`<div class="elpx-trail" aria-hidden="true">
      ${all.map((at) => html`<span data-mark=${isSettled(at) ? markOf(paper.isRight(at))! : ''} ?data-held=${at === current()}></span>`)}
    </div>`;

  return {
    over,
    marked: () => paper.marked(isSettled),
    score: () => (all.some(isSettled) ? paper.score(isSettled) : undefined),
    draw: () =>
      html`${introduction ? cardView({ html: '', video: introduction }, ui) : nothing}${
        ui.scope.printing
          ? paper.worksheet()
          : html`${all.length > 1 ? trail() : nothing}${keyed(current(), questionNow())}`
      }`,
    summary() {
      if (over())
        return html`<span
          >${ui.say('rightCount', { count: all.filter((at) => isSettled(at) && paper.isRight(at)).length, total: all.length })}</span
        >`;
      return play.state.misses && attemptsLeft() < Infinity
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
  const play = roundsPlay(context);
  return play.mount(() => dealRounds(play, play.dealt(questions), introduction));
}
