import { asText, type JsonObject } from '../../../format/json.js';
import { clipOf, optionsOf, quizItemOf, singleChoiceOf } from '../items.js';
import type { Question, Rounds } from '../model.js';
import { required, type Stored } from '../stored.js';
import { numberOf, objectsOf, wholeOf } from '../values.js';

function questionOf(stored: Stored, item: JsonObject, at: number): Question {
  const asked = quizItemOf(stored, item, at);
  const type = numberOf(item.typeSelect, 0);
  if (type === 2) {
    const answers = [asText(item.solutionQuestion).trim()];
    return { ...asked, kind: 'word', answers, strictness: {}, lettersShown: wholeOf(item.percentageShow, 0, 100, 35) };
  }
  const options = optionsOf(item);
  // The solution names options by letter.
  const correct = [...new Set(asText(item.solution).toUpperCase())]
    .map((letter) => letter.charCodeAt(0) - 65)
    .filter((index) => index in options);
  return type === 1
    ? { ...asked, kind: 'order', layout: 'list', items: correct.map((index) => ({ html: options[index]! })) }
    : { ...singleChoiceOf(stored, item, at), correct, multiple: correct.length !== 1 };
}

export function readMultipleChoice(stored: Stored): Rounds {
  const { data } = stored;
  const common = stored.common({ check: 'msgAnswer' });
  const order = numberOf(data.order, Number(common.shuffled));
  const branches = order === 2;
  const questions = required(objectsOf(data.selectsGame), 'questions').map((item, at): Question => {
    const question = questionOf(stored, item, at);
    // -1 is the next question, and -2 the end.
    const target = (value: unknown): number => (numberOf(value, -1) === -1 ? at + 1 : Math.trunc(numberOf(value, -1)));
    return branches ? { ...question, leadsTo: { right: target(item.hit), wrong: target(item.error) } } : question;
  });
  return {
    ...common,
    kind: 'rounds',
    questions,
    shuffled: order === 1,
    share: branches ? 100 : common.share,
    introduction: clipOf(data.idVideo, data.startVideo, data.endVideo),
  };
}
