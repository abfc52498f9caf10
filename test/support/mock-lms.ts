import { Scorm12API } from 'scorm-again/scorm12';
import { Scorm2004API } from 'scorm-again/scorm2004';

const VERSIONS = {
  1.2: {
    Api: Scorm12API,
    global: 'API',
    prefix: 'LMS',
    finish: 'Finish',
    status: 'cmi.core.lesson_status',
    success: 'cmi.core.lesson_status',
    raw: 'cmi.core.score.raw',
    exit: 'cmi.core.exit',
    response: 'student_response',
    given: {
      learner: 'cmi.core.student_id',
      mode: 'cmi.core.lesson_mode',
      credit: 'cmi.core.credit',
      entry: 'cmi.core.entry',
      mark: 'cmi.student_data.mastery_score',
    },
  },
  2004: {
    Api: Scorm2004API,
    global: 'API_1484_11',
    prefix: '',
    finish: 'Terminate',
    status: 'cmi.completion_status',
    success: 'cmi.success_status',
    raw: 'cmi.score.raw',
    exit: 'cmi.exit',
    response: 'learner_response',
    given: {
      learner: 'cmi.learner_id',
      mode: 'cmi.mode',
      credit: 'cmi.credit',
      entry: 'cmi.entry',
      mark: 'cmi.scaled_passing_score',
    },
  },
};
const INTERACTION = /^cmi\.interactions\.(\d+)\.(.+)$/;

/**
 * An LMS with Moodle's habits. A commit holds only what changed since the one before, whether or not that arrived.
 * Finishing turns no status into `completed`, and in 1.2 judges any score by the mastery score. Scores are kept as
 * numbers. With `reviews`, a finished attempt reopens in review mode. scorm-again checks every value that is set.
 *
 * `fault()` says what becomes of each commit: nothing for success, `lost`, `unanswered` (it arrives, but fails),
 * `throws`, or `silent` (it is lost, but succeeds).
 */
export function mockLms(version, { mark, reviews = false } = {}) {
  const names = VERSIONS[version];
  const records = new Map();
  const site = {
    global: names.global,
    learner: 'student-1',
    fault: () => undefined,
    /** Values that the data model refused. */
    errors: [],
    calls: [],
    /** Called with `kept` whenever something arrives. */
    onArrival: () => undefined,
    /** What the server holds for the learner's current attempt, by element. */
    get kept() {
      if (!records.has(site.learner)) site.newAttempt();
      return records.get(site.learner);
    },
    get grade() {
      const { kept } = site;
      const raw = kept[names.raw];
      return { status: kept[names.status], success: kept[names.success], raw: raw && Number(raw) };
    },
    get isFinished() {
      return /^(completed|passed|failed)$/.test(site.grade.status);
    },
    get interactions() {
      const list = [];
      for (const [element, value] of Object.entries(site.kept)) {
        const [, index, name] = INTERACTION.exec(element) ?? [];
        const short = { [names.response]: 'response', 'correct_responses.0.pattern': 'pattern' }[name] ?? name;
        if (index) list[index] = { ...list[index], [short]: value };
      }
      return list;
    },
    newAttempt: () => records.set(site.learner, {}),

    /** The API for one visit. */
    api({ mode = reviews && site.isFinished ? 'review' : 'normal', credit = mode === 'normal' } = {}) {
      const { kept } = site;
      const checker = new names.Api({ logLevel: 5 });
      const check = (name, ...values) => checker[names.prefix + name](...values);
      check('Initialize', '');
      // A record that lacks its id, and those after it, are not given back.
      const count = [...site.interactions, undefined].findIndex((record) => !record?.id);
      site.interactions.slice(0, count).forEach(({ id }, at) => check('SetValue', `cmi.interactions.${at}.id`, id));
      for (const [at, { type }] of site.interactions.slice(0, count).entries())
        if (type) check('SetValue', `cmi.interactions.${at}.type`, type);
      const given = {
        [names.given.learner]: site.learner,
        [names.given.mode]: mode,
        [names.given.credit]: credit ? 'credit' : 'no-credit',
        [names.given.entry]: kept[names.exit] === 'suspend' ? 'resume' : 'ab-initio',
        [names.given.mark]: mark === undefined ? '' : String(version === '1.2' ? mark : mark / 100),
        'cmi.interactions._count': String(count),
      };
      const noStatus = version === '1.2' ? 'not attempted' : 'unknown';
      const memory = { [names.status]: noStatus, ...kept };
      let sent = { ...memory };

      const commit = () => {
        const changes = Object.entries(memory).filter(([element, value]) => sent[element] !== value);
        sent = { ...memory };
        const fault = site.fault();
        if (!fault || fault === 'unanswered') {
          Object.assign(kept, Object.fromEntries(changes));
          site.onArrival(kept);
        }
        if (fault === 'throws') throw new Error('The request failed');
        return String(!fault || fault === 'silent');
      };
      const methods = {
        Initialize: () => 'true',
        GetValue: (element) => given[element] ?? memory[element] ?? '',
        SetValue(element, value) {
          if (check('SetValue', element, value) !== 'true') {
            site.errors.push(`${element} = ${value}: ${check('GetLastError')}`);
            return 'false';
          }
          memory[element] = /score|weighting/.test(element) ? String(Number(value)) : value;
          return 'true';
        },
        Commit: commit,
        [names.finish]() {
          if (memory[names.status] === noStatus) memory[names.status] = 'completed';
          if (version === '1.2' && credit && mark !== undefined && memory[names.raw])
            memory[names.status] = Number(memory[names.raw]) >= mark ? 'passed' : 'failed';
          return commit();
        },
      };
      const watched = Object.entries(methods).map(([name, method]) => [
        names.prefix + name,
        (...values) => {
          site.calls.push(name === names.finish ? 'Finish' : name);
          return method(...values);
        },
      ]);
      return Object.fromEntries(watched);
    },
  };
  return site;
}
