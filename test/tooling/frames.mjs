/** Lets a test reach into an isolated frame, which its own page cannot. See test/support/frames.ts. */
const answers = new WeakMap();

/** Accepts every dialog of the page, and keeps their messages. */
function dialogsOf(page) {
  if (!answers.has(page)) {
    answers.set(page, []);
    page.on('dialog', (dialog) => {
      answers.get(page).push(dialog.message());
      dialog.accept().catch(() => undefined);
    });
  }
  return answers.get(page);
}

async function frameAt(page, mark, depth) {
  let frame = await (await page.$(`pierce/[data-test-frame="${mark}"] iframe`))?.contentFrame();
  for (let level = 0; level < depth; level++) frame = await (await frame?.$('iframe'))?.contentFrame();
  if (!frame) throw new Error('There is no such frame.');
  return frame;
}

async function evaluateByCdp(frame, expression) {
  const root = await frame.$(':root');
  const { result, exceptionDetails } = await frame.client.send('Runtime.callFunctionOn', {
    objectId: root.remoteObject().objectId,
    functionDeclaration: `function () { return ${expression}; }`,
    awaitPromise: true,
    returnByValue: true,
  });
  if (exceptionDetails) throw new Error(exceptionDetails.exception?.description);
  return result.value;
}

async function evaluateByBidi(frame, expression) {
  const { result, exceptionDetails } = await frame.browsingContext.defaultRealm.callFunction(
    `async () => JSON.stringify({ value: await ${expression} })`,
    true,
    { userActivation: false },
  );
  if (exceptionDetails) throw new Error(exceptionDetails.text);
  return JSON.parse(result.value).value;
}

const ACTIONS = {
  // Puppeteer's own `evaluate` counts as a gesture of the reader's, which some tests must not make.
  evaluate: (frame, { expression }) => (frame.browsingContext ? evaluateByBidi : evaluateByCdp)(frame, expression),
  click: (frame, { selector }) => frame.locator(selector).setTimeout(15_000).click(),
  async drag(frame, { from, to }) {
    const { mouse } = frame.page();
    const source = await frame.$(from);
    await source.scrollIntoView();
    const [start, end] = [await source.clickablePoint(), await (await frame.$(to)).clickablePoint()];
    await mouse.move(start.x, start.y);
    await mouse.down();
    await mouse.move(end.x, end.y, { steps: 4 });
    await mouse.up();
  },
};

export function framesPlugin() {
  return {
    name: 'frames',
    async executeCommand({ command, payload, session }) {
      if (command !== 'frame') return undefined;
      const page = session.browser.getPage(session.id);
      const dialogs = dialogsOf(page);
      if (payload.action === 'dialogs') return { value: dialogs.splice(0) };
      try {
        return { value: await ACTIONS[payload.action](await frameAt(page, payload.mark, payload.depth), payload) };
      } catch (error) {
        return { error: error.message };
      }
    },
  };
}
