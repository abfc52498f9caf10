import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { classifyReference } from '../../../format/references.js';
import type { VideoQuiz } from '../../../idevices/shapes/model.js';
import { upTo } from '../../../idevices/shapes/seeded-random.js';
import { type Screen, screenFor } from '../media.js';
import { ANSWERS, type Answers, QuestionSet } from '../questions/question-set.js';
import { type Board, ActivityRunner } from '../runner.js';
import { savedList, savedInteger } from '../saved.js';
import { clockText, type Context, markOf, type ActivityView } from '../ui.js';

interface State extends Answers {
  /** The questions that were answered, and the notes that were seen. */
  readonly settled: readonly number[];
}

/** Finding a cue this late means that the reader jumped past it. */
const JUMP_SECONDS = 1;

function createBoard(
  runner: ActivityRunner<State>,
  activity: VideoQuiz,
  screen: Screen | undefined,
  until: AbortSignal,
): Board {
  const { ui } = runner;
  const cues = runner.sample(activity.cues);
  const questions = cues.map(({ question }) => question);
  const questionSet = new QuestionSet(runner, questions);
  const all = upTo(cues.length);
  const video = classifyReference(activity.clip.reference).kind === 'remote' ? undefined : screen?.video;
  /** Only a video of the package can be paused. For any other, or one that is missing, the questions are listed. */
  const pauses = (): boolean => video?.parentNode === screen?.holder && video !== undefined;
  let open: number | undefined;
  /** In a long list, a reminder has to stand by its question to be seen. */
  let reminded: number | undefined;

  const isSettled = (at: number): boolean => runner.state.settled.includes(at);
  const isNote = (at: number): boolean => questions[at]!.kind === 'note';
  const settled = (at: number): Partial<State> => ({ settled: [...new Set([...runner.state.settled, at])] });
  const heading = (at: number): string => ui.say('atTime', { time: clockText(cues[at]!.time) });

  const check = (at: number): void => {
    reminded = questionSet.isUnanswered(at) ? at : undefined;
    if (reminded !== undefined) return runner.update({}, { announce: ui.say('unanswered') });
    // In a list, the notes above a question have been in plain sight.
    const read = pauses() ? [] : all.filter(isNote);
    const announce = ui.say(questionSet.isRight(at) ? 'right' : 'wrong');
    const focus = pauses() ? '[data-action=continue]' : `[data-question="${at}"]`;
    runner.update({ settled: [...new Set([...runner.state.settled, ...read, at])] }, { announce, focus });
  };
  const show = (at: number, pausing: boolean): void => {
    open = at;
    if (pausing) {
      video!.pause();
      if (video!.matches(':fullscreen')) void document.exitFullscreen();
    }
    runner.update(isNote(at) ? settled(at) : {}, { focus: pausing ? '.elpx-question' : undefined });
  };
  const follow = (): void => {
    const { currentTime, ended } = video!;
    if (open !== undefined && !isSettled(open)) return video!.pause();
    if (open !== undefined && video!.paused && cues[open]!.until === undefined) return;
    if (
      open !== undefined &&
      (currentTime < cues[open]!.time || currentTime >= (cues[open]!.until ?? 0)) &&
      !video!.paused
    ) {
      open = undefined;
      ui.redraw();
    }
    const finished = ended || (activity.clip.end > 0 && currentTime >= activity.clip.end);
    const due = all.find((at) => !isSettled(at) && (cues[at]!.time <= currentTime || finished));
    if (due === undefined) return;
    const { time, until: shownUntil } = cues[due]!;
    if (currentTime > time + JUMP_SECONDS) video!.currentTime = time;
    show(due, shownUntil === undefined || finished);
  };
  const resume = (): void => {
    open = undefined;
    ui.redraw('video');
    follow();
    if (open === undefined && !video!.ended) video!.play().catch(() => undefined);
  };
  for (const type of ['timeupdate', 'ended', 'playing']) video?.addEventListener(type, follow, { signal: until });

  const view = (at: number): ActivityView => {
    const locked = isSettled(at);
    const how = {
      locked,
      marked: locked,
      revealed: locked && activity.showsSolutions,
      submit: locked ? undefined : () => check(at),
    };
    return html`${questionSet.view(at, how, heading(at))}
      <div class="elpx-bar">
        ${locked || isNote(at) ? nothing : ui.button('check', () => check(at), 'main')}
        ${reminded === at ? ui.help('unanswered') : nothing}
        ${locked && pauses() && video!.paused ? ui.button('continue', resume, 'main') : nothing}
      </div>`;
  };
  const stop = (at: number): ActivityView => {
    const visit = (): void => {
      video!.currentTime = cues[at]!.time;
      show(at, true);
    };
    const mark = isSettled(at) ? markOf(questionSet.isRight(at)) : undefined;
    return html`<button type="button" class="elpx-chip" aria-current=${at === open} @click=${visit}>
      ${heading(at)} ${ui.sign(mark)}
    </button>`;
  };

  return {
    over: () => all.length > 0 && all.every(isSettled),
    marked: () => questionSet.marked(isSettled),
    score: () =>
      all.some((at) => isSettled(at) && questions[at]!.weight !== 0) ? questionSet.score(isSettled) : undefined,
    draw: () =>
      html`${activity.title ? html`<div class="elpx-title">${activity.title}</div>` : nothing}${screen?.holder}
      ${
        pauses() && !ui.scope.printing
          ? html`<div class="elpx-bank">${all.map(stop)}</div>
              ${open === undefined ? nothing : keyed(open, view(open))}`
          : all.map(view)
      }`,
    // A list with nothing but notes has no check that would count them as seen.
    actions: () =>
      !pauses() && all.every(isNote) && !all.every(isSettled)
        ? ui.button('finish', () => runner.update({ settled: all }))
        : nothing,
  };
}

export function mount(context: Context<VideoQuiz>): HTMLElement {
  const { activity, scope } = context;
  const runner = new ActivityRunner<State>(context, { ...ANSWERS, settled: savedList(savedInteger()) });
  const screen = activity.clip.reference
    ? screenFor(activity.clip, activity.title || runner.ui.say('video'), scope, activity.subtitles)
    : undefined;
  const video = screen?.video;
  if (video) {
    // A notice takes the place of a video that cannot be played, and the questions are then listed.
    const watcher = new MutationObserver(() => runner.ui.redraw());
    watcher.observe(screen.holder, { childList: true });
    scope.signal.addEventListener('abort', () => watcher.disconnect());
  }
  let drawn: AbortController | undefined;
  return runner.mount(() => {
    if (drawn && video) {
      video.pause();
      video.currentTime = activity.clip.start;
    }
    drawn?.abort();
    drawn = new AbortController();
    return createBoard(runner, activity, screen, drawn.signal);
  });
}
