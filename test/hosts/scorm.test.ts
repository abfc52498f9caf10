import { expect } from 'chai';
import fc from 'fast-check';
import { fromSuspendData, toSuspendData } from '../../src/embed/suspend-data.js';
import { mixedForm } from '../activities/fixtures.js';
import { elpx } from '../support/fixtures.js';
import { answer, answerStatements, framed, statements, trueOrFalse } from '../support/hosts.js';
import { lms } from '../support/lms.js';
import { mockSite } from '../support/mock-site.js';
import { find, record, until, visibleText } from '../support/player.js';
import { replace } from '../support/resources.js';
import { noise } from '../support/zip.js';

const COURSE = { pages: [{ idevices: [trueOrFalse('one', 40)] }, { idevices: [trueOrFalse('two', 60)] }] };
const embedded = async (course) =>
  `/dist/embed.html?src=${encodeURIComponent(await mockSite().put('a.elpx', elpx(course)))}`;

const EXPECTED = {
  1.2: {
    midway: {
      'cmi.core.lesson_status': 'incomplete',
      'cmi.core.score.raw': '40',
      'cmi.core.lesson_location': 'p2',
      'cmi.core.exit': 'suspend',
    },
    failed: { 'cmi.core.lesson_status': 'failed', 'cmi.core.score.raw': '40' },
    passed: { 'cmi.core.lesson_status': 'passed', 'cmi.core.score.raw': '100' },
    read: { 'cmi.core.lesson_status': 'completed' },
    interaction: { id: 'mixed_q2_Largest_planet', type: 'choice', response: 'b', pattern: 'b', result: 'correct' },
    time: ['cmi.core.session_time', /^00:0\d:\d\d\.\d\d$/],
  },
  2004: {
    midway: {
      'cmi.completion_status': 'incomplete',
      'cmi.score.scaled': '0.4',
      'cmi.location': 'p2',
      'cmi.exit': 'suspend',
    },
    failed: { 'cmi.completion_status': 'completed', 'cmi.success_status': 'failed', 'cmi.score.raw': '40' },
    passed: { 'cmi.success_status': 'passed', 'cmi.score.scaled': '1' },
    read: { 'cmi.completion_status': 'completed' },
    interaction: { description: 'Largest planet?', type: 'choice', response: 'b_Jupiter', result: 'correct' },
    time: ['cmi.session_time', /^PT0H\dM\d+\.\d\dS$/],
  },
};

