import { expect } from 'chai';
import fc from 'fast-check';
import { apiIn } from '../../src/embed/scorm/api.js';
import { ScormSession } from '../../src/embed/scorm/session.js';
import { Scoring } from '../../src/player/scoring.js';
import { mockLms } from '../support/mock-lms.js';
import { noise } from '../support/zip.js';

const WEIGHTS = { a: 20, b: 30, c: 50 };
const SHOWN = { visible: true, teacherOnly: false, cssClass: '', identifier: '' };
const PROJECT = {
  properties: [],
  pages: Object.entries(WEIGHTS).map(([id, weighted]) => {
    const jsonProperties = JSON.stringify({ isScorm: 1, weighted });
    const idevices = [{ id, type: 'form', htmlView: '', jsonProperties, settings: SHOWN }];
    return { id: `page-${id}`, parentId: null, depth: 0, settings: SHOWN, blocks: [{ settings: SHOWN, idevices }] };
  }),
};
const BLANK = { version: 1, course: 'c:1', page: 'page-a', visited: [], scores: {}, storage: {}, completed: false };

/** Everything that a session waits for here is settled already. */
async function settle() {
  for (let turn = 0; turn < 10; turn++) await undefined;
}

/** As much of the element as a session uses, with the student's hands on it. `scorm.test.ts` drives the real one. */
class Player extends EventTarget {
  project = null;
  pages = PROJECT.pages;
  #state = BLANK;
  get state() {
    return this.#state;
  }
  set state(state) {
    this.#state = { ...BLANK, ...state };
  }
  getAttribute() {
    return this.passScore?.toString() ?? null;
  }
  #emit(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
  #change(changes) {
    this.#state = { ...this.#state, ...changes };
    this.#emit('elpx-state');
  }
  #checkCompletion() {
    if (this.state.completed || !new Scoring(PROJECT, () => undefined).isAnswered(this.state)) return;
    this.#change({ completed: true });
    this.#emit('elpx-complete');
  }
  visit(page) {
    this.project = PROJECT;
    this.#change({ page, visited: [...new Set([...this.state.visited, page])] });
    this.#checkCompletion();
  }
  /** Each activity has two statements, both true. */
  answer(id, picks) {
    this.#change({ storage: { ...this.state.storage, [id]: picks } });
    const answers = picks.map((right, at) => ({
      number: at + 1,
      kind: 'boolean',
      prompt: '',
      options: [],
      response: [String(right)],
      solution: ['true'],
      right,
      weight: 1,
    }));
    this.#emit('elpx-answer', { ideviceId: id, answers });
    this.#change({ scores: { ...this.state.scores, [id]: scoreOf(picks) } });
    this.#emit('elpx-score', { ideviceId: id });
    this.#checkCompletion();
  }
}

const scoreOf = (picks) => 50 * picks.filter(Boolean).length;
const totalOf = (work) =>
  Object.entries(work).reduce((sum, [id, picks]) => sum + (WEIGHTS[id] * scoreOf(picks)) / 100, 0);

/** An LMS, some browsers, a clock and a connection that can all be made to misbehave. */
function school(version, options) {
  const site = mockLms(version, options);
  const browsers = [new Map(), new Map()];
  const world = { site, isOnline: true, faults: [], time: 1_700_000_000_000 };
  site.fault = () => (world.isOnline ? world.faults.shift() : 'silent');
  world.visit = async ({ browser = 0, opens = true, scoring = Scoring, refuses = () => false, ...how } = {}) => {
    const timers = new Set();
    const player = new Player();
    const visit = { player, counts: !how.mode && !(options?.reviews && site.isFinished) };
    const { dialect, call } = apiIn({ [site.global]: site.api(how) }, version);
    const api = {
      dialect,
      call: (method, ...values) => (method === 'set' && refuses(...values) ? 'false' : call(method, ...values)),
    };
    const session = new ScormSession(player, api, {
      place: '/course',
      copies: {
        read: (key) => JSON.parse(browsers[browser].get(key) ?? 'null') ?? undefined,
        write: (key, copy) => Boolean(browsers[browser].set(key, JSON.stringify(copy))),
      },
      scoringClass: Promise.resolve(scoring),
      now: () => (world.time += 1000),
      after(_, action) {
        timers.add(action);
        return () => timers.delete(action);
      },
      isReachable: async () => world.isOnline,
      notify: (notice) => (visit.notice = notice),
    });
    await settle();
    if (opens) player.visit(player.state.page);
    await settle();
    return Object.assign(visit, {
      async answer(id, picks) {
        player.answer(id, picks);
        await settle();
      },
      async wait() {
        for (const action of [...timers]) if (timers.delete(action)) action();
        await settle();
      },
      leave: () => session.finish(),
    });
  };
  return world;
}

