import { expect } from 'chai';
import { frameIn } from '../support/frames.js';
import { play, until } from '../support/player.js';
import { playWidget, SCRIPT, widget } from './activity.js';

describe('a frame’s storage', () => {
  it('lasts through `state`, apart from that of other activities', async () => {
    const course = { pages: [{ idevices: [widget()] }, { idevices: [widget(undefined, { id: 'w2' })] }] };
    const first = await play(course, {}, { [SCRIPT]: ';' });
    await (
      await frameIn(first)
    ).run(() => {
      localStorage.setItem('level', 3);
      localStorage.__proto__ = 'odd';
      document.cookie = 'name=Ada; path=/';
      document.cookie = 'gone=1';
      document.cookie = 'gone=; max-age=0';
      sessionStorage.tab = 1;
    });
    await until(() => first.state.storage['sandbox:idevice:w1']);
    const state = JSON.parse(JSON.stringify(first.state));
    first.remove();

    const second = await play(course, {}, { [SCRIPT]: ';' });
    second.state = state;
    const read = () => [Object.keys(localStorage), localStorage.level ?? '', document.cookie, sessionStorage.length];
    await second.goTo('p2');
    expect(await (await frameIn(second)).until(read)).to.eql([[], '', '', 0]);
    await second.goTo('p1');
    expect(await (await frameIn(second)).until(read)).to.eql([['level', '__proto__'], '3', 'name=Ada', 0]);
  });

  it('is full at its limit, and keeps what it had', async () => {
    const { frame } = await playWidget();
    const outcome = await frame.run(() => {
      localStorage.a = 'kept';
      try {
        localStorage.a = 'x'.repeat(300_000);
      } catch ({ name }) {
        return [name, localStorage.a];
      }
    });
    expect(outcome).to.eql(['QuotaExceededError', 'kept']);
  });
});

describe('scores from a frame', () => {
  for (const [way, call, expected] of [
    ['pipwerks, with a decimal comma', "pipwerks.SCORM.set('cmi.core.score.raw', '62,5')", 62.5],
    [
      'SCORM 1.2, with its own range',
      "API.LMSSetValue('cmi.core.score.raw', 3); API.LMSSetValue('cmi.core.score.max', 4)",
      75,
    ],
    ['SCORM 2004', "API_1484_11.SetValue('cmi.score.raw', 2); API_1484_11.SetValue('cmi.score.scaled', 0.4)", 40],
    ['a suspended record', "scorm.set('cmi.suspend_data', '1. \\x22T\\x22; Nota: 33,3%; Peso: 50%')", 33.3],
    ['a zero that the reader earned', 'scorm.SetScoreRaw(0)', 0],
  ]) {
    it(`come by ${way}, and not from starting`, async () => {
      const script = () => window.scorm.SetScoreRaw(0);
      const { frame, scores } = await playWidget({ html: `<button onclick="${call}">Mark</button>`, script });
      await frame.click('button');
      await until(() => scores.length);
      expect(scores.map(({ ideviceId, score }) => [ideviceId, score])).to.eql([['w1', expected]]);
    });
  }
});

describe('a frame’s page', () => {
  it('gives its scripts the pass mark, out of ten', async () => {
    const { frame } = await playWidget({ attributes: { 'pass-score': 75 } });
    expect(await frame.until(() => document.querySelector('meta[name=exe-pass-score]').content)).to.equal('7.5');
  });
});
