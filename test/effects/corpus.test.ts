import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { click, content, focused, play, press } from '../support/player.js';
import { itForEachSample } from '../support/samples.js';
import { all } from './support.js';

const CONTROLS = '.elpx-control:not([aria-disabled=true]), .feedback-button input';
const PANELS = '.idevice_node [id^=elpx-widget][hidden]';
const OURS = /^(unrendered-|broken-effect)/;

/** Works every control of the page with `operate`, and returns the panels that never showed. */
async function neverShown(player, operate) {
  for (const toggle of all(player, '.box-toggle-off')) toggle.click();
  const waiting = new Set(all(player, PANELS));
  const worked = new Set();
  for (
    let next;
    (next = all(player, CONTROLS).find(
      (item) => !worked.has(item) && item.checkVisibility({ visibilityProperty: true }),
    ));
  ) {
    worked.add(next);
    await operate(next);
    for (const panel of waiting) if (panel.checkVisibility()) waiting.delete(panel);
  }
  return [...waiting].map(({ textContent }) => textContent.slice(0, 60));
}

/** Reaches a control with Tab, or with arrows among tabs, and presses Enter. */
async function byKeyboard(target) {
  for (let presses = 0; focused() !== target; presses++) {
    expect(presses, `reaching ${target.textContent}`).to.be.below(80);
    const here = focused();
    const isBehind =
      here.getRootNode() === target.getRootNode() &&
      here.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_PRECEDING;
    const isAmongTabs = target.closest('[role=tablist]')?.contains(here);
    if (isBehind && !isAmongTabs) await sendKeys({ down: 'Shift' });
    await press(isAmongTabs ? 'ArrowRight' : 'Tab');
    if (isBehind && !isAmongTabs) await sendKeys({ up: 'Shift' });
  }
  await press('Enter');
}

describe('real packages', () => {
  for (const [way, operate] of Object.entries({ mouse: click, keyboard: byKeyboard })) {
    itForEachSample(`%s opens every panel by ${way}`, /v4-(effects-and-maths|style-example)\.elpx$/, async (sample) => {
      const player = await play(await sample.blob());
      let panels = 0;
      for (const { id } of player.pages) {
        await player.goTo(id);
        content(player).querySelector('.page-title').focus();
        panels += all(player, PANELS).length;
        expect(await neverShown(player, operate)).to.eql([]);
      }
      expect(panels).to.be.above(5);
    });
  }

  itForEachSample('%s draws every formula and effect', /corpus\/(packages\/v[34]-|xml\/)/, async (sample) => {
    const player = await play(await sample.blob(), { scripts: 'off', teacher: 'on' });
    const wanted = /\\[([]|\$\$|\\begin|exe-fx|exe-udl|highlighted-code|imageGallery|magnifier|CSP-/;
    for (const { id } of player.pages) {
      if (!wanted.test(JSON.stringify(player.project.pages.find((page) => page.id === id)))) continue;
      await player.goTo(id);
      expect(all(player, '.elpx-math').filter((holder) => !holder.querySelector('math, a'))).to.eql([]);
    }
    expect(player.diagnostics.filter(({ code }) => OURS.test(code)).map(({ message }) => message)).to.eql([]);
  });
});
