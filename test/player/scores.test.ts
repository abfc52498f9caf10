import { expect } from 'chai';
import { quickQuestions } from '../activities/fixtures.js';
import { ID, open, student } from '../activities/support.js';
import { elpx } from '../support/fixtures.js';
import { answer, answerStatements, statements, trueOrFalse } from '../support/hosts.js';
import { click, control, find, mount, pause, play, record, until, visibleText } from '../support/player.js';
import { replace } from '../support/resources.js';

const practice = { ...trueOrFalse('practice'), json: { ...trueOrFalse('practice').json, isScorm: 0 } };
const COURSE = {
  pages: [
    { idevices: [trueOrFalse('light', 25), practice] },
    {
      title: 'Two',
      idevices: [trueOrFalse('heavy', 75), { ...trueOrFalse('key'), properties: { teacherOnly: true } }],
    },
    { idevices: [trueOrFalse('draft')], properties: { visibility: false } },
  ],
};

describe('scores', () => {
  it('add up over the whole course by weight, counting nothing twice and nothing out of reach', async () => {
    const player = await play(COURSE, { 'pass-score': 80 });
    const completions = record(player, 'elpx-complete');
    expect(await answer(player, 'light', true)).to.deep.equal({
      ideviceId: 'light',
      pageId: 'p1',
      type: 'trueorfalse',
      score: 100,
      weight: 25,
      graded: true,
      total: 25,
    });
    expect(await answer(player, 'practice', true)).to.include({ graded: false, total: 25 });
    expect(await answer(player, 'light', false)).to.include({ score: 0, total: 0 });
    await player.next();
    expect(completions).to.deep.equal([]);
    expect(await answer(player, 'heavy', true)).to.include({ total: 75 });
    await answer(player, 'heavy', true);
    expect(completions).to.deep.equal([{ total: 75, passed: false }]);
  });

  it('complete the course at the end of a game that marks as it goes, even across a break', async () => {
    const quiz = await open(quickQuestions({ isScorm: 1 }));
    const completions = record(quiz.player, 'elpx-complete');
    await quiz.pick('Four');
    await quiz.act('check');
    await quiz.expectScore(50);
    // Visiting the last page asks again whether the course is complete.
    await quiz.expectKept();
    await quiz.act('next');
    await quiz.pick('No');
    expect(completions).to.deep.equal([]);
    await quiz.act('check');
    await until(() => completions.length);
    expect(completions).to.deep.equal([{ total: 50, passed: true }]);
  });

  it('count a finished game as answered while it is played again', async () => {
    const player = await play({ pages: [{ idevices: [quickQuestions({ isScorm: 1 }), trueOrFalse('last')] }] });
    const completions = record(player, 'elpx-complete');
    const quiz = student(player, ID);
    for (const action of ['skip', 'next', 'skip', 'restart', 'skip']) await quiz.act(action);
    await answer(player, 'last', true);
    expect(await until(() => completions[0])).to.deep.equal({ total: 50, passed: true });
  });

  it('give way to visits where nothing is graded', async () => {
    const player = await play({ pages: [{ idevices: [practice] }, {}] });
    const completions = record(player, 'elpx-complete');
    await player.next();
    expect(await until(() => completions[0])).to.deep.equal({ total: null, passed: null });
  });

  it('are told in xAPI, with eXeLearning’s activity ids', async () => {
    const actor = { mbox: 'mailto:reader@example.test' };
    const player = Object.assign(mount(), { xapi: { actor } });
    const events = record(player, 'elpx-xapi');
    await player.load(elpx(COURSE));
    await answer(player, 'light', true);
    await player.next();
    await answer(player, 'heavy', false);
    await answer(player, 'heavy', true);
    await until(() => events.length === 9);
    const told = events.map(({ statement }) => statement);
    expect(
      told.map(
        ({ verb, object }) =>
          `${verb.id.replace('http://adlnet.gov/expapi/verbs/', '')} ${object.id.replace('https://exelearning.net/xapi/course-1', '')}`,
      ),
    ).to.deep.equal([
      'initialized ',
      'experienced /page/p1',
      'answered /idevice/light',
      'experienced /page/p2',
      'answered /idevice/heavy',
      'completed ',
      'failed ',
      'answered /idevice/heavy',
      'passed ',
    ]);
    expect(told[2]).to.deep.include({
      actor,
      result: { score: { raw: 10, min: 0, max: 10, scaled: 1 }, success: true },
    });
    expect(told[6].result).to.deep.equal({ score: { raw: 25, min: 0, max: 100, scaled: 0.25 }, success: false });
    expect(
      new Set(told.map(({ id }) => /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/.exec(id)[0]))
        .size,
    ).to.equal(9);
  });
});

