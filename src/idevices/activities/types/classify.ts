import { cardOf, isBlank, messagesOf } from '../items.js';
import type { Classification } from '../model.js';
import { required, type Stored } from '../stored.js';
import { lineHtml, listOf, numberOf, objectsOf, wholeOf } from '../values.js';

export function readClassify(stored: Stored): Classification {
  const { data } = stored;
  const groups = listOf(data.groups)
    .slice(0, wholeOf(data.numberGroups, 1, 99, 99))
    .map(lineHtml);
  const items = objectsOf(data.wordsGame).map((item, at) => {
    // 0 is a picture, 1 text and 2 both. What is not in use stays in the data.
    const type = numberOf(item.type, 2);
    const card = cardOf(stored, item, at, lineHtml(item.eText));
    const used = { ...card, html: type === 0 ? '' : card.html, image: type === 1 ? undefined : card.image };
    return { ...messagesOf(stored, item), card: isBlank(used) ? card : used, group: numberOf(item.group, 0) };
  });
  return {
    ...stored.common({ check: 'msgShowAnswers' }),
    kind: 'classification',
    groups,
    items: required(
      items.filter(({ group }) => group in groups),
      'cards',
    ),
    marking: (['practice', 'end', 'final'] as const)[wholeOf(data.gameLevel, 0, 2, 2)]!,
    shuffled: true,
  };
}
