/**
 * Plays an activity natively. An *activity* is what an iDevice's data is read into: questions, cards or words, with
 * the author's settings. A *board* (`boards/`) draws and marks one mechanic, such as a sheet of questions or a
 * crossword, for any type that has it. The *runner* puts around a board what all activities share: the access code,
 * the clock, the score, rewards, saving and a fresh start.
 *
 * A *run* lasts from one fresh start to the next. Its *seed* decides every shuffle, sample and grid, so those are
 * never stored: the board is created again from the same seed. Each use of the seed names a *purpose*, a string that
 * gives it random numbers of its own. Changing a purpose would put saved answers beside the wrong questions.
 *
 * The *state* is the runner's fields (`RunState`) together with the board's, and is never changed in place. A board
 * calls `update`, which saves the new state, reports answers and the score, and draws again.
 */
import { html, nothing, render } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { MarkedAnswer } from '../../idevices/shapes/marked-answer.js';
import { isAccepted } from '../../idevices/shapes/marking.js';
import { SeededRandom } from '../../idevices/shapes/seeded-random.js';
import { h } from '../dom.js';
import css from './activity.css';
import cardCss from './cards.css';
import questionCss from './questions/questions.css';
import { packRun, type RunState, SEEDS, unpackRun } from './run-state.js';
import type { SavedFields } from './saved.js';
import { clockText, type Context, onEnter, Ui, type ActivityView } from './ui.js';

/** One run of an activity. It reads `runner.state`, and changes it through `runner.update`. */
export interface Board {
  draw(): ActivityView;
  /** From 0 to 100; undefined while nothing is marked. */
  score(): number | undefined;
  /** Whether nothing is left to do, so that starting again is offered. */
  over(): boolean;
  /** Whether the whole of it has been answered, where that can be so before it is over. */
  answered?(): boolean;
  /** The questions whose answers are marked at present. */
  marked?(): MarkedAnswer[];
  actions?(): ActivityView;
  /** What stands beside the score. */
  summary?(): ActivityView;
}

interface Options {
  /** Said once to screen readers. */
  readonly announce?: string;
  /** Shown as well as said, until the next change. */
  readonly message?: ActivityView;
  /** A selector for what gets the focus. */
  readonly focus?: string;
}

const SAVE_CLOCK_EVERY = 5;
/** Keeps the shuffles of untouched activities still from page to page, without storing anything. */
const VISIT_SEED = Math.floor(Math.random() * 2 ** 31);

export class ActivityRunner<State extends object> {
  readonly ui: Ui;
  state: State & RunState;
  readonly #fields: SavedFields<State>;
  readonly #root = h('div', { class: 'elpx-activity', 'data-elpx-live': true });
  #createBoard!: () => Board;
  #board!: Board;
  #lastOptions: Options = {};
  #clock?: ReturnType<typeof setInterval>;
  /** The score on record, which stands after a fresh start until there is a new one. */
  #reported?: number;

