import { asText, type JsonObject } from '../../format/json.js';
import { percentDecoded } from '../../format/outline.js';
import { legacyUnescape } from '../payload.js';
import type { Card, ChoiceQuestion, Clip, Entry, Pair, Question } from './model.js';
import { required, type Stored, usable } from './stored.js';
import { lineHtml, listOf, numberOf, objectsOf, wholeOf } from './values.js';

export function isBlank({ html, image, audio, video }: Card): boolean {
  return !html && !image && !audio && !video;
}

function colorOf(value: unknown, plain: string): string | undefined {
  const color = asText(value).toLowerCase();
  return /^#[\da-f]{6}$/.test(color) && color !== plain ? color : undefined;
}

/** An item's text, picture and sound. `links` ends the names of its hidden links; `side` ends its keys. */
export function cardOf(stored: Stored, item: JsonObject, index: number, html: string, links = '', side = ''): Card {
  const spot = [numberOf(item[`x${side}`], 0), numberOf(item[`y${side}`], 0)] as const;
  return {
    html,
    spot: spot.some(Boolean) && spot.every((part) => part >= 0 && part <= 1) ? spot : undefined,
    image: stored.file(`LinkImages${links}`, index, item[`url${side}`]),
    audio: stored.file(`LinkAudios${links}`, index, item[`audio${side}`]),
    alt: asText(item[`alt${side}`]),
    credit: lineHtml(item[`author${side}`]),
    color: colorOf(item[`color${side}`], '#000000'),
    background: colorOf(item[`backcolor${side}`], '#ffffff'),
  };
}

/** The two-sided cards of flipcards, relate and beforeafter. */
export function pairsOf(stored: Stored): Pair[] {
  const textOf = (value: unknown): string => lineHtml(percentDecoded(asText(value)).replaceAll('&percnt;', '%'));
  const pairs = objectsOf(stored.data.cardsGame).map((item, at): Pair => [
    cardOf(stored, item, at, textOf(item.eText)),
    cardOf(stored, item, at, textOf(item.eTextBk), 'Back', 'Bk'),
  ]);
  return pairs.filter((pair) => !pair.every(isBlank));
}

/** The words and definitions of a crossword or word search. */
export function entriesOf(stored: Stored): Entry[] {
  const entries = objectsOf(stored.data.wordsGame).map((item, at) => ({
    word: asText(item.word).trim().normalize(),
    clue: cardOf(stored, item, at, lineHtml(item.definition)),
  }));
  return required(
    entries.filter(({ word }) => /[\p{L}\p{N}]/u.test(word)),
    'words',
  );
}

export function clipOf(address: unknown, start: unknown, end: unknown): Clip | undefined {
  const given = usable(address);
  // Some editors keep only a YouTube id.
  const reference = given && /^[\w-]{11}$/.test(given) ? `https://www.youtube.com/watch?v=${given}` : given;
  const [from, to] = [Math.max(0, numberOf(start, 0)), numberOf(end, 0)];
  return reference ? { reference, start: from, end: to > from ? to : 0 } : undefined;
}

export function messagesOf(stored: Stored, item: JsonObject): { feedbackRight: string; feedbackWrong: string } {
  const shown = stored.flag('customMessages') || numberOf(stored.data.order, 0) === 2;
  return { feedbackRight: shown ? lineHtml(item.msgHit) : '', feedbackWrong: shown ? lineHtml(item.msgError) : '' };
}

type QuizItem = Pick<Question, 'prompt' | 'media' | 'feedbackRight' | 'feedbackWrong' | 'weight'>;

/** What the questions of every quiz game have. An item's `type` says which one of its media is in use. */
export function quizItemOf(stored: Stored, item: JsonObject, index: number, prompt = item.quextion): QuizItem {
  const type = numberOf(item.type, 0);
  const card = cardOf(stored, item, index, type === 3 ? legacyUnescape(asText(item.eText)) : '');
  const media = {
    ...card,
    image: type === 1 ? card.image : undefined,
    video: type === 2 ? clipOf(item.url, item.iVideo, item.fVideo) : undefined,
  };
  return {
    prompt: lineHtml(prompt),
    media: isBlank(media) ? [] : [media],
    weight: stored.flag('customScore') ? Math.max(0, numberOf(item.customScore, 1)) : 1,
    ...messagesOf(stored, item),
  };
}

export function optionsOf(item: JsonObject): string[] {
  const options = listOf(item.options)
    .slice(0, wholeOf(item.numberOptions, 1, 26, 26))
    .map(lineHtml);
  return options.slice(0, options.findLastIndex(Boolean) + 1);
}

export function singleChoiceOf(stored: Stored, item: JsonObject, index: number): ChoiceQuestion {
  return {
    ...quizItemOf(stored, item, index),
    kind: 'choice',
    options: optionsOf(item),
    correct: [numberOf(item.solution, 0)],
    multiple: false,
    shuffled: stored.flag('answersRamdon'),
  };
}
