import { expect } from 'chai';
import { play, record } from '../support/player.js';
import { replace } from '../support/resources.js';
import { ACTIVITIES, ACTIVITY_FILES, fixture } from './fixtures.js';
import { screensOf } from './screen.js';

const moments = await fixture('activities');

describe('answers saved by the release', () => {
  for (const [moment, { state, screens }] of Object.entries(moments)) {
    describe(`when ${moment}`, () => {
      const shown = {};
      let scores;
      let announced;

      before(async () => {
        // Clocks stand still, however slow the machine is.
        replace(window, 'setInterval', () => 0);
        const player = await play(ACTIVITIES, { remote: 'block' }, ACTIVITY_FILES);
        announced = record(player, 'elpx-score');
        player.state = state;
        // Last page first, so that none of them is the one drawn before the state was set.
        for (const page of ACTIVITIES.pages.toReversed()) {
          await player.goTo(page.id);
          Object.assign(shown, await screensOf(player, page));
        }
        ({ scores } = player.state);
      });

      it('keep their scores, and announce none', () => {
        expect(scores).to.eql(state.scores);
        expect(announced).to.eql([]);
      });

      for (const [id, screen] of Object.entries(screens))
        it(`show the same questions, answers and marks in ${id}`, () => expect(shown[id]).to.eql(screen));
    });
  }
});
