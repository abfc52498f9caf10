import { expect } from 'chai';
import { elpx } from '../support/fixtures.js';
import { mount, play, rejection, visibleText } from '../support/player.js';

describe('strict', () => {
  const v3 = () => elpx({ generation: 3, pages: [{ html: '<p>Old</p>' }] });

  it('refuses a package that breaks the rules, and names the first fault', async () => {
    const error = await rejection(mount('elpx-player', { strict: '' }).load(v3()));
    expect(error).to.include({ code: 'invalid-project', reason: 'breaks-rules' });
    expect(error.message).to.include('xmlns');
  });

  it('is off by default, and lets warnings through', async () => {
    expect(visibleText(await play(v3()))).to.include('Old');
    expect(visibleText(await play('<p>Fine</p><img src="gone.png">', { strict: '' }))).to.include('Fine');
  });
});
