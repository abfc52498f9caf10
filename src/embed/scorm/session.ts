/**
 * One visit to the course, reported to an LMS from the moment it starts until the page goes.
 *
 * Nothing is reported as an event. Each save works out all that the LMS should hold from the attempt, and `Outbox` sets
 * what it may lack. So any later commit, in this visit or another, makes up for every one that was lost.
 */
import type { Project } from '../../format/model.js';
import type { ElpxPlayer } from '../../player/elpx-player.js';
import { givenPassScore } from '../../player/options.js';
import type { Scoring } from '../../player/scoring.js';
import type { PlayerState } from '../../player/state.js';
import { toSuspendData } from '../suspend-data.js';
import type { ScormApi } from './api.js';
import { isSameState } from './attempt.js';
import { AttemptTracker } from './attempt-tracker.js';
import { interactionValues } from './interactions.js';
import { type LmsLaunch, readLaunch } from './launch.js';
import { CopyKeeper, type CopyStore, type Delivery, type LocalCopy } from './local-copy.js';
import { Outbox, type Receipt, type LmsValue } from './outbox.js';
import { finalGradeValues, holdsOutcome, openGradeValues, placeValues, visitValues } from './values.js';

export type LmsNotice = 'unsent' | 'unsentAndUnkept' | 'preview' | 'review' | 'reviewResent' | 'noLms';

/** What a session needs from the browser. */
export interface SessionHost {
  /** Tells apart two places in an LMS that hold the same course. */
  readonly place: string;
  readonly copies: CopyStore;
  /** The code that marks a course is large, and `incomplete` must not wait for it. Undefined if it fails to load. */
  readonly scoringClass: Promise<typeof Scoring | undefined>;
  readonly now: () => number;
  /** Returns a function that cancels the call. */
  readonly after: (milliseconds: number, action: () => void) => () => void;
  /** False when the LMS's server is known not to answer. */
  readonly isReachable: () => Promise<boolean>;
  readonly notify: (notice: LmsNotice | undefined) => void;
}

interface OpenCourse {
  readonly project: Project;
  readonly tracker: AttemptTracker;
  scoring?: Scoring;
  /** The code that marks failed to load, so scores reach the suspend data but not the grade. */
  cannotMark?: boolean;
}

/** Each commit is a request to the LMS, and typing an answer changes the state at every key. */
const SAVE_DELAY_MS = 2000;
const LONGEST_RETRY_MS = 30_000;
/** All that SCORM 2004 promised before its third edition. */
const SHORT_SUSPEND_LIMIT = 4000;

export class ScormSession {
  readonly #launch: LmsLaunch;
  readonly #outbox: Outbox;
  readonly #copy: CopyKeeper;
  readonly #startedAt = performance.now();
  /** Absent until the course is on screen. One that fails to open must not wipe out the last visit. */
  #open?: OpenCourse;
  #suspendLimit: number;
  #reportsAnswers = false;
  /** Whether an earlier visit left answers that are still to be handed to the LMS. */
  #hasUnsentAnswers = false;
  /** Whether the next commit carries more than the student's place. */
  #hasNews = true;
  #failures = 0;
  #isOffline = false;
  #hasLeft = false;
  #cancelSave?: () => void;
  #isSavingSoon = false;

