import { expect } from 'chai';
import { trueOrFalse } from '../activities/fixtures.js';
import { contentXml, elpx, PNG } from '../support/fixtures.js';
import { mockSite } from '../support/mock-site.js';
import {
  click,
  content,
  control,
  expectAccessible,
  find,
  findAll,
  mount,
  once,
  play,
  record,
  rejection,
  until,
  visibleText,
} from '../support/player.js';
import { trackResources } from '../support/resources.js';
import { noise } from '../support/zip.js';

const WAITING = 'will load when the server can be reached';
const PICTURE = '<img alt="" src="{{context_path}}/a.png">';
const SOUND = '<audio src="{{context_path}}/a.wav"></audio>';
/** A WAV file of four samples. */
const WAV = Uint8Array.from(atob('UklGRigAAABXQVZFZm10IBAAAAABAAEAQB8AAEAfAAABAAgAZGF0YQQAAACAgICA'), (byte) =>
  byte.charCodeAt(0),
);
const FILES = {
  'content/resources/a.png': PNG,
  'content/resources/a.wav': WAV,
  'theme/style.css': 'p{color:rgb(1,2,3)} .framed{background:url(dot.png)}',
  'theme/dot.png': PNG,
};
const course = (html, more) => ({ pages: [{ html: '<p>First</p>' }, { html: `<p>Second</p>${html}` }], ...more });

/** The files lie outside the start and the end that opening reads. */
function padded(description, seed = 1) {
  const padding = { data: noise(150_000, seed), stored: true };
  return elpx(description, { before: padding, ...FILES, after: padding });
}

async function playFrom(description, attributes) {
  const site = mockSite();
  const address = await site.put('unit.elpx', padded(description));
  const player = await play(new URL(`${address}?token=old`), attributes);
  return { site, address, player, errors: record(player, 'elpx-error') };
}

const hasPicture = (player) => findAll(content(player), 'img').some(({ naturalWidth }) => naturalWidth);
const hasSound = (player) => find(player, 'audio')?.readyState > 0;
const waits = (player) => visibleText(player).split(WAITING).length - 1;
const styleOf = (player, selector) => getComputedStyle(find(content(player), selector));
const alertText = (player) => findAll(player, '[role=alert]').find(({ innerText }) => innerText)?.innerText;
const goOnline = () => window.dispatchEvent(new Event('online'));

describe('when the line returns', () => {
  it('pictures, sound and the theme’s images load in place, with no event to say so', async () => {
    const { site, player, errors } = await playFrom(course(`${PICTURE}${SOUND}<p class="framed">Framed</p>`));
    await site.fail('reset');
    await player.next();
    await until(() => waits(player) === 2);
    const page = content(player);
    await site.recover();
    await until(() => hasPicture(player) && hasSound(player));
    await until(() => styleOf(player, '.framed').backgroundImage.includes('blob:'));
    expect(waits(player)).to.equal(0);
    expect(content(player), 'the page is not drawn again').to.equal(page);
    expect(errors).to.deep.equal([]);
  });

  it('a theme that could not be read applies', async () => {
    const site = mockSite();
    const address = await site.put('unit.elpx', padded(course('')));
    const player = mount('elpx-player', { theme: 'plain' });
    await player.load(address);
    await site.fail(503);
    player.theme = 'package';
    await until(() => player.diagnostics.some(({ location }) => location.entry === 'theme/style.css'));
    await site.recover();
    await until(() => styleOf(player, '.idevice_node p').color === 'rgb(1, 2, 3)');
  });

  it('a served folder is asked again for what it could not give', async () => {
    const site = mockSite();
    for (const [name, data] of Object.entries(FILES)) await site.put(name, data);
    const player = await play(new URL(await site.put('content.xml', contentXml(course(PICTURE + SOUND)))));
    await site.fail(503);
    await player.next();
    await until(() => waits(player));
    await site.recover();
    await until(() => hasPicture(player) && hasSound(player));
    expect(player.diagnostics.map(({ code }) => code)).not.to.include('missing-file');
  });

  it('sound that a folder failed to stream is not called unplayable', async () => {
    const site = mockSite();
    await site.put('content/resources/a.wav', WAV, { faults: [null, 503] });
    const player = await play(new URL(await site.put('content.xml', contentXml({ pages: [{ html: SOUND }] }))));
    await until(() => hasSound(player));
  });

  it('a course that could not be opened opens by itself', async () => {
    const site = mockSite();
    const address = await site.put('unit.elpx', padded(course('')));
    await site.fail('reset');
    const player = mount();
    expect((await rejection(player.load(address))).reason).to.equal('unreachable');
    await site.recover();
    goOnline();
    await once(player, 'elpx-load');
    expect(visibleText(player)).to.include('First');
  });

  it('a server that was silent can be tried again', async () => {
    const site = mockSite();
    const address = await site.put('unit.elpx', padded(course('')));
    await site.fail('silence');
    const player = Object.assign(mount(), { limits: { timeout: 50 } });
    expect((await rejection(player.load(address))).reason).to.equal('timed-out');
    expect(alertText(player)).to.include('took too long');
    await site.recover();
    player.limits = undefined;
    await click(control(player, 'Try again'));
    await until(() => content(player));
  });
});

