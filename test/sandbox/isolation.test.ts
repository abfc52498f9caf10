import { expect } from 'chai';
import { elpx, PNG } from '../support/fixtures.js';
import { mockSite } from '../support/mock-site.js';
import { click, control, find, mount, until } from '../support/player.js';
import { codes, onReady, playWidget, SCRIPT, widget } from './activity.js';

describe('a script in a frame', () => {
  it('cannot read the host’s DOM, cookies or storage, nor navigate it', async () => {
    document.cookie = 'session=secret';
    localStorage.secret = 'secret';
    const { frame } = await playWidget();
    const outcome = await frame.run((url) => {
      const attempts = [
        () => top.document.title,
        () => parent.document.title,
        () => top.localStorage.secret,
        () => Reflect.get(Document.prototype, 'cookie', document),
        () => indexedDB.open('x'),
        () => (top.location.href = url),
        () => (parent.location.href = url),
      ];
      const allowed = attempts.filter((attempt) => {
        try {
          return (attempt(), true);
        } catch {
          return false;
        }
      });
      return [allowed.map(String), origin, document.cookie, localStorage.length];
    }, mockSite().url('away'));
    document.cookie = 'session=; max-age=0';
    expect(outcome).to.eql([[], 'null', '', 0]);
  });

  it('is not told the host’s address, which may hold a token', async () => {
    const { frame } = await playWidget();
    const seen = await frame.run(() => {
      document.querySelector('base').remove();
      return [document.baseURI, document.referrer, location.href].join();
    });
    expect(seen).not.to.include(location.host);
  });

  for (const remote of ['ask', 'allow']) {
    it(`cannot fetch, or load code, with remote="${remote}"`, async () => {
      const site = mockSite({ foreign: true });
      const { frame } = await playWidget({ attributes: { remote } });
      await frame.run(async (url) => {
        const add = (tag, properties) =>
          new Promise((done) =>
            document.body.append(
              Object.assign(document.createElement(tag), properties, { onload: done, onerror: done }),
            ),
          );
        navigator.sendBeacon(`${url}beacon`);
        const form = document.body.appendChild(Object.assign(document.createElement('form'), { action: `${url}form` }));
        form.requestSubmit();
        await Promise.allSettled([
          fetch(`${url}fetch`, { mode: 'no-cors' }),
          new FontFace('f', `url(${url}font)`).load(),
          new Promise((done) => (new WebSocket(`${url.replace('http', 'ws')}socket`).onerror = done)),
          add('script', { src: `${url}script` }),
          add('link', { rel: 'stylesheet', href: `${url}style` }),
          add('img', { src: `${url}image` }),
        ]);
      }, site.url(''));
      expect((await site.requests()).map(({ name, referrer }) => name + referrer)).to.eql(
        remote === 'allow' ? ['image'] : [],
      );
    });
  }

  it('is stopped when it tries to go elsewhere, with nothing sent, and can be started again', async () => {
    const site = mockSite({ foreign: true });
    const { player, frame } = await playWidget();
    await frame.run((url) => void setTimeout(() => (location.href = url)), site.url('away'));
    const again = await until(() => control(player, 'Start it again'));
    expect(find(player, 'iframe')).to.equal(undefined);
    expect(codes(player)).to.eql(['sandbox-stopped']);
    expect(await site.requests()).to.eql([]);
    await click(again);
    await frame.until(() => document.body.innerText === 'Ready');
  });

  it('is noticed when it leaves for a page that needs no request', async () => {
    const { player, frame } = await playWidget();
    await frame.run(() => void setTimeout(() => (location.href = 'about:blank')));
    await until(() => codes(player).includes('sandbox-stopped'));
  });

  it('cannot report for another activity, nor out of range', async () => {
    const { player, frame, scores } = await playWidget({ pages: [{ idevices: [widget(undefined, { id: 'w2' })] }] });
    await frame.run(() => {
      const forged = { type: 'score', score: 99, id: 'w2', ideviceId: 'w2' };
      for (const target of [top, parent]) {
        target.postMessage(forged, '*');
        target.postMessage({ type: 'elpx-sandbox' }, '*', [new MessageChannel().port2]);
      }
      const { postMessage } = MessagePort.prototype;
      MessagePort.prototype.postMessage = function () {
        for (const message of [null, 'score', { ...forged, score: 900 }, { ...forged, score: 10 }])
          postMessage.call(this, message);
      };
      window.scorm.SetScoreRaw(5);
    });
    await until(() => scores.length);
    expect(player.state.scores).to.eql({ w1: 10 });
  });

  it('is not handed the rest of the course', async () => {
    const names = ['index.html', 'html/key.html', 'search_index.js', 'libs/elpx-manifest.js'];
    const { frame } = await playWidget({ files: Object.fromEntries(names.map((name) => [name, 'Answers'])) });
    const spellings = [...names, 'content.xml', 'CONTENT.XML', 'x/../content%2Exml?a', 'asset://x/content.xml', SCRIPT];
    const found = await frame.run(
      (all) => Promise.all(all.map(async (name) => ((await fetch(name)).ok ? [name] : []))),
      spellings,
    );
    expect(found.flat()).to.eql([SCRIPT]);
  });
});