for (const [version, expected] of Object.entries(EXPECTED)) {
  describe(`in a SCORM ${version} LMS`, () => {
    it('reports, and resumes after leaving, with no error from any call', async () => {
      const site = lms(version);
      const url = await embedded(COURSE);
      const first = await site.launch(url);
      await answer(first.player, 'one', true);
      await first.player.next();
      await first.leave();
      expect(site.kept).to.include(expected.midway);
      expect(site.kept[expected.time[0]]).to.match(expected.time[1]);

      const { player, leave } = await site.launch(url);
      expect(player.page).to.equal('p2');
      await answer(player, 'two', false);
      expect(site.kept).to.include(expected.failed);
      await answer(player, 'two', true);
      await player.previous();
      await until(() => find(player, '#one input:checked'));
      await leave();
      await (await site.launch(url)).leave();
      expect(site.kept).to.include(expected.passed);
      expect(site.errors).to.deep.equal([]);
    });

    it('completes a course with no marks by reading it, and saves when the page is hidden', async () => {
      const site = lms(version);
      const { player, frame, leave } = await site.launch(await embedded({ pages: [{}, {}] }));
      await player.next();
      await until(() => player.state.completed);
      await until(() => site.isFinished);
      expect(site.kept).to.include(expected.read);
      expect(Object.keys(site.kept).join()).not.to.include('score');
      await player.previous();
      Object.defineProperty(frame.contentDocument, 'hidden', { value: true });
      frame.contentDocument.dispatchEvent(new Event('visibilitychange'));
      expect(fromSuspendData(site.kept['cmi.suspend_data']).state.page).to.equal('p1');
      await leave();
      expect(site.errors).to.deep.equal([]);
    });

    const QUIZ = { pages: [{ idevices: [statements('quiz')] }] };
    const FULL_MARKS = { success: 'passed', raw: 100 };

    it('is incomplete, not completed, when the course never opens or the student leaves first', async () => {
      for (const options of [{ status: 404 }, { held: true }]) {
        const site = lms(version, { reviews: true });
        const { leave } = site.open(`/dist/embed.html?src=${await mockSite().put('a.elpx', elpx(QUIZ), options)}`);
        await until(() => site.grade.status);
        await leave();
        expect([site.grade.status, site.grade.raw, site.calls.at(-1)]).to.deep.equal([
          'incomplete',
          undefined,
          'Finish',
        ]);
        await answerStatements((await site.launch(await embedded(QUIZ))).player, 'quiz', 5);
        await until(() => site.isFinished);
        expect(site.grade).to.include(FULL_MARKS);
      }
    });

    it('tells the student of a failed commit, in the course’s language, until a later one arrives', async () => {
      const site = lms(version);
      const { player, frame, notice } = await site.launch(await embedded({ ...QUIZ, properties: { pp_lang: 'es' } }));
      site.fault = () => 'lost';
      await answerStatements(player, 'quiz', 5);
      await until(() => notice().includes('aún no ha llegado'));
      expect(frame.contentDocument.querySelector('[slot=notice] p').checkVisibility()).to.equal(true);
      expect(site.grade.raw).to.equal(undefined);
      site.fault = () => undefined;
      frame.contentWindow.dispatchEvent(new Event('online'));
      await until(() => !notice());
      expect(site.grade).to.include(FULL_MARKS);
      expect(site.interactions.map(({ result }) => result)).to.deep.equal(Array(5).fill('correct'));
    });

    it('does not believe a commit that succeeds while the connection is down', async () => {
      const site = lms(version);
      const { player, frame, notice } = await site.launch(await embedded(QUIZ));
      await until(() => Object.values(localStorage).some((copy) => copy.includes('"isKnownToLms":true')));
      site.fault = () => 'silent';
      const fetch = replace(frame.contentWindow, 'fetch', () => Promise.reject(new TypeError('Failed to fetch')));
      await answerStatements(player, 'quiz', 5);
      await until(() => notice().includes('has not reached'));
      site.fault = () => undefined;
      frame.contentWindow.fetch = fetch;
      frame.contentWindow.dispatchEvent(new Event('online'));
      await until(() => !notice());
      expect(site.grade).to.include(FULL_MARKS);
    });

    it('delivers at the next visit what no commit did, and only for the same student', async () => {
      const site = lms(version, { reviews: true });
      const url = `${await embedded(QUIZ)}&resume`;
      site.fault = () => 'lost';
      const first = await site.launch(url);
      await answerStatements(first.player, 'quiz', 5);
      await first.leave();
      site.fault = () => undefined;
      site.learner = 'student-2';
      const classmate = await site.launch(url);
      await classmate.leave();
      expect([site.grade.status, site.grade.raw]).to.deep.equal(['incomplete', undefined]);
      site.learner = 'student-1';
      const { player } = await site.launch(url);
      await until(() => site.isFinished && visibleText(player).includes('You have passed'));
      expect(site.grade).to.include(FULL_MARKS);
      expect(site.interactions).to.have.length(5);
    });

    for (const how of [{ mode: 'browse' }, { credit: false }, { mode: 'review' }]) {
      it(`writes nothing, and says that the visit does not count, with ${JSON.stringify(how)}`, async () => {
        const site = lms(version);
        const url = await embedded(QUIZ);
        const { player, notice, leave } = await site.launch(url, how);
        await answerStatements(player, 'quiz', 5);
        await until(() => notice().includes('does not count'));
        await leave();
        expect([site.kept, [...new Set(site.calls)]]).to.deep.equal([{}, ['Initialize', 'GetValue']]);
        expect((await site.launch(url)).player.state.scores).to.deep.equal({});
      });
    }

    for (const [source, mark, parameter, passRate, passed] of [
      ['the author’s 80', undefined, '', 8, false],
      ['the LMS’s 80', 80, '', 5, false],
      ['the LMS’s 60 over the host’s 90', 60, '&pass-score=90', 8, true],
      ['the host’s 50 over the author’s 80', undefined, '&pass-score=50', 8, true],
    ]) {
      it(`judges 60 by ${source}, on screen and in every report`, async () => {
        const site = lms(version, { mark });
        const url = await embedded({ pages: [{ idevices: [statements('quiz', { passRate })] }] });
        const { player, leave } = await site.launch(url + parameter);
        const [completions, events] = [record(player, 'elpx-complete'), record(player, 'elpx-xapi')];
        await answerStatements(player, 'quiz', 3);
        const successes = () => events.flatMap(({ statement }) => statement.result?.success ?? []);
        await until(() => site.isFinished && successes().length === 2);
        expect(visibleText(player)).to.include(passed ? 'You have passed' : 'You have not passed');
        expect([completions, successes()]).to.deep.equal([[{ total: 60, passed }], [passed, passed]]);
        expect(site.grade.success).to.equal(passed ? 'passed' : 'failed');
        await leave();
      });
    }

    it('leaves a half-done attempt open, although the LMS has a pass mark', async () => {
      const site = lms(version, { mark: 80 });
      const { player, leave } = await site.launch(await embedded(COURSE));
      await answer(player, 'one', true);
      await leave();
      expect(site.grade.status).to.equal('incomplete');
    });

    it('has one record for each question, however it was shuffled, over visits and computers', async () => {
      const site = lms(version);
      const url = await embedded({ pages: [{ idevices: [{ ...mixedForm({ questionsRandom: true }), id: 'mixed' }] }] });
      for (const pick of ['Mars', 'Jupiter']) {
        const { player, leave } = await site.launch(url);
        find(player, '[data-action=restart]')?.click();
        const labels = [...find(player, '#mixed').querySelectorAll('label')];
        labels.find(({ textContent }) => textContent.includes(pick)).click();
        find(player, '[data-action=check]').click();
        await leave();
        localStorage.clear();
      }
      expect([site.interactions.length, site.errors]).to.deep.equal([5, []]);
      expect(site.interactions.find(({ id }) => id.startsWith('mixed_q2'))).to.include(expected.interaction);
    });

    it('survives random faults in the real player', async () => {
      const fault = fc.constantFrom(undefined, 'lost', 'unanswered', 'throws');
      const visit = fc.record({ faults: fc.array(fault, { minLength: 4, maxLength: 12 }), right: fc.boolean() });
      const url = await embedded(COURSE);
      const property = fc.asyncProperty(visit, visit, async (first, second) => {
        localStorage.clear();
        const site = lms(version, { reviews: true });
        for (const [id, { faults, right }] of Object.entries({ one: first, two: second })) {
          const waiting = [...faults];
          site.fault = () => waiting.shift();
          const { player, leave } = await site.launch(url);
          await player.goTo(id);
          await answer(player, id, right);
          await leave();
        }
        site.fault = () => undefined;
        const { leave } = await site.launch(url);
        const total = 40 * first.right + 60 * second.right;
        await until(() => site.grade.raw === total && site.grade.success === (second.right ? 'passed' : 'failed'));
        await leave();
        expect(site.interactions.map(({ result }) => result === 'correct')).to.deep.equal([first.right, second.right]);
      });
      await fc.assert(property, { seed: 13, numRuns: 4, endOnFailure: true });
    });
  });
}

