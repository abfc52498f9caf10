import { mockSite } from './mock-site.js';
import { control, find, mount, once, until } from './player.js';

export const OTHER_ORIGIN = `http://127.0.0.1:${location.port}`;
/** This machine, under a name that is not a secure context. */
export const PLAIN_HTTP = `http://plain.test:${location.port}`;

/** A graded true-or-false activity whose one answer is "true". */
export function trueOrFalse(id, weighted = 100) {
  const questionsGame = [{ question: `<p>Question ${id}</p>`, solution: 1, feedback: '', suggestion: '' }];
  return {
    id,
    type: 'trueorfalse',
    json: { id, typeGame: 'TrueOrFalse', questionsGame, isTest: true, isScorm: 1, weighted, percentageQuestions: 100 },
  };
}

/** A frame, with the messages that it posts. */
export function framed(src, attributes = {}) {
  const frame = mount('iframe', { src, style: 'width:900px;height:600px;border:0', ...attributes });
  const messages = [];
  addEventListener('message', ({ source, data }) => source && source === frame.contentWindow && messages.push(data));
  const details = (type) => messages.filter((message) => message.type === type).map(({ detail }) => detail);
  return {
    frame,
    messages,
    details,
    receive: (type, wanted = () => true) => until(() => details(type).find(wanted)),
    send: (message) => frame.contentWindow.postMessage(message, '*'),
  };
}

export function embed(parameters, { at = location.origin, ...attributes } = {}) {
  return framed(`${at}/dist/embed.html?${new URLSearchParams(parameters)}`, attributes);
}

/**
 * Runs `script` as a module in a page of its own, and gives what it returns. It is passed `files`, the addresses of the
 * files given, and `find`, which searches shadow roots.
 */
export async function inHostPage(script, { at = location.origin, headers = {}, html = '', files = {} } = {}) {
  const site = mockSite();
  const moved = (url) => url.replace(location.origin, at);
  const urls = {};
  for (const [name, body] of Object.entries(files)) urls[name] = moved(await site.put(name, body, { cors: true }));
  const runner = `
    const violations = [];
    addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective + ' ' + event.blockedURI));
    const all = (root, selector) => [...root.querySelectorAll(selector), ...[root, ...root.querySelectorAll('*')].flatMap((node) => node.shadowRoot ? all(node.shadowRoot, selector) : [])];
    const until = async (probe) => { for (let tries = 0; tries < 1500; tries++) { const found = probe(); if (found) return found; await new Promise((resume) => setTimeout(resume, 20)); } throw new Error('Never came true: ' + probe); };
    (${script})({ files: ${JSON.stringify(urls)}, find: (selector) => all(document.body, selector)[0], until, violations })
      .then((value) => ({ value }), (error) => ({ error: String(error) }))
      .then((detail) => parent.postMessage({ type: 'result', detail }, '*'));`;
  await site.put('runner.js', runner, { type: 'text/javascript', cors: true });
  const page = await site.put(
    'page',
    `<!doctype html><meta charset="utf-8"><body>${html}<script type="module" src="runner.js"></script>`,
    { type: 'text/html', headers },
  );
  const { details } = framed(moved(page));
  const { value, error } = await until(() => details('result')[0], 55_000);
  if (error) throw new Error(error);
  return value;
}

/** Answers the true-or-false activity with this id, in a player of this page or of a frame. */
export async function answer(player, id, rightly) {
  const node = await until(() => find(player, `#${id}:has(input)`));
  if (node.querySelector('input:disabled, fieldset:disabled')) control(node, 'again', 'button').click();
  await until(() => !node.querySelector('input:disabled, fieldset:disabled'));
  node.querySelectorAll('input[type=radio]')[rightly ? 0 : 1].click();
  const scored = once(player, 'elpx-score');
  (await until(() => control(node, 'Check', 'button'))).click();
  return (await scored).detail;
}

/** A graded form of five statements, all true. */
export function statements(id, more) {
  const questionsData = [1, 2, 3, 4, 5].map((n) => ({
    activityType: 'true-false',
    baseText: `Fact ${n}`,
    answer: '1',
  }));
  return { id, type: 'form', json: { questionsData, isScorm: 1, ...more } };
}

/** Answers such a form, with this many right. */
export async function answerStatements(player, id, rightCount) {
  const node = await until(() => find(player, `#${id}:has(input)`));
  node.querySelector('[data-action=restart]')?.click();
  node
    .querySelectorAll('.elpx-question')
    .forEach((question, at) => question.querySelectorAll('input')[at < rightCount ? 0 : 1].click());
  const scored = once(player, 'elpx-score');
  node.querySelector('[data-action=check]').click();
  return (await scored).detail;
}
