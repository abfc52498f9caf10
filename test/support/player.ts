import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import '../../dist/elpx-player.js';
import { elpx } from './fixtures.js';

const mounted = [];

afterEach(() => {
  for (const element of mounted.splice(0)) element.remove();
  localStorage.clear();
  scrollTo(0, 0);
});

/** Adds an element to the page until the test ends. */
export function mount(tag = 'elpx-player', attributes = {}) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  mounted.push(document.body.appendChild(element));
  return element;
}

/** A player that has opened a Blob, a URL (as `URL`), a course description or one page of HTML. */
export async function play(source, attributes = {}, files = {}) {
  const player = mount('elpx-player', attributes);
  await player.load(source instanceof Blob || source instanceof URL ? source : elpx(source, files));
  return player;
}

/** Every match under an element, through open shadow roots. */
export function findAll(root, selector) {
  const inside = [root, ...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
    shadowRoot ? findAll(shadowRoot, selector) : [],
  );
  return [...root.querySelectorAll(selector), ...inside];
}

export const find = (root, selector) => findAll(root, selector)[0];

/** The visible button, link or other control whose label or text includes `text`. */
export function control(root, text, selector = 'button, a, input, summary, label, [role]') {
  const nameOf = (element) => element.getAttribute('aria-label') ?? (element.value || element.textContent);
  return findAll(root, selector).findLast(
    (element) => element.checkVisibility() && String(nameOf(element)).includes(text),
  );
}

/** The root of the shown page. */
export const content = (player) => find(player, 'elpx-html');

/** The text that a reader sees on the shown page. */
export const visibleText = (player) => content(player).innerText.replace(/\s+/g, ' ');

export function focused() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export const pause = (milliseconds = 0) => new Promise((resume) => setTimeout(resume, milliseconds));

/** Waits for `probe` to give something, and returns it. */
export async function until(probe, timeout = 20_000) {
  for (const deadline = Date.now() + timeout; Date.now() < deadline; await pause(15)) {
    const found = await probe();
    if (found) return found;
  }
  throw new Error(`Never came true: ${probe}`);
}

export const once = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

/** The details of each such event from now on. */
export function record(target, type) {
  const details = [];
  target.addEventListener(type, ({ detail }) => details.push(detail));
  return details;
}

export { rejection } from './checks.js';

export const nextFrame = () => new Promise(requestAnimationFrame);

/** Scrolls to an element and waits, as a person would, for it to stop moving. Returns its centre. */
export async function aimAt(element) {
  const centre = () => {
    const { left, top, width, height } = element.getClientRects()[0];
    return [left + width / 2, top + height / 2];
  };
  const deadline = Date.now() + 10_000;
  let point;
  // A theme's font arrives a few frames after the page, and moves its lines.
  const mayMove = () => String(centre()) !== String(point) || element.ownerDocument.fonts.status === 'loading';
  do {
    element.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
    point = centre();
    await nextFrame();
    await nextFrame();
    // One that was redrawn meanwhile has left its successor in the same place.
  } while (element.isConnected && mayMove() && Date.now() < deadline);
  return point.map(Math.round);
}

/** A real mouse click. */
export async function click(element) {
  await sendMouse({ type: 'click', position: await aimAt(element) });
  await pause();
}

/** Real key presses, such as 'Enter' or 'Shift+Tab'. */
export async function press(...keys) {
  for (const key of keys) {
    const held = key.split(/\+(?=.)/);
    const pressed = held.pop();
    for (const down of held) await sendKeys({ down });
    // Firefox's driver knows that key only by its character.
    await sendKeys({ press: pressed === 'Space' ? ' ' : pressed });
    for (const up of held) await sendKeys({ up });
    await pause(5);
  }
}

export const type = (text) => sendKeys({ type: text });

/** The `{name, blob}` of the file that `action` has the browser save. */
export async function savedBy(action) {
  const { click: realClick } = HTMLAnchorElement.prototype;
  try {
    return await new Promise((resolve, reject) => {
      HTMLAnchorElement.prototype.click = function () {
        if (!this.download) return realClick.call(this);
        fetch(this.href).then(
          async (response) => resolve({ name: this.download, blob: await response.blob() }),
          reject,
        );
      };
      Promise.resolve(action()).catch(reject);
    });
  } finally {
    HTMLAnchorElement.prototype.click = realClick;
  }
}

/** Asserts that axe finds no WCAG 2.2 AA fault under an element. */
export async function expectAccessible(element) {
  await import('axe-core/axe.min.js');
  const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  const { violations } = await window.axe.run(element, { runOnly, iframes: false, preload: false });
  expect(
    violations
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
      )
      .join('\n'),
  ).to.equal('');
}
