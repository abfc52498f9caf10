import { asFlag, asText, type JsonObject } from '../../format/json.js';
import type { Idevice } from '../../format/model.js';
import { classifyReference } from '../../format/references.js';
import { elementsIn, hasClass, type StoredElement, textIn } from '../elements.js';
import { dataOf, legacyUnescape, payloadTextIn } from '../payload.js';
import type { Common, Label, Labels, Reward } from './model.js';
import { lineHtml, numberOf, objectOf, wholeOf } from './values.js';

/** Where types keep each interface string, likeliest first. */
const LABEL_KEYS: Partial<Record<Label, string>> = {
  check: 'msgCheck msgReply check',
  retry: 'msgTry',
  restart: 'msgReset msgReboot msgRestart msgPlayAgain reset',
  start: 'msgStartGame msgPlayStart',
  showAnswers: 'msgShowSolution',
  next: 'msgNext msgNextCard msgNextQuestion',
  previous: 'msgPrevious msgPreviousCard',
  finish: 'msgEnd',
  skip: 'msgMoveOne',
  continue: 'msgContinue goOn',
  true: 'msgTrue',
  false: 'msgFalse',
  right: 'msgCorrect right',
  wrong: 'msgIncorrect wrong',
  solution: 'msgSolution rightAnswer',
  hint: 'msgSuggestion',
  clue: 'msgShowClue',
  score: 'msgScore msgYouScore score',
  code: 'msgCodeAccess',
  codeWrong: 'msgErrorCode',
  information: 'msgInformation',
  name: 'msgName name',
  date: 'msgDate date',
  eraseQuestion: 'msgDelete',
};

export function labelsIn(messages: JsonObject, own: typeof LABEL_KEYS = {}): Labels {
  const labels: Partial<Record<Label, string>> = {};
  for (const [label, keys] of Object.entries({ ...LABEL_KEYS, ...own })) {
    const text = keys
      .split(' ')
      .map((key) => textIn(lineHtml(messages[key])).replace(/(?<![\s:])[\s:]+$/, ''))
      // Some builds wrote out the word for a missing string, and some strings are templates for other values.
      .find((candidate) => candidate && candidate !== 'undefined' && !/%[sd]/.test(candidate));
    if (text) labels[label as Label] = text.replace('%1', '{letter}');
  }
  return labels;
}

/** A reference worth loading. Editors write `#` or `undefined` for none, and leave dead `blob:` addresses. */
export function usable(reference: unknown): string | undefined {
  const text = asText(reference).trim();
  return text.length > 3 && text !== 'undefined' && classifyReference(text).kind !== 'unusable' ? text : undefined;
}

/** Both stored fields of an activity, and what most types read from them in the same way. */
export class Stored {
  readonly data: JsonObject;
  /** Whether there is data that cannot be read. */
  readonly damaged: boolean;
  readonly elements: readonly StoredElement[];

  constructor(readonly idevice: Pick<Idevice, 'htmlView' | 'jsonProperties'>) {
    const data = dataOf(idevice);
    this.data = data ?? {};
    this.damaged = !data && (payloadTextIn(idevice.htmlView) !== undefined || idevice.jsonProperties.trim() !== '');
    this.elements = elementsIn(idevice.htmlView);
  }

  element(className: RegExp): StoredElement | undefined {
    return this.elements.find((element) => hasClass(element, className));
  }

  html(className: RegExp): string {
    return this.element(className)?.inner.trim() ?? '';
  }

  flag(key: string, fallback = false): boolean {
    return asFlag(this.data[key], fallback);
  }

  /** The file of an item. Paths inside a payload go stale, so a hidden link with the item's index comes first. */
  file(linkName: string, index: number, fallback: unknown): string | undefined {
    const className = new RegExp(`-${linkName}$`);
    const link = this.elements.find(
      (element) => element.inner.trim() === String(index) && hasClass(element, className),
    );
    return usable(link?.attributes.href) ?? usable(fallback);
  }

  /** The settings that games share. The copies in the view come first, since their file paths are kept fresh. */
  common(labelKeys?: typeof LABEL_KEYS): Common {
    const { data } = this;
    const itinerary = objectOf(data.itinerary);
    const code = asText(itinerary.codeAccess).trim();
    const rewards: (Reward | false)[] = [
      asFlag(itinerary.showClue, false) && {
        html: lineHtml(itinerary.clueGame),
        from: numberOf(itinerary.percentageClue, 0),
      },
      this.flag('feedBack') && {
        html: this.html(/-feedback-game$/) || legacyUnescape(asText(data.textFeedBack)),
        from: numberOf(data.percentajeFB, 100),
      },
    ];
    return {
      instructions:
        this.html(/-instructions$/) || legacyUnescape(asText(data.instructionsExe)) || asText(data.instructions),
      textAfter: this.html(/-extra-content$/) || legacyUnescape(asText(data.textAfter)),
      labels: labelsIn(objectOf(data.msgs ?? data.i18n), labelKeys),
      share: wholeOf(data.percentageQuestions ?? data.percentajeQuestions ?? data.percentajeCards, 0, 100, 100) || 100,
      shuffled: ['questionsRandom', 'optionsRamdon', 'questionsRamdon', 'randomCards'].some((key) => this.flag(key)),
      seconds: Math.round(Math.max(0, numberOf(data.time, 0)) * 60),
      showsSolutions: this.flag('showSolution', true),
      lock:
        asFlag(itinerary.showCodeAccess, false) && code
          ? { code, prompt: asText(itinerary.messageCodeAccess) }
          : undefined,
      rewards: rewards.filter((reward): reward is Reward => reward && reward.html !== ''),
    };
  }
}

/** A list that an activity cannot do without. */
export function required<T>(items: T[], what: string): T[] {
  if (!items.length) throw new Error(`it holds no ${what}`);
  return items;
}