function expectHeld(site, version, work, mark) {
  const isComplete = Object.keys(work).length === 3;
  const total = totalOf(work);
  const verdict = total >= (mark ?? 50) ? 'passed' : 'failed';
  const showsScore = isComplete || (Object.keys(work).length && !(version === '1.2' && mark !== undefined));
  expect(site.grade.raw).to.equal(showsScore ? total : undefined);
  expect(site.grade.status).to.equal(!isComplete ? 'incomplete' : version === '1.2' ? verdict : 'completed');
  if (isComplete) expect(site.grade.success).to.equal(verdict);
}

function expectInteractions(site, work) {
  const wanted = Object.entries(work).flatMap(([id, picks]) =>
    picks.map((right, at) => `${id}_q${at + 1} true-false ${right ? 't' : 'f'} ${right}`),
  );
  const held = site.interactions.map(
    ({ id, type, response, result }) => `${id} ${type} ${response?.[0]} ${result === 'correct'}`,
  );
  expect(held).to.have.members(wanted);
}

const fault = fc.constantFrom(undefined, 'lost', 'lost', 'unanswered', 'throws');
const answering = fc.record({
  kind: fc.constant('answer'),
  id: fc.constantFrom('a', 'b', 'c'),
  picks: fc.tuple(fc.boolean(), fc.boolean()),
});
const step = fc.oneof(
  { arbitrary: answering, weight: 4 },
  { arbitrary: fc.record({ kind: fc.constant('faults'), faults: fc.array(fault, { maxLength: 8 }) }), weight: 2 },
  { arbitrary: fc.record({ kind: fc.constantFrom('wait', 'turn', 'connection') }), weight: 2 },
);
const visits = fc.array(
  fc.record({
    start: fc.constantFrom('plain', 'plain', 'plain', 'plain', 'never opens', 'preview', 'classmate'),
    faults: fc.array(fault, { maxLength: 12 }),
    steps: fc.array(step, { maxLength: 10 }),
    end: fc.constantFrom('leaves', 'is killed'),
  }),
  { minLength: 1, maxLength: 5 },
);

const plain = (faults, ...steps) => ({ start: 'plain', faults, steps, end: 'leaves' });
const failing = (...faults) => ({ kind: 'faults', faults });
const picking = (id, first, second) => ({ kind: 'answer', id, picks: [Boolean(first), Boolean(second)] });
/** Mixes of stand-ins and waiting values that are too rare for a quick run to find. */
const RARE_PLANS = [
  [
    plain([], picking('b', 0, 1), picking('c', 1, 0)),
    plain([undefined, 'throws', 'throws'], picking('a', 0, 1), picking('a', 0, 0)),
  ],
  [
    plain([], picking('b', 0, 1)),
    plain(
      [undefined, 'unanswered'],
      failing('unanswered', 'unanswered', 'unanswered', 'lost'),
      picking('a', 0, 1),
      picking('c', 0, 1),
      picking('a', 0, 0),
      picking('a', 0, 1),
      picking('a', 0, 0),
    ),
  ],
  [
    plain(
      [undefined, 'unanswered'],
      failing('throws', undefined, 'lost', 'lost', 'lost', 'throws'),
      picking('c', 0, 1),
      picking('a', 0, 0),
      picking('c', 0, 0),
      picking('b', 0, 1),
      picking('b', 0, 0),
    ),
  ],
  [
    plain([], { kind: 'connection' }, picking('a', 0, 0), { kind: 'connection' }),
    { ...plain([undefined, 'unanswered']), end: 'is killed' },
  ],
];

