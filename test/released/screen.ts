/**
 * What an activity shows, as lines of text: the author's words in order, the reader's answers, the marks and the score.
 * The player's own wording is left out, since a later build may improve it.
 */
import { find, until } from '../support/player.js';

const AUTHORS_TEXT =
  '.elpx-rich, .elpx-letter, .elpx-ring, .elpx-points, .elpx-meter, .elpx-grow > strong, [role=gridcell]';
const OWN_LINE = '.elpx-question, .elpx-feedback, .elpx-group, .elpx-review, .elpx-reward, tr, [role=row]';
const LEFT_OUT =
  '.elpx-unseen, .elpx-notice, .elpx-clue-now, .elpx-status > :not(.elpx-reward), [data-kind=deck] .elpx-prompt, svg, video';
const MARKS = { right: '✓', wrong: '✗' };

function fieldText(field) {
  if (field.matches('[type=radio], [type=checkbox]')) return field.checked ? '(x)' : '( )';
  if (field.matches('select')) return `[${field.value} of ${[...field.options].map(({ value }) => value).join('/')}]`;
  return `${field.dataset.square ?? ''}[${field.value}]`;
}

function wordsOf(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.parentElement.closest(AUTHORS_TEXT) ? [node.data.trim()] : [];
  if (node.nodeType !== Node.ELEMENT_NODE || node.matches(LEFT_OUT)) return [];
  if (node.matches('input, select')) return [fieldText(node)];
  if (node.matches('img')) return [`<${node.alt}>`];
  if (node.matches('.elpx-sign, .elpx-trail > *')) return [MARKS[node.dataset.mark] ?? '·'];
  if (node.matches('.elpx-tile > .elpx-badge')) return [`#${node.textContent}`];
  const words = [...node.childNodes].flatMap(wordsOf);
  if (node.matches('.elpx-letter:not(:has(*))')) return [node.textContent || '_'];
  if (node.matches('.elpx-ring > span')) return [...words, MARKS[node.dataset.mark] ?? ''];
  if (node.matches('.elpx-flip > [inert]')) return ['{', ...words, '}'];
  return node.matches(OWN_LINE) ? ['\n', ...words, '\n'] : words;
}

function screenOf(activity) {
  const text = wordsOf(activity).filter(Boolean).join(' ');
  const figure = (selector) => activity.querySelector(selector)?.textContent.match(/\d[\d.:]*/)[0];
  const lines = [
    ...text.split('\n').map((line) => line.trim()),
    figure('.elpx-clock') && `clock: ${figure('.elpx-clock')}`,
    figure('.elpx-score') && `score: ${figure('.elpx-score')}`,
    activity.querySelector('[data-action=retry]') && 'may retry',
    activity.querySelector('[data-action=restart]') && 'may restart',
  ];
  return lines.filter(Boolean);
}

export const activityIn = (root, id) => until(() => find(root, `[id="${id}"] .elpx-activity`));

/** The screen of each iDevice of a page, by id. `root` is a player or the body of an exported page. */
export async function screensOf(root, { idevices }) {
  const screens = {};
  for (const { id } of idevices) screens[id] = screenOf(await activityIn(root, id));
  return screens;
}
