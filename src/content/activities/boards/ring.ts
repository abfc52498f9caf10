import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Ring } from '../../../idevices/shapes/model.js';
import { upTo } from '../../../idevices/shapes/seeded-random.js';
import { ANSWERS, type Answers, QuestionSet } from '../questions/question-set.js';
import { verdictView } from '../questions/question.js';
import { type Board, ActivityRunner } from '../runner.js';
import { savedInteger } from '../saved.js';
import { type Context, type Mark, markOf, type ActivityView } from '../ui.js';
import css from './ring.css';

interface State extends Answers {
  /** Counts questions around the ring, lap after lap. */
  readonly step: number;
}

function createBoard(runner: ActivityRunner<State>, { letters, laps, showsSolutions }: Ring): Board {
  const { ui } = runner;
  const asked = letters.filter(({ question }) => question);
  const questions = asked.map(({ question }) => question!);
  const questionSet = new QuestionSet(runner, questions);
  const all = upTo(questions.length);
  const end = laps * all.length;
  const over = (): boolean => runner.expired || runner.state.step >= end;
  const current = (): number => (runner.state.step < end ? runner.state.step % all.length : -1);
  // Passing clears what was typed, so every answer but the current one counts.
  const isSettled = (at: number): boolean => at !== current() && !questionSet.isUnanswered(at);
  const markAt = (at: number): Mark => (at >= 0 && isSettled(at) ? markOf(questionSet.isRight(at)) : undefined);
  const heading = (at: number): string =>
    ui.say(asked[at]!.starts ? 'startsWith' : 'contains', { letter: asked[at]!.letter });

  const advance = (answered: boolean): void => {
    const at = current();
    let step = runner.state.step + 1;
    while (step < end && (isSettled(step % all.length) || (answered && step % all.length === at))) step++;
    const right = questionSet.isRight(at);
    const message = html`<span class="elpx-line"
      >${verdictView(right, ui)}${!right && showsSolutions ? `${ui.say('solution')}: ${questions[at]!.answers[0]}` : nothing}</span
    >`;
    runner.update(
      { ...(answered ? {} : questionSet.answering(at, [])), step },
      { message: answered ? message : undefined, focus: '.elpx-question input' },
    );
  };
  const check = (): void => (questionSet.isUnanswered(current()) ? questionSet.remind() : advance(true));

  const ring = (): ActivityView =>
    html`<div class="elpx-ring" aria-hidden="true" style="--elpx-count: ${Math.max(20, letters.length)}">
      ${letters.map((entry, place) => {
        const at = asked.indexOf(entry);
        return html`<span
          style="--elpx-turn: ${place / letters.length}turn"
          data-mark=${markAt(at) ?? ''}
          ?data-unused=${at < 0}
          ?data-held=${at >= 0 && at === current() && !over()}
          >${entry.letter}</span
        >`;
      })}
      <strong
        >${over() ? `${all.filter((at) => markAt(at) === 'right').length}/${all.length}` : asked[current()]!.letter}</strong
      >
    </div>`;
  const review = (): ActivityView =>
    html`<div class="elpx-review" role="list">
      ${all.map(
        (at) =>
          html`<div class="elpx-row" role="listitem">
            <span class="elpx-badge">${asked[at]!.letter}</span>
            <div class="elpx-grow">
              ${ui.rich(questions[at]!.prompt)}<strong
                >${showsSolutions ? questions[at]!.answers[0] : questionSet.answer(at)[0]}</strong
              >
            </div>
            ${ui.sign(markAt(at))}
          </div>`,
      )}
    </div>`;

  return {
    over,
    marked: () => questionSet.marked(isSettled),
    score: () => (over() || all.some(isSettled) ? questionSet.score(isSettled) : undefined),
    draw: () =>
      ui.scope.printing
        ? questionSet.worksheet(heading)
        : html`<div class="elpx-beside">
            ${ring()}${over() ? review() : keyed(current(), questionSet.view(current(), { submit: check }, heading(current())))}
          </div>`,
    actions: () =>
      over() ? nothing : html`${ui.button('check', check, 'main')}${ui.button('skip', () => advance(false))}`,
  };
}

export function mount(context: Context<Ring>): HTMLElement {
  const runner = new ActivityRunner<State>(context, { ...ANSWERS, step: savedInteger() });
  return runner.mount(() => createBoard(runner, context.activity), css);
}
