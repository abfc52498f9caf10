import { expect } from 'chai';
import { makeRecords } from '../../src/runtime/records.js';
import { replace } from '../support/resources.js';

describe('an exported site’s stored answers', () => {
  afterEach(() => localStorage.clear());

  it('keep another tab’s later answer and score', () => {
    const [first, second] = [makeRecords('course'), makeRecords('course')];
    first.store('quiz', 'early');
    first.score({ id: 'quiz' }, 20);
    second.store('quiz', 'late');
    second.score({ id: 'quiz' }, 100);
    first.store('other', 'any');
    const third = makeRecords('course');
    const seen = [];
    third.watchScores((scores) => seen.push(scores), AbortSignal.abort());
    expect([first.restore('quiz'), third.restore('quiz'), seen]).to.deep.equal(['late', 'late', [{ quiz: 100 }]]);
  });

  it('last as long as the page when storage is full, and are saved once there is room', () => {
    const records = makeRecords('course');
    const setItem = replace(Storage.prototype, 'setItem', () => {
      throw new DOMException('full', 'QuotaExceededError');
    });
    records.store('quiz', 'kept');
    expect(records.restore('quiz')).to.equal('kept');
    Storage.prototype.setItem = setItem;
    records.store('other', 'any');
    expect(makeRecords('course').restore('quiz')).to.equal('kept');
  });
});
