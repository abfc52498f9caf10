import { expect } from 'chai';
import { pause, play } from '../../support/player.js';
import { replace } from '../../support/resources.js';
import { activityIn, screensOf } from '../screen.js';
import { courses, save } from './save.js';
import { Student } from './student.js';

const { ACTIVITIES, ACTIVITY_FILES } = courses;
const MOMENTS = {
  begun: (student, root) => student.answer(root, true),
  marked: (student, root) => student.takeTurn(root),
  further: (student, root) => student.takeTurn(root),
  // Those with a clock are left to run out of time.
  finished: (student, root) => student.id.endsWith('timed') || student.finish(root),
};

it('records every activity at four moments', async () => {
  const player = await play(ACTIVITIES, { remote: 'block' }, ACTIVITY_FILES);
  let now = Date.now();
  replace(Date, 'now', () => now);
  const students = {};
  const moments = {};
  for (const [moment, move] of Object.entries(MOMENTS)) {
    const screens = {};
    for (const page of ACTIVITIES.pages) {
      await player.goTo(page.id);
      for (const { id } of page.idevices) {
        const root = await activityIn(player, id);
        move((students[id] ??= new Student(id)), root);
        if (!id.endsWith('timed')) continue;
        now += moment === 'finished' ? 600_000 : 15_000;
        await pause(1200);
      }
    }
    // A page that is drawn afresh has no passing messages or open video questions, as after a restore.
    for (const page of ACTIVITIES.pages) {
      await player.goTo(page.id);
      Object.assign(screens, await screensOf(player, page));
    }
    await player.goTo(ACTIVITIES.pages[0].id);
    expect(player.state.storage).to.have.all.keys(Object.keys(screens));
    moments[moment] = { state: player.state, screens };
  }
  await save('activities', moments);
});
