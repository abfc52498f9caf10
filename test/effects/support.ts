import { content, play } from '../support/player.js';

export const fx = (
  kind,
  body = '<h2>One</h2><p>First text</p><h2>Two</h2><p id="deep">Second text</p><h2>Three</h2><p>Third text</p>',
) => `<div class="exe-fx exe-${kind}">${body}</div>`;

export const all = (player, selector) => [...content(player).querySelectorAll(selector)];
export const one = (player, selector) => content(player).querySelector(selector);
export const codes = (player) => player.diagnostics.map(({ code }) => code);

export const playIdevice = (idevice, attributes, files) =>
  play({ pages: [{ idevices: [idevice] }] }, attributes, files);

/** A picture big enough to click and to magnify. */
export const picture = (colour) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="300"><rect width="400" height="300" fill="${colour}"/></svg>`;
