import { asText } from '../../../format/json.js';
import { elementsIn } from '../../elements.js';
import type { Sheet } from '../model.js';
import { labelsIn, required, type Stored } from '../stored.js';
import { lineHtml, listOf, wholeOf } from '../values.js';

/** eXeLearning plays the stored view, which keeps formatting that the JSON of older builds lacks. */
export function readScrambledList(stored: Stored): Sheet {
  const { data } = stored;
  const common = stored.common();
  const part = (name: string): string => stored.html(new RegExp(`^exe-sortableList-${name}$`)) || asText(data[name]);
  const shown = elementsIn(part('list')).flatMap(({ name, inner }) => (name === 'li' ? [inner.trim()] : []));
  const items = required((shown.length ? shown : listOf(data.options).map(lineHtml)).filter(Boolean), 'items');
  // It usually ends by announcing the solution, which must not be promised while attempts remain.
  const wrongTextRole = /:\s*$/.test(part('wrongText')) ? 'rightAnswer' : 'wrong';
  return {
    ...common,
    kind: 'sheet',
    textAfter: part('textAfter') || asText(data.afterElement),
    labels: {
      ...common.labels,
      ...labelsIn({ check: part('buttonText'), right: part('rightText'), [wrongTextRole]: part('wrongText') }),
    },
    questions: [{ kind: 'order', prompt: '', items: items.map((html) => ({ html })), layout: 'list', partial: true }],
    attempts: wholeOf(data.attemptsNumber, 1, 9),
    showsSolutions: stored.flag('showSolutions', true),
    seconds: 0,
  };
}
