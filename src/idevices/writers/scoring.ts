import { tag } from '../../format/html-tags.js';
import { asText, type JsonObject } from '../../format/json.js';
import type { EditorKey } from '../../i18n/editors/index.js';
import { numberOf, objectOf } from '../activities/values.js';
import type { WriteContext } from './content.js';
import { type Fields, flagField, numberField, withDefaults } from './fields.js';

export interface Scoring {
  /** Whether it counts toward the course's score. */
  readonly graded: boolean;
  readonly weight: number;
}

export const SCORING: Fields<Scoring> = {
  graded: { keys: ['isScorm'], read: (stored) => numberOf(stored, 0) > 0, write: Number },
  weight: numberField(100, 'weighted'),
};

/** The settings of the types that ask a list of questions. */
export interface Quiz extends Scoring {
  readonly shuffled: boolean;
  /** The percentage of the questions that is asked. */
  readonly share: number;
  readonly minutes: number;
  readonly paged: boolean;
}

export const QUIZ: Fields<Quiz> = {
  ...SCORING,
  shuffled: flagField(false, 'questionsRandom'),
  share: numberField(100, 'percentageQuestions'),
  minutes: numberField(0, 'time'),
  paged: flagField(false, 'showSlider'),
};

/** The `msgs` keys that each of our messages fills. */
export type MessageKeys = Partial<Record<EditorKey, string>>;

const SHARED_MESSAGES: MessageKeys = {
  'editors.msg.start': 'msgStartGame msgPlayStart',
  'editors.msg.time': 'msgTime',
  'editors.msg.check': 'msgCheck msgSubmit',
  'editors.msg.score': 'msgScore',
  'editors.msg.yourScore': 'msgYouScore',
  'editors.weight': 'msgWeight',
  'editors.msg.saveScore': 'msgSaveScore',
  'editors.msg.notSaved': 'msgScoreScorm',
  'editors.msg.startFirst': 'msgEndGameScore',
  'editors.msg.lastScore': 'msgYouLastScore',
  'editors.msg.savedOnce': 'msgOnlySaveScore msgOnlySave msgOnlySaveAuto',
  'editors.msg.savedAlways': 'msgSaveAuto',
  'editors.msg.repeatable': 'msgSeveralScore msgPlaySeveralTimes',
  'editors.msg.done': 'msgActityComply',
  'editors.msg.unfinished': 'msgUncompletedActivity',
  'editors.msg.passedWith': 'msgSuccessfulActivity',
  'editors.msg.failedWith': 'msgUnsuccessfulActivity',
};

export const QUIZ_MESSAGES: MessageKeys = {
  'editors.true': 'msgTrue',
  'editors.false': 'msgFalse',
  'editors.hint': 'msgSuggestion',
  'editors.feedback': 'msgFeedback',
  'editors.msg.right': 'msgOk',
  'editors.msg.wrong': 'msgKO',
  'editors.msg.show': 'msgShow',
  'editors.msg.hide': 'msgHide',
  'editors.msg.next': 'msgNext',
  'editors.msg.previous': 'msgPrevious',
  'editors.msg.again': 'msgReboot msgReset',
};

/** Completes what the scripts of a scored type expect: its ids, its score settings and every message. */
export function asScored(json: JsonObject, own: MessageKeys, { id, words }: WriteContext): Record<string, unknown> {
  const messages = Object.entries({ ...SHARED_MESSAGES, ...own }).flatMap(([key, names]) =>
    names.split(' ').map((name) => [name, words(key as EditorKey)] as const),
  );
  return {
    ...withDefaults(json, {
      textButtonScorm: words('editors.msg.saveScore'),
      repeatActivity: true,
      evaluation: false,
      evaluationID: '',
    }),
    msgs: withDefaults(objectOf(json.msgs), Object.fromEntries(messages)),
    id,
    ideviceId: id,
  };
}

/** The marker through which a progress report finds an activity. */
export function evaluationMarker(json: JsonObject): string {
  return tag('div', {
    class: 'game-evaluation-ids js-hidden',
    'data-id': asText(json.id),
    'data-evaluationb': String(json.evaluation),
    'data-evaluationid': asText(json.evaluationID),
  });
}

/**
 * eXeLearning draws these types from their JSON, but reads the view to find files and formulas. This copy is never
 * shown, since it may give answers away.
 */
export function hiddenCopy(parts: readonly string[]): string {
  const needed = parts.filter((html) => /\b(src|href|class)=|\\[([]|\\begin|\$\$|<math/.test(html));
  const copies = needed.map((html) => tag('div', {}, html));
  return tag('div', { class: 'questionsMedia js-hidden', style: 'display:none' }, ...copies);
}