describe('outside pictures in a frame', () => {
  it('load once the reader allows their host', async () => {
    const site = mockSite({ foreign: true });
    const { player, frame } = await playWidget({ html: `<p>Look</p><img src="${await site.put('a.png', PNG)}">` });
    const button = await until(() => control(player, `Load from ${site.host}`));
    expect(await site.requests()).to.eql([]);
    await click(button);
    await frame.until(() => document.images[0].naturalWidth === 1);
    expect(button.isConnected).to.equal(false);
  });

  it('are only named under remote="block"', async () => {
    const site = mockSite({ foreign: true });
    const { frame } = await playWidget({
      html: `<p>Look</p><img src="${site.url('a.png')}">`,
      attributes: { remote: 'block' },
    });
    await until(() => frame.element.textContent.includes(`Content from ${site.host} is not loaded`));
    expect(control(frame.element, 'Load from')).to.equal(undefined);
    expect(await site.requests()).to.eql([]);
  });
});

describe('the sandbox in other hosts', () => {
  const STRICT = "default-src 'self'; img-src 'self' blob: data:; style-src 'self' 'unsafe-inline'";
  const OTHER_ORIGIN = `http://127.0.0.1:${location.port}`;

  /** Plays an activity that scores as it starts, in a page of its own. Resolves to what that page saw. */
  async function hosted({ policy, sandbox, dist = '' }) {
    const site = mockSite();
    const script = onReady(async () => window.scorm.SetScoreRaw(eval(await (await fetch('sum.txt')).text())));
    const src = await site.put(
      'a.elpx',
      elpx({ pages: [{ idevices: [widget()] }] }, { [SCRIPT]: script, 'sum.txt': '40+2' }),
      { cors: true },
    );
    const watch = () => {
      const player = document.querySelector('elpx-player');
      const within = (root, selector) =>
        root.querySelector(selector) ??
        [...root.querySelectorAll('*')]
          .map(({ shadowRoot }) => shadowRoot && within(shadowRoot, selector))
          .find(Boolean);
      player.addEventListener('elpx-score', ({ detail }) =>
        parent.postMessage({ seen: [detail.score, within(document, 'iframe').src] }, '*'),
      );
      setInterval(
        () =>
          within(document, '#w1[data-elpx-mode=static]') &&
          parent.postMessage({ seen: player.diagnostics.map(({ message }) => message) }, '*'),
        50,
      );
    };
    await site.put('watch.js', `(${watch})()`, { type: 'text/javascript' });
    const html = `<!doctype html><elpx-player src="${src}"></elpx-player><script src="watch.js"></script><script type="module" src="${dist}/dist/elpx-player.js"></script>`;
    const page = await site.put('host.html', html, {
      type: 'text/html',
      headers: policy && { 'content-security-policy': policy },
    });
    const messages = [];
    addEventListener('message', ({ source, data }) => source === frame.contentWindow && messages.push(data.seen));
    const frame = mount('iframe', { ...(sandbox && { sandbox }), src: page, width: 900, height: 700 });
    return until(() => messages[0]);
  }

  for (const [host, options, page] of [
    ['a strict policy', { policy: STRICT }, `${location.origin}/dist/sandbox.html`],
    ['Trusted Types', { policy: "require-trusted-types-for 'script'" }, `${location.origin}/dist/sandbox.html`],
    [
      'a policy that allows only inline code',
      { policy: "script-src 'self' 'unsafe-inline'" },
      `${location.origin}/dist/sandbox.html`,
    ],
    ['an opaque origin', { sandbox: 'allow-scripts' }, ''],
    [
      'a strict policy and dist/ on another origin',
      { policy: STRICT.replace(';', ` ${OTHER_ORIGIN};`), dist: OTHER_ORIGIN },
      `${OTHER_ORIGIN}/dist/sandbox.html`,
    ],
    [
      'an opaque origin and a strict policy',
      { sandbox: 'allow-scripts', policy: STRICT },
      `${location.origin}/dist/sandbox.html`,
    ],
  ]) {
    it(`plays under ${host}`, async () => expect(await hosted(options)).to.eql([42, page]));
  }

  it('falls back, naming the cause, where no frame is allowed', async () => {
    expect((await hosted({ policy: `${STRICT}; frame-src 'none'` })).join()).to.match(
      /sandbox\.html.*policy blocks it/,
    );
  });

  async function greetingOf(attributes) {
    const greetings = [];
    addEventListener('message', (event) => event.source === frame.contentWindow && greetings.push(event));
    const frame = mount('iframe', attributes);
    const { data, ports } = await until(() => greetings[1]);
    return [data.refusal, ports.length];
  }

  it('has a page that refuses to work in a real origin', async () => {
    expect(await greetingOf({ src: '/dist/sandbox.html' })).to.eql(['it is not in a sandboxed frame', 0]);
  });

  for (const [policy, answer] of [
    ["default-src 'self'", ['its Content Security Policy forbids inline scripts', 0]],
    [
      "sandbox allow-scripts allow-forms allow-modals; default-src 'self' blob: data: 'unsafe-inline' 'unsafe-eval'",
      [undefined, 1],
    ],
  ]) {
    it(`has a page that tells whether it can work under ${policy}`, async () => {
      const site = mockSite();
      const copy = async (name, options) => site.put(name, await (await fetch(`/dist/${name}`)).blob(), options);
      await copy('sandbox.js', { type: 'text/javascript' });
      const src = await copy('sandbox.html', { type: 'text/html', headers: { 'content-security-policy': policy } });
      expect(await greetingOf({ sandbox: 'allow-scripts', src })).to.eql(answer);
    });
  }
});
