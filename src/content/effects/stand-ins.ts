import { fromBase64 } from '../../format/base64.js';
import { widgetCatalogue } from '../../i18n/widgets/index.js';
import { h } from '../dom.js';
import type { Enhance } from '../environment.js';
import standInsCss from './stand-ins.css';
import { buildEach, unhide } from './widget.js';

/** The hangman keeps its answers in base64. */
function decodeAnswer(stored: string): string {
  try {
    const bytes = fromBase64(stored);
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return stored;
  }
}

/** What only eXeLearning's own scripts can play is kept readable: hangman clues with their answers, and ABC music. */
export const enhance: Enhance = async (root, scope) => {
  const t = await widgetCatalogue.load(scope.language);
  scope.styles.addOwn(standInsCss, 'widgets');
  buildEach(root, '.exe-hangman', 'hangman', scope, (game) => {
    const items = [...game.querySelectorAll('dt')].map((clue) => {
      const answer = decodeAnswer(clue.nextElementSibling?.textContent.trim() ?? '');
      const summary = h('summary', { lang: scope.language }, t('widgets.showAnswer'));
      return h('li', {}, ...clue.childNodes, h('details', { open: scope.printing }, summary, answer));
    });
    if (items.length) game.replaceChildren(h('ol', { class: 'elpx-clues' }, ...items));
    unhide(game);
  });
  buildEach(root, '.abc-music', 'music score', scope, (score) => {
    unhide(score);
    score.before(h('span', { class: 'elpx-caption', lang: scope.language }, t('widgets.musicSource')));
  });
};