describe('when the player’s own scripts could not be fetched', () => {
  /** In a frame, which has imported nothing yet. */
  async function freshPlayer(description) {
    const site = mockSite();
    const script = `<script type="module" src="${site.url('dist/elpx-player.js')}"></script>`;
    const frame = mount('iframe', { width: 1000, height: 700, srcdoc: `${script}<elpx-player></elpx-player>` });
    await once(frame, 'load');
    const player = frame.contentDocument.querySelector('elpx-player');
    await player.load(elpx(description, FILES));
    return { site, player };
  }

  it('activities, effects and sound come to life later', async () => {
    const terms = '<dl class="exe-dl"><dt>Tide</dt><dd>Rise and fall</dd></dl>';
    const idevices = [{ html: `<p>Second</p>${terms}${SOUND}` }, trueOrFalse()];
    const { site, player } = await freshPlayer({ pages: [{}, { idevices }] });
    await site.fail('reset');
    await player.next();
    expect(visibleText(player)).to.include('Second');
    await until(() => waits(player) === 2);
    await site.recover();
    await until(() => find(player, '[type=radio]') && find(player, 'dt [aria-expanded]') && hasSound(player));
    expect(waits(player)).to.equal(0);
  });

  it('so does a script whose own import had failed', async () => {
    const { site, player } = await freshPlayer({ pages: [{}, { html: SOUND }, { html: '<embed src="a.png">' }] });
    await site.fail('reset');
    await player.next();
    await until(() => waits(player));
    await player.previous();
    await site.recover();
    await player.goTo('p3');
    await until(() => hasPicture(player));
    const again = (await site.requests()).filter(({ name }) => name.includes('chunks/player-'));
    expect(again, 'the player itself is not loaded twice').to.have.length(1);
  });

  it('the worker’s are asked for again too', async () => {
    const { site, player } = await freshPlayer(course(''));
    await site.fail('reset');
    await rejection(player.search('Second'));
    await site.recover();
    expect(await player.search('Second')).to.have.length(1);
  });
});

