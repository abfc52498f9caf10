import { expect } from 'chai';
import { reachesMark } from '../../src/idevices/pass-mark.js';
import { Scoring } from '../../src/player/scoring.js';

const SHOWN = { visible: true, teacherOnly: false, cssClass: '', identifier: '' };
const custom = (passScoreCustom, more) => ({ passScoreMode: 'custom', passScoreCustom, ...more });

/** A course of graded activities, whose ids are their places. */
function scoringOf(activities, properties = {}, given) {
  const idevices = activities.map((data, at) => ({
    id: String(at),
    type: 'form',
    htmlView: '',
    jsonProperties: JSON.stringify({ isScorm: 1, ...data }),
    settings: SHOWN,
  }));
  const project = {
    properties: Object.entries(properties).map(([key, value]) => ({ key, value })),
    pages: [{ id: 'p', parentId: null, depth: 0, settings: SHOWN, blocks: [{ settings: SHOWN, idevices }] }],
  };
  return new Scoring(project, () => given);
}

describe('what passes', () => {
  for (const [name, mark, activities, properties, given] of [
    ['nothing', 50, [{}]],
    ['a form’s mark out of ten', 80, [{ passRate: 8 }]],
    ['a form’s mark with a decimal comma', 75, [{ passRate: '7,5' }]],
    ['a form’s percentage', 70, [{ passRate: 70 }]],
    ['an older form’s percentage', 10, [{ dropdownPassRate: '10' }]],
    ['a mark that is no number', 50, [{ passRate: '' }], { pp_passScore: 'undefined' }],
    ['the course’s own mark', 70, [{ passRate: 5 }, {}], { pp_passScore: '7' }],
    ['an activity’s own over the course’s', 90, [custom(9)], { pp_passScore: '7' }],
    [
      'an activity that follows the course',
      70,
      [{ passScoreMode: 'global', passScoreCustom: 9 }],
      { pp_passScore: '7' },
    ],
    ['weighted marks', 72.5, [{ passRate: 8, weighted: 75 }, { weighted: 25 }]],
    ['only graded activities', 80, [{ passRate: 8 }, { passRate: 1, isScorm: 0 }]],
    ['a given mark', 50, [custom(9)], { pp_passScore: '7' }, 50],
  ]) {
    it(`starts at ${mark} with ${name}`, () => {
      const scoring = scoringOf(activities, properties, given);
      const verdicts = [mark - 0.01, mark].map((score) => scoring.isPassed({ 0: score, 1: score }));
      expect(verdicts).to.deep.equal([false, true]);
    });
  }

  it('is anything, where the mark is 0', () => {
    expect(scoringOf([{ passRate: 5 }], { pp_passScore: '0' }).isPassed({ 0: 0 })).to.equal(true);
  });

  it('is every activity by its own mark, where the author says so and no mark is given', () => {
    const verdict = (properties, given) =>
      scoringOf([custom(8), custom(4)], properties, given).isPassed({ 0: 70, 1: 100 });
    const every = { pp_passScoreEveryActivity: 'true' };
    expect([verdict({}), verdict(every), verdict(every, 60)]).to.deep.equal([true, false, true]);
  });

  it('is judged by the score as shown, whatever binary fractions make of it', () => {
    expect([reachesMark(55, 0.55 * 100), reachesMark(200 / 3, 66.67), reachesMark(79.99, 80)]).to.eql([
      true,
      true,
      false,
    ]);
  });
});