  constructor(
    readonly player: ElpxPlayer,
    readonly api: ScormApi,
    readonly host: SessionHost,
  ) {
    const launch = readLaunch(api);
    this.#launch = launch;
    this.#outbox = new Outbox(api, launch.grade);
    this.#copy = new CopyKeeper(host.copies, launch);
    this.#suspendLimit = api.dialect.suspendLimit;
    // `resume` knows nothing of students or attempts, and could hand over the work of whoever used this browser before.
    player.resume = false;
    player.state = launch.suspended?.state ?? null;
    if (launch.passMark !== undefined) player.passScore = launch.passMark;

    player.addEventListener('elpx-state', () => {
      if (player.project !== this.#open?.project) this.#attach(player.project!, player.state!);
      else this.#note((tracker) => tracker.noteState(player.state!));
    });
    player.addEventListener('elpx-answer', ({ detail }) => {
      this.#hasNews = true;
      this.#reportsAnswers = true;
      this.#note((tracker) => tracker.noteAnswers(detail));
    });
    player.addEventListener('elpx-score', ({ detail }) => {
      this.#note((tracker) => tracker.noteScore(detail.ideviceId));
      this.#saveSoon();
    });
    player.addEventListener('elpx-complete', () => this.#saveSoon());
    if (launch.mode === 'normal') this.save();
    else host.notify(launch.mode);
  }

  /** Commits now, if this visit counts. */
  save(): void {
    if (!this.#counts()) return;
    this.#cancelSave?.();
    this.#cancelSave = undefined;
    const { deliveredAt } = this.#copy.delivery;
    const carriesAttempt = this.#open !== undefined;
    const { delivered, carried } = this.#send();
    if (!delivered || this.#open?.cannotMark) return this.#fail();
    if (!this.#hasNews) return;
    this.#hasNews = false;
    // With no connection, Moodle hands the commit to `sendBeacon` and reports success.
    void this.host.isReachable().then((isReachable) => {
      if (this.#hasLeft) return;
      if (isReachable) return this.#confirm(carriesAttempt);
      this.#isOffline = true;
      this.#outbox.doubt(carried);
      this.#noteDelivery({ deliveredAt });
      this.#fail();
    });
  }

  /** Tries again, if anything is waiting. */
  async retry(): Promise<void> {
    if (this.#isOffline) this.#isOffline = !(await this.host.isReachable());
    if (this.#hasLeft || !this.#failures) return;
    if (this.#isOffline) this.#fail();
    else this.save();
  }

  finish(): void {
    if (this.#hasLeft) return;
    this.save();
    this.#cancelSave?.();
    this.#hasLeft = true;
    // At the finish, Moodle marks an attempt that has no status as completed, even in a preview.
    if (this.#launch.mode === 'normal' || !this.#launch.isNew) this.api.call('finish');
  }

  #counts(): boolean {
    return this.#launch.mode === 'normal' && !this.#hasLeft;
  }

  #saveNews(): void {
    this.#hasNews = true;
    this.save();
  }

  /** A score and the verdict that follows it share a commit, so that the verdict cannot arrive alone. */
  #saveSoon(): void {
    if (this.#isSavingSoon) return;
    this.#isSavingSoon = true;
    queueMicrotask(() => {
      this.#isSavingSoon = false;
      this.#saveNews();
    });
  }

  #note(change: (tracker: AttemptTracker) => void): void {
    if (!this.#open || !this.#counts()) return;
    change(this.#open.tracker);
    this.#keep();
    this.#cancelSave ??= this.host.after(SAVE_DELAY_MS, () => this.save());
  }

  /** Joins the attempt to a course that has just opened, or opened again after a failure. */
  #attach(project: Project, shown: PlayerState): void {
    const { player, host } = this;
    const launch = this.#launch;
    const blank = { ...shown, page: player.pages[0]!.id, visited: [], scores: {}, storage: {}, completed: false };
    const earlier = this.#open?.tracker;
    const tracker = earlier ?? new AttemptTracker(launch, project, blank, host.now);
    const given = earlier?.attempt.state ?? { ...blank, ...launch.suspended?.state };
    const open: OpenCourse = { project, tracker };
    this.#open = open;
    const copy = earlier ? undefined : this.#mergeEarlierVisit(tracker);
    tracker.skipRecords(launch.interactionCount ?? 0);
    tracker.noteChanges(given, shown);
    this.#show(tracker, tracker.attempt.state.page);
    if (this.#counts()) this.#keep();

    void host.scoringClass.then((Scoring) => {
      const givenMark = (): number | undefined => givenPassScore(player);
      open.scoring = Scoring && new Scoring(project, givenMark);
      open.cannotMark = !Scoring;
      if (launch.mode === 'review' && copy) this.#resendInReview(tracker, copy);
      this.#saveNews();
    });
  }

  #mergeEarlierVisit(tracker: AttemptTracker): LocalCopy | undefined {
    const { savedAt } = tracker.attempt;
    const copy = this.#copy.open(this.host.place, this.player.state!.course, tracker.attempt);
    if (!copy) return undefined;
    tracker.merge(copy);
    // The visit that left the copy may still be open in another tab.
    if (!this.#launch.suspended) tracker.attempt = { ...tracker.attempt, id: copy.attempt.id };
    // When only the frame is reloaded, the LMS's script gives back values that its server may never have got.
    const isInDoubt = this.#counts() && savedAt > copy.deliveredAt && savedAt <= copy.attempt.savedAt;
    if (isInDoubt) this.#outbox.doubtAll();
    const count = this.#launch.interactionCount ?? Infinity;
    const lacksRecords = copy.mayLackRecords && count < tracker.attempt.questions.length;
    this.#hasUnsentAnswers = copy.mayLackAnswers || lacksRecords || tracker.hasAnswersAfter(savedAt);
    // An LMS that starts each visit with no records would take the answers that it has already as new ones.
    this.#reportsAnswers = count > 0 || this.#hasUnsentAnswers;
    return copy;
  }

  #mergeOtherTab(): void {
    const { project, tracker } = this.#open ?? {};
    const copy = tracker && project === this.player.project && this.#copy.fromOtherTab(tracker.attempt);
    if (!copy) return;
    tracker.merge(copy);
    this.#show(tracker, this.player.state!.page);
    this.#reportsAnswers = true;
    // The other tab has changed the LMS, and this tab's script does not know.
    this.#outbox.doubtAll();
  }

  /** Puts the attempt in the player, unless that would redraw the page for nothing. */
  #show(tracker: AttemptTracker, page: string): void {
    const wanted = { ...tracker.attempt.state, page };
    if (!isSameState(wanted, this.player.state!)) this.player.state = wanted;
    tracker.settle(this.player.state!);
  }

  /** The one thing written in review: work from a visit that counted, which the LMS closed the attempt without. */
  #resendInReview(tracker: AttemptTracker, { attempt: { outcome } }: LocalCopy): void {
    const launch = this.#launch;
    const isLatest = outcome && outcome.total === tracker.attempt.outcome?.total;
    const isGradeLost = isLatest && !holdsOutcome(outcome, this.api.dialect, launch);
    if (!isGradeLost && !this.#hasUnsentAnswers) return;
    this.#send();
    this.host.notify('reviewResent');
  }

  #keep(): void {
    if (!this.#open) return;
    this.#mergeOtherTab();
    const { tracker, scoring } = this.#open;
    if (scoring) tracker.judge(scoring);
    this.#copy.keep({
      attempt: tracker.attempt,
      answers: [...tracker.answers.values()],
      mayLackAnswers: this.#hasUnsentAnswers || this.#outbox.mayLack(/\.(result|\w+_response)$/),
      mayLackRecords: this.#outbox.mayLack(/\.id$/),
    });
  }

  #send(): Omit<Receipt, 'refused'> {
    const tracker = this.#open?.tracker;
    tracker?.tick();
    // The tab may be closed while the commit hangs.
    this.#keep();
    const { deliveredAt, isKnownToLms } = this.#copy.delivery;
    // While all has gone well, the LMS's word will do, and a verdict need not wait for a slow server to confirm it.
    if (tracker?.attempt.outcome && !isKnownToLms && deliveredAt && !this.#failures)
      this.#noteDelivery({ isKnownToLms: true });
    const savedAt = tracker?.attempt.savedAt;
    const { delivered, carried, refused } = this.#outbox.send(this.#values());
    if (refused.includes('cmi.suspend_data') && this.#suspendLimit > SHORT_SUSPEND_LIMIT) {
      this.#suspendLimit = SHORT_SUSPEND_LIMIT;
      return this.#send();
    }
    if (this.#isOffline) this.#outbox.doubt(carried);
    this.#hasUnsentAnswers = false;
    const hasArrived = delivered && !this.#isOffline;
    this.#noteDelivery(hasArrived && savedAt ? { deliveredAt: savedAt } : {});
    return { delivered: hasArrived, carried };
  }

  #noteDelivery(changes: Partial<Delivery>): void {
    this.#copy.delivery = { ...this.#copy.delivery, ...changes };
    this.#keep();
  }

  #values(): LmsValue[] {
    const { dialect } = this.api;
    const { interactionCount } = this.#launch;
    const values = [...this.#gradeValues(), ...visitValues(performance.now() - this.#startedAt, dialect, this.#launch)];
    if (!this.#open) return values;
    const { project, tracker } = this.#open;
    const { state, ...log } = tracker.attempt;
    values.push(...placeValues(state.page, toSuspendData(state, project, this.#suspendLimit, log), dialect));
    if (interactionCount === undefined || !this.#reportsAnswers) return values;
    return [...values, ...interactionValues(log.questions, tracker.answers, interactionCount, dialect.version)];
  }

  #gradeValues(): LmsValue[] {
    const { dialect } = this.api;
    const { tracker, scoring } = this.#open ?? {};
    const { outcome, state } = tracker?.attempt ?? {};
    if (outcome && this.#copy.delivery.isKnownToLms) return finalGradeValues(outcome, dialect);
    const isUnderWay = state && !state.completed && scoring?.isStarted(state.scores);
    return openGradeValues(isUnderWay ? scoring!.totalOf(state.scores) : undefined, dialect, this.#launch);
  }

  #fail(): void {
    this.#hasNews = true;
    this.host.notify(this.#copy.isKept ? 'unsent' : 'unsentAndUnkept');
    const wait = Math.min(LONGEST_RETRY_MS, SAVE_DELAY_MS * 2 ** this.#failures);
    this.#failures++;
    this.#cancelSave?.();
    this.#cancelSave = this.host.after(wait, () => void this.retry());
  }

  #confirm(carriedAttempt: boolean): void {
    if (carriedAttempt && !this.#copy.delivery.isKnownToLms) {
      this.#noteDelivery({ isKnownToLms: true });
      // The verdict was waiting for this.
      if (this.#open!.tracker.attempt.outcome) return this.#saveNews();
    }
    // A later commit has failed meanwhile, or is still to be made.
    if (this.#hasNews) return;
    this.#failures = 0;
    this.host.notify(undefined);
  }
}
