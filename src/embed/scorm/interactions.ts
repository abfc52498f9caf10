/** Marked answers as `cmi.interactions`. Each question has one record, which a later answer replaces. */
import type { MarkedAnswer } from '../../idevices/shapes/marked-answer.js';
import type { Dialect } from './api.js';
import { numberValue, type LmsValue } from './outbox.js';

export interface LoggedAnswer extends MarkedAnswer {
  readonly ideviceId: string;
  /** In milliseconds since 1970. */
  readonly time: number;
  /** Whether the question had a record already. */
  readonly isRepeat: boolean;
}

type Version = Dialect['version'];
type Parts = MarkedAnswer['response'];

interface Encoding {
  readonly type: string;
  readonly encode: (parts: Parts) => string;
}

/** SCORM 1.2 names an option by one character, and 2004 promises room for as many. */
const LETTERS = 'abcdefghijklmnopqrstuvwxyz0123456789';
const DIGITS_FIRST = '1234567890abcdefghijklmnopqrstuvwxyz';
const MOST_TEXTS = 10;
const SHORT_TEXT = 240;
const LONG_TEXT = 3900;

/** Names a question for as long as the course keeps its iDevice. */
export function questionKeyOf(ideviceId: string, number: number): string {
  const name = ideviceId.replace(/[^A-Za-z\d-]/g, (character) => `.${character.charCodeAt(0).toString(36)}`);
  return `${name.slice(-150)}_q${number}`;
}

/** Text in the few characters that an identifier allows, after its name, so that a report can be read without a key. */
function labelled(name: string, text: string, most: number): string {
  const words =
    text
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .match(/[A-Za-z\d]+/g) ?? [];
  return [name, ...words]
    .join('_')
    .slice(0, name.length + most)
    .replace(/_$/, '');
}

/** One line, with no half of a character, which would make Moodle's script throw, and nothing that reads as SCORM's markup. */
function plain(text: string, most: number): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return line
    .replaceAll('[,]', '[ ,]')
    .replace(/^\{/, '(')
    .slice(0, most)
    .replace(/\p{Cs}/gu, '')
    .trim();
}

/** Strict LMSs take a bare comma in a SCORM 2004 solution for a separator, so a look-alike takes its place. */
function withoutCommas(solution: string): string {
  return solution.replace(/(?<!\[),|,(?!\])/g, '\u201a');
}

/** For what the proper type has no room for. */
function inWords({ options, sources }: MarkedAnswer, version: Version): Encoding {
  const wordsOf = (part: string | number, at: number): string => {
    const text = typeof part === 'number' ? (options[part] ?? '') : part;
    return sources ? `${sources[at]}: ${text}` : text;
  };
  return {
    type: version === '1.2' ? 'fill-in' : 'long-fill-in',
    encode: (parts) => plain(parts.map(wordsOf).join('; '), version === '1.2' ? SHORT_TEXT : LONG_TEXT),
  };
}

function encodingOf(answer: MarkedAnswer, version: Version): Encoding {
  const { kind, options, sources = [], solution } = answer;
  const isOld = version === '1.2';
  if (kind === 'boolean')
    return { type: 'true-false', encode: ([truth = '']) => String(truth).slice(0, isOld ? 1 : 5) };
  // Strict LMSs refuse a solution that repeats a text.
  const fitsTexts = solution.length <= MOST_TEXTS && new Set(solution).size === solution.length;
  if (kind === 'text' && !isOld && fitsTexts)
    return { type: 'fill-in', encode: (parts) => parts.map((part) => plain(String(part), SHORT_TEXT)).join('[,]') };
  if (kind === 'text' || options.length > LETTERS.length) return inWords(answer, version);

  const named = (character: string, text = ''): string => (isOld ? character : labelled(character, text, 40));
  const option = (part: string | number): string => named(LETTERS[Number(part)]!, options[Number(part)]);
  const separator = isOld ? ',' : '[,]';
  if (kind !== 'match')
    return { type: kind === 'choice' ? 'choice' : 'sequencing', encode: (parts) => parts.map(option).join(separator) };
  const pair = (part: string | number, at: number): string[] =>
    part === -1 ? [] : [named(DIGITS_FIRST[at]!, sources[at]) + (isOld ? '.' : '[.]') + option(part)];
  return { type: 'matching', encode: (parts) => parts.flatMap(pair).join(separator) };
}

function timeText(time: number, version: Version): string {
  const date = new Date(time);
  return version === '1.2' ? date.toTimeString().slice(0, 8) : date.toISOString().replace(/\.\d+Z$/, '.0Z');
}

/** A record with nothing but its id. An LMS takes records only in order, so this holds the place of an unknown one. */
function placeholderValue(index: number, key: string): LmsValue {
  return { element: `cmi.interactions.${index}.id`, text: key };
}

function recordValues(index: number, answer: LoggedAnswer, version: Version): LmsValue[] {
  const group = `cmi.interactions.${index}`;
  const isOld = version === '1.2';
  const value = (name: string, text: string, standIn = `${text}_`): LmsValue => ({
    element: `${group}.${name}`,
    text,
    standIns: [standIn],
    group,
  });
  const encoding = encodingOf(answer, version);
  const response = encoding.encode(answer.response);
  const solution = isOld ? encoding.encode(answer.solution) : withoutCommas(encoding.encode(answer.solution));
  // Only a type that holds text can be blank, and a blank has to replace the answer before it.
  const type = !response && answer.isRepeat ? 'fill-in' : encoding.type;
  // Some LMSs go on checking a solution against the type that its record first had.
  const otherSolution =
    encoding.type === 'true-false' ? encoding.encode([String(answer.solution[0] !== 'true')]) : undefined;
  const key = questionKeyOf(answer.ideviceId, answer.number);
  const description = plain(answer.prompt, SHORT_TEXT);
  const values = [
    // SCORM 1.2 has no other place for the question's words. In 2004 an id may never change, even to a stand-in.
    isOld ? value('id', labelled(key, answer.prompt, 80)) : placeholderValue(index, key),
    value('type', type, isOld ? 'performance' : 'other'),
    value(isOld ? 'time' : 'timestamp', timeText(answer.time, version), timeText(answer.time - 1000, version)),
    { ...numberValue(`${group}.weighting`, Math.min(100, Number(answer.weight.toFixed(2))), false), group },
    value('result', answer.right ? 'correct' : isOld ? 'wrong' : 'incorrect', 'neutral'),
  ];
  // No part of a solution may be empty.
  if (solution.split('[,]').every(Boolean)) values.push(value('correct_responses.0.pattern', solution, otherSolution));
  if (response || type.endsWith('fill-in'))
    values.push(value(isOld ? 'student_response' : 'learner_response', response));
  if (description && !isOld) values.push(value('description', description));
  return values;
}

/** `questions` names the records in order. The LMS has the first `count` of them. */
export function interactionValues(
  questions: readonly string[],
  answers: ReadonlyMap<string, LoggedAnswer>,
  count: number,
  version: Version,
): LmsValue[] {
  return questions.flatMap((key, index) => {
    const answer = answers.get(key);
    if (answer) return recordValues(index, answer, version);
    return index < count ? [] : [placeholderValue(index, key || `unknown_${index}`)];
  });
}
