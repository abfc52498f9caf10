import { expect } from 'chai';
import { fixture } from './fixtures.js';
import { OBSERVERS } from './names-in-browser.js';

const [released, declared] = await Promise.all(['names-in-browser', 'elements'].map(fixture));

describe('the release’s public names', () => {
  for (const [subject, names] of Object.entries(released)) {
    it(`still work in ${subject}`, async () => {
      const observed = await OBSERVERS[subject](declared);
      expect(names.filter((name) => !observed.includes(name)).join('\n'), 'lost').to.equal('');
    });
  }
});