describe('when the server stops accepting the address', () => {
  async function expired(attributes) {
    const opened = await playFrom({ pages: [{}, { idevices: [{ html: PICTURE }, trueOrFalse()] }] }, attributes);
    await opened.site.fail(403, { only: /token=old/ });
    await opened.player.next();
    await until(() => opened.errors.length);
    return opened;
  }

  it('the reader and the host are told once, and the course stays', async () => {
    const { player, errors } = await expired();
    expect(await until(() => alertText(player))).to.include('has probably expired');
    await expectAccessible(player);
    await player.previous();
    await player.next();
    await until(() => waits(player));
    expect(errors.map(({ code, error }) => [code, error.reason])).to.deep.equal([['network', 'address-expired']]);
  });

  for (const [how, attributes, renew] of [
    ['src', {}, (player, address) => (player.src = address)],
    ['a lazy src', { loading: 'lazy' }, (player, address) => (player.src = address)],
    ['load()', {}, (player, address) => player.load(address)],
  ]) {
    it(`a new one given by ${how} takes over, with nothing drawn again`, async () => {
      const live = trackResources();
      const { site, player } = await expired(attributes);
      const answer = await until(() => find(player, '[type=radio]'));
      // The alert pushes the page down as it appears.
      await until(() => alertText(player) && waits(player));
      await click(answer.labels[0]);
      const address = await site.put('elsewhere.elpx', await (await fetch(site.url('unit.elpx'))).blob());
      const loaded = once(player, 'elpx-load');
      renew(player, address);
      await loaded;
      await until(() => hasPicture(player) && !alertText(player));
      expect([player.page, answer.isConnected, answer.checked]).to.deep.equal(['p2', true, true]);
      await until(() => live().workers === 1);
    });
  }

  it('the place outlasts a new address that fails too', async () => {
    const { site, address, player } = await expired();
    await rejection(player.load(site.url('gone.elpx')));
    await player.load(`${address}?token=new`);
    expect(player.page).to.equal('p2');
  });

  it('another package starts afresh, on the page that the host asks for', async () => {
    const { site, player } = await expired();
    player.src = await site.put('other.elpx', padded({ pages: [{}, {}, {}], odeId: 'other' }, 2));
    player.page = 'p3';
    await once(player, 'elpx-load');
    expect(player.state.visited).to.deep.equal(['p3']);
  });

  it('a login page is named, and signing in is enough', async () => {
    const { site, player, errors } = await playFrom(course(PICTURE));
    const location = await site.put('login', '<!DOCTYPE html><title>Sign in</title>', { type: 'text/html' });
    await site.fail(302, { only: /unit/, headers: { location } });
    await player.next();
    expect(await until(() => alertText(player))).to.include('log in');
    expect(errors[0].error.reason).to.equal('login-required');
    await site.recover();
    await until(() => hasPicture(player) && !alertText(player));
  });

  it('so is the cause when the login page is on another origin', async () => {
    const { site, player, errors } = await playFrom(course(PICTURE));
    const location = await mockSite({ foreign: true }).put('login', '<!DOCTYPE html>', { type: 'text/html' });
    await site.fail(302, { headers: { location } });
    await player.next();
    await until(() => errors.length);
    expect(errors[0].error.reason).to.equal('address-expired');
  });

  it('the button opens the address again, and keeps the page', async () => {
    const { site, player } = await expired();
    const button = await until(() => control(player, 'Try again'));
    const loaded = once(player, 'elpx-load');
    await site.recover();
    button.click();
    await loaded;
    await until(() => hasPicture(player));
    expect(player.page).to.equal('p2');
  });
});

describe('an address that differs only in its query', () => {
  it('keeps the place when it is the same package', async () => {
    const { site, address, player, errors } = await playFrom({ pages: [{}, {}, { html: PICTURE }] });
    await player.next();
    await player.load(`${address}?token=new`);
    expect(player.page).to.equal('p2');
    await site.fail(403, { only: /token=old/ });
    await player.next();
    await until(() => hasPicture(player));
    expect(errors).to.deep.equal([]);
  });

  it('does not when it is another', async () => {
    const { site, address, player } = await playFrom(course(''));
    await player.next();
    await site.put('unit.elpx', padded(course('<p>Changed</p>')));
    await player.load(`${address}?token=new`);
    expect(player.page).to.equal('p1');
  });
});