describe('the pass mark', () => {
  const withMark = (passRate, properties) => ({
    properties,
    pages: [{ idevices: [statements('quiz', { passRate })] }],
  });
  const screenSaysPassed = (player) => visibleText(player).includes('You have passed');

  it('is the author’s until the host gives one, even 50, and again when that is taken away', async () => {
    const player = await play(withMark(8));
    const completions = record(player, 'elpx-complete');
    await answerStatements(player, 'quiz', 3);
    expect([player.passScore, player.hasAttribute('pass-score'), screenSaysPassed(player)]).to.eql([50, false, false]);
    expect(completions).to.deep.equal([{ total: 60, passed: false }]);
    player.passScore = 50;
    expect(player.getAttribute('pass-score')).to.equal('50');
    await until(() => screenSaysPassed(player));
    player.removeAttribute('pass-score');
    await until(() => visibleText(player).includes('not passed'));
    expect(player.passScore).to.equal(50);
  });

  it('is the course’s own before a form’s, and the About panel gives the same verdict', async () => {
    const player = await play(withMark(5, { pp_passScore: '7' }));
    await answerStatements(player, 'quiz', 3);
    expect(screenSaysPassed(player)).to.equal(false);
    await click(control(player, 'More options', 'button'));
    await click(await until(() => control(player, 'About', '.row')));
    expect((await until(() => find(player, '.about .summary'))).textContent).to.include('60 % · Not passed yet');
  });

  it('is announced again when a later answer changes the verdict, and only then', async () => {
    const player = await play(withMark(8));
    const completions = record(player, 'elpx-complete');
    for (const right of [2, 3, 4, 5]) await answerStatements(player, 'quiz', right);
    expect(completions).to.deep.equal([
      { total: 40, passed: false },
      { total: 80, passed: true },
    ]);
  });
});

describe('tabs under resume', () => {
  const open = () => play(COURSE, { resume: '' });

  it('merge their scores, answers and visits, and complete the course between them', async () => {
    const [first, second] = [await open(), await open()];
    const completions = record(second, 'elpx-complete');
    await answer(first, 'light', true);
    await second.next();
    expect(second.state.scores).to.deep.equal({ light: 100 });
    await answer(second, 'heavy', true);
    expect(completions).to.deep.equal([{ total: 100, passed: true }]);
    await answer(first, 'practice', false);
    expect(first.page).to.equal('p1');
    const { scores, storage, visited, completed } = (await open()).state;
    expect([scores, visited, completed]).to.deep.equal([{ light: 100, heavy: 100, practice: 0 }, ['p1', 'p2'], true]);
    expect(storage).to.have.keys('light', 'heavy', 'practice');
  });

  it('bring back neither an older score nor work that the reader erased', async () => {
    const first = await open();
    await answer(first, 'light', false);
    const second = await open();
    await answer(second, 'light', true);
    await first.next();
    expect(first.state.scores).to.deep.equal({ light: 100 });
    const changes = record(second, 'elpx-state');
    second.state = null;
    await until(() => changes.length);
    await first.previous();
    expect((await open()).state.scores).to.deep.equal({});
  });

  it('include one that was out of the document meanwhile', async () => {
    const source = elpx(COURSE);
    const away = await play(source, { resume: '' });
    away.remove();
    await pause();
    await answer(await open(), 'light', true);
    document.body.append(away);
    await away.next();
    expect((await open()).state.scores).to.deep.equal({ light: 100 });
  });
});

describe('state', () => {
  async function afterWork(attributes) {
    const player = await play(COURSE, attributes);
    await answer(player, 'light', true);
    await player.next();
    return player;
  }

  it('restores the page, scores and answers, before or after loading', async () => {
    const state = JSON.parse(JSON.stringify((await afterWork()).state));
    const early = Object.assign(mount(), { state });
    await early.load(elpx(COURSE));
    const late = Object.assign(await play(COURSE), { state });
    for (const player of [early, late]) {
      expect(await answer(player, 'heavy', true)).to.include({ total: 100 });
      await player.previous();
      await until(() => find(player, '#light input:checked'));
    }
  });

  it('opens as version 1 was first released', async () => {
    const player = await play(COURSE);
    player.state = {
      version: 1,
      course: 'course-1:x',
      page: 'p2',
      visited: ['p1', 'p2'],
      scores: { light: 100 },
      storage: {},
      completed: false,
    };
    expect(await answer(player, 'heavy', false)).to.include({ total: 25 });
  });

  it('drops what is malformed, or belongs to another course', async () => {
    const player = await play(COURSE);
    player.state = { page: 'p3', visited: ['gone', 7, 'p2'], scores: { light: 900, heavy: 50, gone: 1 }, storage: [] };
    expect(player.state).to.deep.include({ page: 'p1', visited: ['p2'], scores: { heavy: 50 }, storage: {} });
    player.state = { course: 'other:x', scores: { heavy: 50 } };
    expect(player.state.scores).to.deep.equal({});
  });

  it('is kept with resume, for each course and storage key apart, until the reader starts over', async () => {
    await afterWork({ resume: '', 'storage-key': 'a' });
    expect((await play({ ...COURSE, odeId: 'other' }, { resume: '', 'storage-key': 'a' })).state.scores).to.deep.equal(
      {},
    );
    const player = await play(COURSE, { resume: '', 'storage-key': 'b' });
    expect(player.state.scores).to.deep.equal({});
    player.storageKey = 'a';
    await until(() => player.page === 'p2');
    expect(player.state.scores).to.deep.equal({ light: 100 });

    await click(control(player, 'More options', 'button'));
    for (const button of ['.row', '.primary']) await click(await until(() => control(player, 'Start over', button)));
    await until(() => player.state.visited.join() === 'p1');
    expect((await play(COURSE, { resume: '', 'storage-key': 'a' })).state).to.deep.include({
      page: 'p1',
      scores: {},
      storage: {},
    });
  });

  it('says so when the browser will not keep it', async () => {
    replace(Storage.prototype, 'setItem', () => {
      throw new DOMException('full', 'QuotaExceededError');
    });
    expect((await afterWork({ resume: '' })).diagnostics.map(({ code }) => code)).to.deep.equal([
      'storage-unavailable',
    ]);
  });
});