  /** Quizzes print as blank worksheets; `printsState` is for what is a record in itself. */
  constructor(
    readonly context: Context,
    fields: SavedFields<State>,
    printsState = false,
  ) {
    const { scope, idevice } = context;
    this.ui = new Ui(context, (focus) => this.#draw(focus));
    this.#fields = fields;
    const saved = unpackRun(this.#fields, scope.records.restore(idevice.id));
    const seed = saved.seed || 1 + new SeededRandom(VISIT_SEED, idevice.id).below(SEEDS);
    this.state = { ...(scope.printing && !printsState ? this.#fresh(saved) : saved), seed };
  }

  get expired(): boolean {
    const { seconds } = this.context.activity;
    return seconds > 0 && this.state.secondsUsed >= seconds;
  }

  random(purpose = ''): SeededRandom {
    return new SeededRandom(this.state.seed, purpose);
  }

  /** The items that this run uses. In print that is all of them, in the author's order. */
  sample<T>(items: readonly T[]): readonly T[] {
    return this.context.scope.printing ? items : this.random('deal').sample(items, this.context.activity);
  }

  mount(createBoard: () => Board, boardCss?: string): HTMLElement {
    const { scope, activity, idevice } = this.context;
    for (const sheet of [css, cardCss, questionCss, boardCss]) if (sheet) scope.styles.addOwn(sheet, 'widgets');
    scope.signal.addEventListener('abort', () => clearInterval(this.#clock));
    scope.records.watchScores((scores) => {
      this.#reported = Object.hasOwn(scores, idevice.id) ? scores[idevice.id] : undefined;
    }, scope.signal);
    this.#createBoard = createBoard;
    this.#board = createBoard();
    this.#root.dataset.kind = activity.kind;
    const around = (source: string): HTMLElement | false => source.trim() !== '' && this.ui.element(source);
    const element = h('div', {}, around(activity.instructions), this.#root, around(activity.textAfter));
    this.#draw();
    this.ui.drawn = true;
    this.#syncTimer();
    return element;
  }

  /** Saves and draws a change, and reports the score if that changed, or is now the whole activity's. */
  update(changes: Partial<State> | Partial<RunState>, options: Options = {}): void {
    const { scope, idevice } = this.context;
    if (scope.signal.aborted || scope.printing) return;
    const before = this.#score();
    const markedBefore = new Set(this.#board.marked?.().map((answer) => JSON.stringify(answer)));
    this.state = { ...this.state, ...changes };
    if ('seed' in changes) this.#board = this.#createBoard();
    this.#lastOptions = options;
    const score = this.#score();
    const wasUnderWay = this.state.underWay;
    if (score !== undefined) {
      const isFirstAttempt = wasUnderWay || this.#reported === undefined;
      this.state = { ...this.state, underWay: isFirstAttempt && !this.#answered() };
    }
    this.#save();
    const justMarked = this.#board.marked?.().filter((answer) => !markedBefore.has(JSON.stringify(answer)));
    if (justMarked?.length) scope.records.answer?.(idevice, justMarked);
    const justAnswered = wasUnderWay && !this.state.underWay;
    if (score !== undefined && (score !== before || justAnswered)) scope.records.score(idevice, score);
    this.#draw(options.focus);
    this.#syncTimer();
  }

  restart(): void {
    const seed = 1 + ((this.state.seed + Math.floor(Math.random() * (SEEDS - 1))) % SEEDS);
    this.ui.held = undefined;
    this.update({ ...this.#fresh(this.state), seed }, { focus: '.elpx-board' });
  }

  #fresh({ unlocked, underWay }: RunState): State & RunState {
    return { ...unpackRun(this.#fields, undefined), unlocked, underWay };
  }

  #save(): void {
    this.context.scope.records.store(this.context.idevice.id, packRun(this.#fields, this.state));
  }

  #score(): number | undefined {
    return this.#board.score() ?? (this.expired ? 0 : undefined);
  }

  #over(): boolean {
    return this.expired || this.#board.over();
  }

  #answered(): boolean {
    return this.#over() || (this.#board.answered?.() ?? false);
  }

  /** Runs the clock while a timed game is under way. */
  #syncTimer(): void {
    const { activity, scope, idevice } = this.context;
    if (!activity.seconds || !this.state.started || this.#over()) {
      clearInterval(this.#clock);
      this.#clock = undefined;
      return;
    }
    // Background tabs get fewer ticks, so time is read from the system's clock.
    const origin = Date.now() - this.state.secondsUsed * 1000;
    this.#clock ??= setInterval(() => {
      // The reader has started the course over, and this page is about to go.
      if (unpackRun(this.#fields, scope.records.restore(idevice.id)).seed !== this.state.seed) return;
      const used = Math.round((Date.now() - origin) / 1000);
      if (used >= activity.seconds) return this.update({ secondsUsed: activity.seconds });
      this.state = { ...this.state, secondsUsed: Math.max(0, used) };
      if (used % SAVE_CLOCK_EVERY === 0) this.#save();
      this.#draw();
    }, 1000);
  }

  #draw(focus?: string): void {
    const root = this.#root;
    const active = (): Element | null | undefined => (root.getRootNode() as ShadowRoot).activeElement;
    const hasFocus = (): boolean => root.contains(active() ?? null) && !active()!.matches(':disabled');
    const hadFocus = hasFocus();
    render(this.#view(), root);
    const wanted = focus && root.querySelector<HTMLElement>(focus);
    if (wanted) wanted.focus();
    // A control that has gone would drop the keyboard at the top of the page.
    else if (hadFocus && !hasFocus()) root.querySelector<HTMLElement>('.elpx-status')?.focus();
  }

  #view(): ActivityView {
    const { ui } = this;
    const { activity, scope } = this.context;
    const { seconds, lock, rewards } = activity;
    const { seed, unlocked, started, secondsUsed } = this.state;
    const locked = lock && !unlocked && !(scope.teacher && scope.printing);
    const waiting = seconds > 0 && !started && !scope.printing;
    const board = locked || waiting ? undefined : this.#board;
    const score = board && this.#score();
    const earned = rewards.filter(({ from }) => score !== undefined && score >= from);
    const left = seconds - secondsUsed;
    return html`
      ${board && seconds && !scope.printing ? html`<div class="elpx-clock" role="timer" ?data-late=${left <= 10}>${ui.say('timeLeft', { time: clockText(Math.max(0, left)) })}</div>` : nothing}
      <div class="elpx-board" tabindex="-1">
        ${board ? keyed(seed, board.draw()) : locked ? this.#lockView(lock) : this.#startView()}
      </div>
      <div class="elpx-status" role="status" tabindex="-1">
        ${this.#lastOptions.announce ? html`<span class="elpx-unseen">${this.#lastOptions.announce}</span>` : nothing}
        ${this.#lastOptions.message ?? nothing} ${this.expired ? html`<strong>${ui.say('timeUp')}</strong>` : nothing}
        ${score === undefined ? nothing : html`<strong class="elpx-score" style="--elpx-share: ${score}%">${ui.say('score')}: ${ui.number(score)} %</strong>`}
        ${score === undefined && this.#reported !== undefined && !scope.printing ? html`<span class="elpx-help">${ui.say('lastScore', { score: ui.number(this.#reported) })}</span>` : nothing}
        ${board?.summary?.() ?? nothing}
        ${earned.map(({ html: source }) => html`<div class="elpx-reward"><strong>${ui.say('information')}</strong>${ui.rich(source)}</div>`)}
      </div>
      <div class="elpx-bar">
        ${board?.actions?.() ?? nothing} ${board && this.#over() ? ui.button('restart', () => this.restart()) : nothing}
      </div>
    `;
  }

  #startView(): ActivityView {
    const { ui } = this;
    return html`<div class="elpx-gate">
      <span>${ui.say('timeLimit', { time: clockText(this.context.activity.seconds) })}</span>
      ${ui.button('start', () => this.update({ unlocked: true, started: true }, { focus: '.elpx-board' }), 'main')}
    </div>`;
  }

  #lockView({ code, prompt }: { code: string; prompt: string }): ActivityView {
    const { ui } = this;
    const unlock = (): void => {
      if (isAccepted(this.#root.querySelector('input')!.value, [code], {}))
        this.update({ unlocked: true }, { focus: '.elpx-board' });
      else this.update({}, { message: html`<span>${ui.sign('wrong')} ${ui.say('codeWrong')}</span>`, focus: 'input' });
    };
    return html`<div class="elpx-gate">
      <label class="elpx-field">
        <span>${prompt || ui.say('code')}</span>
        <input type="text" class="elpx-input" autocomplete="off" autocapitalize="off" @keydown=${onEnter(unlock)} />
      </label>
      ${ui.button('continue', unlock, 'main')}
    </div>`;
  }
}
