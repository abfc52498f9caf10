import { expect } from 'chai';
import fc from 'fast-check';
import { fromSuspendData, toSuspendData } from '../../src/embed/suspend-data.js';
import { elpx } from '../support/fixtures.js';
import { answer, trueOrFalse } from '../support/hosts.js';
import { lms } from '../support/lms.js';
import { mockSite } from '../support/mock-site.js';
import { find, until } from '../support/player.js';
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
      expect(site.kept).to.include(expected.read);
      expect(Object.keys(site.kept).join()).not.to.include('score');
      await player.previous();
      Object.defineProperty(frame.contentDocument, 'hidden', { value: true });
      frame.contentDocument.dispatchEvent(new Event('visibilitychange'));
      expect(fromSuspendData(site.kept['cmi.suspend_data']).state.page).to.equal('p1');
      await leave();
      expect(site.errors).to.deep.equal([]);
    });
  });
}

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

  it('is ignored when another program wrote it, or it was cut short', () => {
    const text = toSuspendData({ page: junk(300, 1) }, { pages: [] }, 4096);
    expect(['', '1. "Quiz"; Score: 5%', text.slice(0, 100)].map(fromSuspendData)).to.deep.equal([
      undefined,
      undefined,
      undefined,
    ]);
  });
});
