import { expect } from 'chai';
import { elpx, PNG } from '../support/fixtures.js';
import { content, find, mount, once, pause, play, record, until, visibleText } from '../support/player.js';
import { replace, trackResources } from '../support/resources.js';

const THEME = {
  'theme/style.css': '@font-face{font-family:F;src:url(../a.png)}body{font-family:F;background:url(../a.png)}',
  'a.png': PNG,
};
const LONG = { pages: [{}, { html: '<p style="height:3000px">Long</p>' }] };

/** Returns a function that gives the types of the listeners added to the window and the document from now on, and still there. */
function trackListeners() {
  const live = new Map();
  for (const target of [window, document]) {
    const add = replace(target, 'addEventListener', (type, listener, options) => {
      // Code that arrives after its package has closed gives an aborted signal, and the browser then adds nothing.
      if (!options?.signal?.aborted) live.set(listener, type);
      options?.signal?.addEventListener('abort', () => live.delete(listener));
      add.call(target, type, listener, options);
    });
    const remove = replace(
      target,
      'removeEventListener',
      (type, listener, options) => live.delete(listener) && remove.call(target, type, listener, options),
    );
  }
  return () => [...live.values()];
}

describe('as a preview pane', () => {
  it('leaves nothing behind after fifty packages', async () => {
    const live = trackResources();
    const listeners = trackListeners();
    const player = mount('elpx-player', { controls: 'none', history: '', style: 'width:300px;height:200px' });
    for (let count = 1; count <= 50; count++) {
      const loading = player.load(elpx(`<p>Course ${count}</p><img src="a.png">`, THEME));
      // Somebody running down a list does not wait for each one.
      await (count % 5 ? Promise.race([loading.catch(() => {}), pause(count)]) : loading);
    }
    expect(visibleText(player)).to.include('Course 50');
    await until(() => live().workers === 1 && live().fonts === 1);
    player.remove();
    await until(() => live().workers === 0);
    expect({ ...live(), listeners: listeners() }).to.deep.equal({ workers: 0, urls: 0, fonts: 0, listeners: [] });
  });

  it('stays inside a small box', async () => {
    const player = await play(LONG, { controls: 'minimal', page: 'p2', style: 'width:240px;height:160px' });
    const { bottom, right } = player.getBoundingClientRect();
    expect(find(player, '.pager').getBoundingClientRect().bottom).to.be.at.most(bottom);
    expect(find(player, '.next').getBoundingClientRect().right).to.be.at.most(right);
    expect(find(player, '.pane').scrollHeight).to.be.above(3000);
  });

  it('keeps its place when moved, without loading again', async () => {
    const player = await play(LONG, { page: 'p2', style: 'height:400px' });
    const loads = record(player, 'elpx-load');
    const shown = content(player);
    const pane = find(player, '.pane');
    pane.scrollTop = 700;
    await once(pane, 'scroll');
    mount('div').append(player);
    await until(() => pane.scrollTop === 700);
    // Time for a load that should not come.
    await pause(50);
    expect([content(player) === shown, pane.scrollTop, loads.length]).to.deep.equal([true, 700, 0]);
  });

  it('opens where it was when put back later', async () => {
    const player = await play(LONG);
    await player.next();
    player.remove();
    await until(() => !player.project);
    mount('div').append(player);
    await once(player, 'elpx-load');
    expect(player.state).to.deep.include({ page: 'p2', visited: ['p1', 'p2'] });
  });
});