for (const version of ['1.2', '2004']) {
  describe(`a SCORM ${version} LMS that loses commits`, () => {
    it('ends up with what the student saw, and never holds anything else', async () => {
      const options = fc.record({ reviews: fc.boolean(), mark: fc.constantFrom(undefined, undefined, 55, 80) });
      const property = fc.asyncProperty(options, visits, async ({ reviews, mark }, plan) => {
        const world = school(version, { reviews, mark });
        const { site } = world;
        const work = {};
        const seen = [];
        const invented = [];
        site.onArrival = () => {
          const { raw, status, success } = site.grade;
          const isSeen = (test) => seen.some(test);
          const isScoreTrue = raw === undefined || isSeen(({ total }) => Math.abs(total - raw) < 0.00001);
          const isVerdictTrue =
            !site.isFinished ||
            isSeen(
              ({ total, isComplete }) =>
                isComplete && Math.abs(total - raw) < 0.00001 && total >= (mark ?? 50) === (success === 'passed'),
            );
          if (site.learner === 'student-1' && !(isScoreTrue && isVerdictTrue)) invented.push({ raw, status, success });
        };

        for (const { start, faults, steps, end } of plan) {
          site.learner = start === 'classmate' ? 'student-2' : 'student-1';
          Object.assign(world, { faults: [...faults], isOnline: true });
          const opens = start !== 'never opens';
          const visit = await world.visit({ opens, ...(start === 'preview' && { mode: 'browse' }) });
          const isOwn = visit.counts && start === 'plain';
          if (isOwn) expect(visit.player.state.storage).to.deep.equal(work);
          if (start === 'classmate') expect(visit.player.state.scores).to.deep.equal({});
          for (const { kind, id, picks, faults } of opens && start !== 'classmate' ? steps : []) {
            if (kind === 'answer') {
              if (isOwn) work[id] = picks;
              seen.push({ total: totalOf(work), isComplete: Object.keys(work).length === 3 });
              await visit.answer(id, picks);
              // Unless the student is told otherwise, the work is in the LMS.
              if (isOwn && !visit.notice) expectHeld(site, version, work, mark);
            } else if (kind === 'faults') world.faults = [...faults];
            else if (kind === 'connection') world.isOnline = !world.isOnline;
            else if (kind === 'turn') visit.player.visit('page-b');
            else await visit.wait();
          }
          if (end === 'leaves') visit.leave();
        }

        site.learner = 'student-1';
        Object.assign(world, { faults: [], isOnline: true });
        (await world.visit()).leave();
        expectHeld(site, version, work, mark);
        expectInteractions(site, work);
        expect([invented, site.errors], JSON.stringify([invented, site.errors])).to.deep.equal([[], []]);
      });
      await fc.assert(property, { seed: 11, numRuns: 150, examples: RARE_PLANS.map((plan) => [{}, plan]) });
    });

    it('catches up within the visit once commits arrive again, and only then stops warning', async () => {
      const property = fc.asyncProperty(fc.array(step, { maxLength: 14 }), async (steps) => {
        const world = school(version);
        const visit = await world.visit();
        const work = {};
        for (const { kind, id, picks, faults } of steps) {
          if (kind === 'answer') await visit.answer(id, (work[id] = picks));
          else if (kind === 'faults') world.faults = [...faults];
          else if (kind === 'connection') world.isOnline = !world.isOnline;
          else await visit.wait();
        }
        Object.assign(world, { faults: [], isOnline: true });
        await visit.wait();
        expect(visit.notice).to.equal(undefined);
        expectHeld(world.site, version, work);
        // SCORM 2004 lets no id change, so one that was lost can only go again in the next visit.
        if (version === '1.2') expectInteractions(world.site, work);
      });
      await fc.assert(property, { seed: 12, numRuns: 100 });
    });

    it('gets the grade at the next visit, even if commits that it dropped claimed to succeed', async () => {
      const turn = fc.record({
        answer: answering,
        faults: fc.array(fc.constantFrom(undefined, 'silent', 'lost'), { maxLength: 3 }),
      });
      const property = fc.asyncProperty(fc.array(turn, { maxLength: 8 }), async (turns) => {
        const world = school(version, { reviews: true });
        const visit = await world.visit();
        const work = {};
        for (const { answer, faults } of turns) {
          world.faults = [...faults];
          await visit.answer(answer.id, (work[answer.id] = answer.picks));
        }
        visit.leave();
        world.faults = [];
        await world.visit();
        expectHeld(world.site, version, work);
      });
      await fc.assert(property, { seed: 16, numRuns: 100 });
    });

    const RIGHT = [true, true];
    const HALF = [true, false];
    const always = (name) => Array(100).fill(name);

    it('never gets a verdict without its score', async () => {
      const world = school(version);
      const visit = await world.visit();
      for (const id of ['a', 'b']) await visit.answer(id, RIGHT);
      world.faults = ['silent'];
      await visit.answer('c', RIGHT);
      visit.leave();
      expect(world.site.grade).to.include({ status: 'incomplete', raw: 50 });
    });

    it('is believed only if it takes the score, and the player can work one out', async () => {
      for (const trouble of [{ refuses: (element) => element.endsWith('.raw') }, { scoring: null }]) {
        const world = school(version);
        const visit = await world.visit(trouble);
        await visit.answer('a', RIGHT);
        expect(visit.notice).to.equal('unsent');
        await world.visit();
        expectHeld(world.site, version, { a: RIGHT });
      }
    });

    it('gets shorter suspend data if it refuses the longer', async () => {
      const world = school(version);
      const visit = await world.visit({ refuses: (_, text) => text.length > 4000 });
      visit.player.state = {
        ...visit.player.state,
        storage: { drawing: btoa(String.fromCharCode(...noise(2800, 1))) },
      };
      await visit.answer('a', RIGHT);
      expect(visit.notice).to.equal(undefined);
      expect((await world.visit({ browser: 1 })).player.state.scores).to.deep.equal({ a: 100 });
    });

    it('keeps a finished grade when the course has since gained an activity', async () => {
      const world = school(version);
      const visit = await world.visit();
      for (const id of ['a', 'b', 'c']) await visit.answer(id, RIGHT);
      visit.leave();
      const [page] = PROJECT.pages;
      const added = {
        ...page,
        id: 'new',
        blocks: [{ settings: SHOWN, idevices: [{ ...page.blocks[0].idevices[0], id: 'd' }] }],
      };
      class Longer extends Scoring {
        constructor(project, mark) {
          super({ ...project, pages: [...project.pages, added] }, mark);
        }
      }
      (await world.visit({ scoring: Longer })).leave();
      expect(world.site.grade).to.include({ success: 'passed', raw: 100 });
    });

    it('adds up two tabs that were both opened while it was down', async () => {
      const world = school(version);
      world.faults = always('lost');
      const [first, second] = [await world.visit(), await world.visit()];
      await first.answer('a', RIGHT);
      await second.answer('b', RIGHT);
      world.faults = [];
      await world.visit();
      expectHeld(world.site, version, { a: RIGHT, b: RIGHT });
    });

    it('gives a new attempt nothing from the one before', async () => {
      const world = school(version);
      const visit = await world.visit();
      await visit.answer('a', RIGHT);
      world.faults = always('lost');
      await visit.answer('b', RIGHT);
      world.faults = [];
      world.site.newAttempt();
      expect((await world.visit()).player.state.scores).to.deep.equal({});
      expectHeld(world.site, version, {});
    });

    it('sends no verdict while a new attempt could not be told from this one', async () => {
      const world = school(version);
      world.faults = always('unanswered');
      const visit = await world.visit();
      for (const id of ['a', 'b', 'c']) await visit.answer(id, RIGHT);
      visit.leave();
      expect(world.site.isFinished).to.equal(false);
    });

    it('keeps the later answer to each activity from two computers', async () => {
      const world = school(version);
      const atSchool = await world.visit();
      await atSchool.answer('a', HALF);
      world.faults = always('lost');
      await atSchool.answer('a', RIGHT);
      await atSchool.answer('b', HALF);
      world.faults = [];
      const atHome = await world.visit({ browser: 1 });
      await atHome.answer('c', HALF);
      await atHome.answer('b', RIGHT);
      atHome.leave();
      await world.visit();
      expectHeld(world.site, version, { a: RIGHT, b: RIGHT, c: HALF });
      expectInteractions(world.site, { a: RIGHT, b: RIGHT, c: HALF });
    });

    it('adds up two tabs of one attempt, whichever is closed last', async () => {
      const world = school(version);
      const [first, second] = [await world.visit(), await world.visit()];
      await first.answer('a', RIGHT);
      await second.answer('b', RIGHT);
      second.leave();
      first.leave();
      expectHeld(world.site, version, { a: RIGHT, b: RIGHT });
      expectInteractions(world.site, { a: RIGHT, b: RIGHT });
    });

    it('lets a finished grade stand when the student starts over, and brings back no old answer', async () => {
      const world = school(version);
      const atSchool = await world.visit();
      for (const id of ['a', 'b', 'c']) await atSchool.answer(id, RIGHT);
      atSchool.leave();
      const atHome = await world.visit({ browser: 1 });
      atHome.player.state = null;
      atHome.player.visit('page-a');
      await atHome.answer('a', HALF);
      atHome.leave();
      const last = await world.visit();
      expect([last.player.state.scores, world.site.grade.raw]).to.deep.equal([{ a: 50 }, 100]);
      for (const id of ['b', 'c']) await last.answer(id, HALF);
      expectHeld(world.site, version, { a: HALF, b: HALF, c: HALF });
    });

    it('writes in review only a grade from the visit that counted, and says so', async () => {
      const world = school(version, { reviews: true });
      const visit = await world.visit();
      for (const id of ['a', 'b', 'c']) await visit.answer(id, HALF);
      world.faults = always('lost');
      await visit.answer('c', RIGHT);
      world.faults = [];
      const review = await world.visit();
      await review.answer('a', RIGHT);
      review.leave();
      expect([review.notice, world.site.grade.raw]).to.deep.equal(['reviewResent', 75]);
      world.site.calls.length = 0;
      const again = await world.visit();
      await again.answer('a', RIGHT);
      again.leave();
      expect(again.notice).to.equal('review');
      expect(world.site.calls).not.to.include('SetValue').and.not.to.include('Commit');
    });

    it('keeps nothing for a student with no id, and says that it cannot', async () => {
      const world = school(version);
      world.site.learner = '';
      world.faults = always('lost');
      const visit = await world.visit();
      await visit.answer('a', RIGHT);
      expect(visit.notice).to.equal('unsentAndUnkept');
      expect((await world.visit()).player.state.scores).to.deep.equal({});
    });
  });
}
