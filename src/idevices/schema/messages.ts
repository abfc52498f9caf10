/** An activity stores its interface strings. We read the author's wording from them, and write ours into new ones. */
import type { JsonObject } from '../../format/json.js';
import { textIn } from '../html/elements.js';
import type { Label, Labels } from '../shapes/model.js';
import type { Messages } from './storage.js';
import { lineHtml } from './values.js';

/** The stored keys for each label, likeliest first. */
export type LabelKeys = Partial<Record<Label, string | readonly string[]>>;

const LABEL_KEYS: LabelKeys = {
  check: ['msgCheck', 'msgReply', 'check'],
  retry: 'msgTry',
  restart: ['msgReset', 'msgReboot', 'msgRestart', 'msgPlayAgain', 'reset'],
  start: ['msgStartGame', 'msgPlayStart'],
  showAnswers: 'msgShowSolution',
  next: ['msgNext', 'msgNextCard', 'msgNextQuestion'],
  previous: ['msgPrevious', 'msgPreviousCard'],
  finish: 'msgEnd',
  skip: 'msgMoveOne',
  continue: ['msgContinue', 'goOn'],
  true: 'msgTrue',
  false: 'msgFalse',
  right: ['msgCorrect', 'right'],
  wrong: ['msgIncorrect', 'wrong'],
  solution: ['msgSolution', 'rightAnswer'],
  hint: 'msgSuggestion',
  clue: 'msgShowClue',
  score: ['msgScore', 'msgYouScore', 'score'],
  code: 'msgCodeAccess',
  codeWrong: 'msgErrorCode',
  information: 'msgInformation',
  name: ['msgName', 'name'],
  date: ['msgDate', 'date'],
  eraseQuestion: 'msgDelete',
};

export function labelsIn(messages: JsonObject, own: LabelKeys = {}): Labels {
  const labels: Partial<Record<Label, string>> = {};
  for (const [label, keys] of Object.entries({ ...LABEL_KEYS, ...own })) {
    const text = [keys]
      .flat()
      .map((key) => textIn(lineHtml(messages[key])).replace(/(?<![\s:])[\s:]+$/, ''))
      // Some builds wrote out the word for a missing string, and some strings are templates for other values.
      .find((candidate) => candidate && candidate !== 'undefined' && !/%[sd]/.test(candidate));
    if (text) labels[label as Label] = text.replace('%1', '{letter}');
  }
  return labels;
}

export const SCORE_MESSAGES: Messages = {
  msgStartGame: 'editors.msg.start',
  msgPlayStart: 'editors.msg.start',
  msgTime: 'editors.msg.time',
  msgCheck: 'editors.msg.check',
  msgSubmit: 'editors.msg.check',
  msgScore: 'editors.msg.score',
  msgYouScore: 'editors.msg.yourScore',
  msgWeight: 'editors.weight',
  msgSaveScore: 'editors.msg.saveScore',
  msgScoreScorm: 'editors.msg.notSaved',
  msgEndGameScore: 'editors.msg.startFirst',
  msgYouLastScore: 'editors.msg.lastScore',
  msgOnlySaveScore: 'editors.msg.savedOnce',
  msgOnlySave: 'editors.msg.savedOnce',
  msgOnlySaveAuto: 'editors.msg.savedOnce',
  msgSaveAuto: 'editors.msg.savedAlways',
  msgSeveralScore: 'editors.msg.repeatable',
  msgPlaySeveralTimes: 'editors.msg.repeatable',
  msgActityComply: 'editors.msg.done',
  msgUncompletedActivity: 'editors.msg.unfinished',
  msgSuccessfulActivity: 'editors.msg.passedWith',
  msgUnsuccessfulActivity: 'editors.msg.failedWith',
};

export const QUIZ_MESSAGES: Messages = {
  ...SCORE_MESSAGES,
  msgTrue: 'editors.true',
  msgFalse: 'editors.false',
  msgSuggestion: 'editors.hint',
  msgFeedback: 'editors.feedback',
  msgOk: 'editors.msg.right',
  msgKO: 'editors.msg.wrong',
  msgShow: 'editors.msg.show',
  msgHide: 'editors.msg.hide',
  msgNext: 'editors.msg.next',
  msgPrevious: 'editors.msg.previous',
  msgReboot: 'editors.msg.again',
  msgReset: 'editors.msg.again',
};

export const GAME_MESSAGES: Messages = {
  ...SCORE_MESSAGES,
  msgReply: 'editors.msg.check',
  msgEnterCode: 'editors.msg.enterCode',
  msgErrorCode: 'editors.msg.wrongCode',
  msgCodeAccess: 'editors.code',
  msgClue: 'editors.msg.clue',
  msgHits: 'editors.msg.hits',
  msgMinimize: 'editors.msg.hide',
  msgMaximize: 'editors.msg.show',
  msgFullScreen: 'editors.msg.fullScreen',
  msgExitFullScreen: 'editors.msg.leaveFullScreen',
  msgNumQuestions: 'editors.msg.questions',
  msgNoImage: 'editors.msg.noPicture',
  msgSuccesses: 'editors.msg.right',
  msgFailures: 'editors.msg.wrong',
  msgTryAgain: 'editors.msg.scoreNeeded',
  msgInformation: 'editors.feedback',
  msgClose: 'editors.close',
  msgPoints: 'editors.msg.points',
  msgAudio: 'editors.audio',
  msgEnd: 'editors.msg.finish',
  msgEndTime: 'editors.msg.timeUp',
  msgEndGameM: 'editors.msg.finished',
  mgsGameStart: 'editors.msg.underWay',
};
