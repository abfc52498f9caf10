import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { click, control, expectAccessible, find, focused, play, press, until, visibleText } from '../support/player.js';
import { codes, fx, one, picture } from './support.js';

const FILES = { 'content/resources/a.svg': picture('red'), 'content/resources/b.svg': picture('blue') };
const link = (name, rel) =>
  `<a href="{{context_path}}/${name}.svg" rel="${rel}" title="Title ${name}">Open ${name}</a> `;
const dialogOf = (player) => find(player, 'dialog[open]');
const slideOf = (player) => until(() => dialogOf(player)?.querySelector('img[src]')?.alt);

describe('lightbox', () => {
  it('opens in view from the top of a very long page, and gives focus back', async () => {
    const player = await play(`<p>${link('a', 'lightbox')}</p><div style="height:20000px"></div>`, {}, FILES);
    await click(control(player, 'Open a', 'a'));
    expect(await slideOf(player)).to.equal('Title a');
    const { top, bottom } = dialogOf(player).getBoundingClientRect();
    expect([top >= 0, bottom <= innerHeight]).to.eql([true, true]);
    await press('Escape');
    await until(() => !dialogOf(player));
    expect(focused().textContent).to.equal('Open a');
  });

  it('browses a group across iDevices by keys and buttons', async () => {
    const idevices = [
      { html: link('a', 'lightbox[g]') + link('a', 'lightbox[other]') },
      { html: link('b', 'lightbox[g]') },
    ];
    const player = await play({ pages: [{ idevices }] }, {}, FILES);
    control(player, 'Open b', 'a').focus();
    await press('Enter');
    expect(dialogOf(player).textContent).to.include('2 of 2');
    await press('ArrowLeft');
    expect(await slideOf(player)).to.equal('Title a');
    await click(control(dialogOf(player), 'Next'));
    expect(await slideOf(player)).to.equal('Title b');
    await expectAccessible(dialogOf(player));
  });

  it('shows a hidden part of the page, again and again', async () => {
    const player = await play(
      '<a href="#more" rel="lightbox">Read</a><div id="more" class="js-hidden"><p>Aside</p></div>',
    );
    for (let times = 0; times < 2; times++) {
      await click(one(player, 'a[rel]'));
      expect(dialogOf(player).innerText).to.include('Aside');
      await click(control(dialogOf(player), 'Close'));
    }
    expect(visibleText(player)).not.to.include('Aside');
  });

  it('asks before it loads an outside video', async () => {
    const player = await play('<a href="https://youtu.be/abc" rel="lightbox">Watch</a>');
    await click(one(player, 'a[rel]'));
    expect(dialogOf(player).innerText).to.include('Load from www.youtube-nocookie.com');
    expect(dialogOf(player).querySelector('iframe')).to.equal(null);
  });
});

describe('tooltips', () => {
  const bubbleOf = (player) => one(player, '.elpx-tooltip:not([hidden])');
  afterEach(() => sendMouse({ type: 'move', position: [0, 0] }));

  it('opens on hover beside its link, unclipped, and closes with Escape', async () => {
    const tip =
      '<p style="text-align:right"><a href="#" class="exe-tooltip plain-tt" title="Head | A long &lt;b&gt; explanation of it">word</a></p>';
    const player = await play(fx('accordion', `<h2>One</h2>${tip}`), { style: 'width:360px' });
    await click(control(player, 'One', '[role=button]'));
    const anchor = one(player, '.exe-tooltip').getBoundingClientRect();
    await sendMouse({ type: 'move', position: [Math.round(anchor.x + 5), Math.round(anchor.y + 5)] });
    const bubble = await until(() => bubbleOf(player));
    expect(bubble.innerText.split('\n')).to.eql(['Head', 'A long <b> explanation of it']);
    const box = bubble.getBoundingClientRect();
    expect(Math.min(Math.abs(box.top - anchor.bottom), Math.abs(anchor.top - box.bottom))).to.be.below(10);
    expect(bubble.contains(bubble.getRootNode().elementFromPoint(box.right - 9, box.bottom - 9))).to.equal(true);
    await press('Escape');
    expect(bubbleOf(player)).to.equal(null);
  });

  it('shows a definition on focus, with its formulas and a close button', async () => {
    const player =
      await play(`<p><a id="link1" href="#t1" class="exe-tooltip definition-tt with-button dark-tt" title="Area | ">area</a></p>
      <div id="t1" class="exe-tooltip-text"><p>It is \\(a^2\\)</p></div>`);
    expect(visibleText(player)).not.to.include('It is');
    one(player, '.exe-tooltip').focus();
    expect(bubbleOf(player).querySelector('msup').checkVisibility()).to.equal(true);
    await expectAccessible(player);
    await press('Tab', 'Enter');
    expect([bubbleOf(player), focused().id, codes(player)]).to.eql([null, 'link1', []]);
  });

  it('quotes a glossary or another page, but nothing meant for teachers', async () => {
    const html =
      '<a href="exe-node:p2" class="exe-tooltip glossary-tt">Átomo</a> <a href="exe-node:p2" class="exe-tooltip ajax-tt">page</a>';
    const idevices = [
      { html: 'Secret', properties: { teacherOnly: true } },
      { html: '<dl><dt>Ion</dt><dd>Charged</dd><dt>átomo:</dt><dd>Small</dd></dl>' },
    ];
    const player = await play({ pages: [{ html }, { idevices }] });
    one(player, '.glossary-tt').focus();
    expect(bubbleOf(player).textContent).to.equal('Small');
    one(player, '.ajax-tt').focus();
    expect(bubbleOf(player).textContent).to.equal('IonChargedátomo:Small');
  });
});