describe('a course that expects an LMS', () => {
  it('says that the visit does not count when there is none', async () => {
    const { frame } = framed(`${await embedded(COURSE)}&scorm=1.2`);
    const line = await until(() => frame.contentDocument.querySelector('[slot=notice] p'));
    expect(line.textContent).to.include('This visit does not count.');
  });
});

describe('suspend data', () => {
  const junk = (length, seed) => btoa(String.fromCharCode(...noise(length, seed)));

  it('keeps place, visits and scores within SCORM 1.2’s limit, and as many answers as fit', () => {
    const sizes = fc.array(fc.nat(3000), { maxLength: 6 });
    const property = fc.property(fc.integer({ min: 1, max: 700 }), sizes, (count, lengths) => {
      const pages = Array.from({ length: count }, (_, at) => ({
        id: junk(15, 2 * at + 1),
        blocks: [{ idevices: [{ id: junk(15, 2 * at + 2) }] }],
      }));
      const state = {
        version: 1,
        page: pages.at(-1).id,
        visited: pages.filter((_, at) => at % 3).map(({ id }) => id),
        scores: Object.fromEntries(pages.map(({ blocks }, at) => [blocks[0].idevices[0].id, (at * 37) % 101])),
        storage: {
          small: 'ñ',
          ...Object.fromEntries(lengths.map((length, at) => [`k${at}`, junk(length + 20, at + 5000)])),
        },
      };
      const text = toSuspendData(state, { pages }, 4096);
      expect(text).to.match(/^[\w:+/=]{1,4096}$/);
      const suspended = fromSuspendData(text);
      const { storage, ...rest } = suspended.complete?.({ pages }) ?? suspended.state;
      expect({ ...rest, storage: state.storage }).to.deep.equal(state);
      expect(state.storage).to.include(storage);
      expect(storage.small).to.equal('ñ');
    });
    fc.assert(property, { seed: 10, numRuns: 25 });
  });

  it('keeps the attempt’s log beside scores that are stored by position', () => {
    const ids = Array.from({ length: 60 }, (_, at) => junk(15, at + 1));
    const project = { pages: [{ id: 'p', blocks: [{ idevices: ids.map((id) => ({ id })) }] }] };
    const each = (value) => Object.fromEntries(ids.map((id, at) => [id, value(at)]));
    const state = {
      version: 1,
      page: 'p',
      visited: ['p'],
      scores: each((at) => at),
      storage: each((at) => junk(90, at + 99)),
    };
    const questions = ids.flatMap((id) => [1, 2, 3, 4, 5].map((number) => `${id}_q${number}`));
    const log = { id: 'x', savedAt: 1.7e12, startedOverAt: 0, scoredAt: each((at) => 1.7e12 - at * 61_000), questions };
    const text = toSuspendData(state, project, 4096, log);
    const suspended = fromSuspendData(text);
    expect(text.length).to.be.at.most(4096);
    expect(suspended.complete(project).scores).to.deep.equal(state.scores);
    expect({ ...suspended.log, scoredAt: suspended.scoredAt(project) }).to.deep.equal(log);
  });

  it('is ignored when another program wrote it, or it was cut short', () => {
    const text = toSuspendData({ page: junk(300, 1) }, { pages: [] }, 4096);
    expect(['', '1. "Quiz"; Score: 5%', text.slice(0, 100)].map(fromSuspendData)).to.deep.equal([
      undefined,
      undefined,
      undefined,
    ]);
  });
});
