import type { JsonObject } from '../../../format/json.js';
import { cardOf, isBlank, messagesOf } from '../items.js';
import type { OrderQuestion, Rounds } from '../model.js';
import { required, type Stored } from '../stored.js';
import { lineHtml, numberOf, objectsOf, splitList, wholeOf } from '../values.js';

function questionOf(stored: Stored, round: JsonObject, at: number): OrderQuestion {
  const { data } = stored;
  const audio = stored.file('LinkAudiosDef', at, round.audioDefinition);
  const asked = {
    ...messagesOf(stored, round),
    kind: 'order' as const,
    prompt: lineHtml(round.definition),
    media: audio ? [{ html: '', audio }] : [],
    attempts: Infinity,
  };
  // Data from before sentences existed has no `type`.
  if (numberOf(data.type, 1) === 0)
    return {
      ...asked,
      layout: 'words',
      items: splitList(round.phrase, /\s+/).map((word) => ({ html: lineHtml(word) })),
    };
  const cards = objectsOf(round.cards)
    .map((card, index) => cardOf(stored, card, index, lineHtml(card.eText), `-${at}`))
    .filter((card) => !isBlank(card));
  const columns = wholeOf(data.gameColumns, 0, 12);
  const fixed = stored.flag('orderedColumns') && columns > 1 ? columns : 0;
  return { ...asked, layout: 'cards', columns, headings: cards.slice(0, fixed), items: cards.slice(fixed) };
}

export function readSort(stored: Stored): Rounds {
  const questions = objectsOf(stored.data.phrasesGame).map((round, at) => questionOf(stored, round, at));
  return {
    ...stored.common(),
    kind: 'rounds',
    questions: required(
      questions.filter(({ items }) => items.length),
      'sentences or cards',
    ),
  };
}
