import { expect } from 'chai';
import { elpx, PNG } from '../support/fixtures.js';
import { inHostPage, OTHER_ORIGIN, PLAIN_HTTP, trueOrFalse } from '../support/hosts.js';

const HTML = String.raw`<p id="x">Hello \(x^2\)</p><img id="hashed" src="asset://ba7816bf-8f01-cfea-4141-40de5dae2223.svg"><img id="png" src="a.png">
  <pre class="mermaid">graph LR; A-->B</pre><iframe src="page.html"></iframe>`;
const files = {
  'a.elpx': elpx(
    { properties: { pp_lang: 'es' }, pages: [{ idevices: [{ html: HTML }, trueOrFalse('quiz')] }, { html: 'Second' }] },
    {
      'a.png': PNG,
      'content/resources/abc.svg': 'abc',
      'theme/style.css': '#x{color:rgb(1,2,3);background:url(../a.png)}',
      'page.html': '<p>Inside</p>',
    },
  ),
};

/** Uses nearly every part of the player that loads separately. */
async function exercise({ files, find, until, violations }) {
  await customElements.whenDefined('elpx-player');
  const player = document.body.appendChild(document.createElement('elpx-player'));
  player.resume = true;
  const statements = [];
  player.addEventListener('elpx-xapi', ({ detail }) => statements.push(detail.statement));
  await player.load(files['a.elpx']);
  await until(
    () =>
      find('#x math') &&
      find('#png').naturalWidth &&
      find('.elpx-diagram svg') &&
      find('[data-elpx-mode=native] input') &&
      statements.length,
  );
  find('.elpx-frame').scrollIntoView();
  await until(() => find('.elpx-frame:not([aria-busy]) iframe'));
  return {
    colour: getComputedStyle(find('#x')).color,
    next: find('.next .word').textContent,
    found: (await player.search('second')).length,
    // The hashed file is found, though it is no picture.
    diagnostics: player.diagnostics.map(({ code }) => code).sort(),
    secure: isSecureContext,
    violations: violations.filter(
      (violation) => !/^(worker-src blob|script-src-elem inline|child-src blob)/.test(violation),
    ),
  };
}

const script = (origin = '') => `<script type="module" src="${origin}/dist/elpx-player.js"></script>`;
const WORKS = { colour: 'rgb(1, 2, 3)', next: 'Siguiente', found: 1, diagnostics: ['unreadable-file'], violations: [] };
const STRICT =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' blob: data:; media-src 'self' blob: data:; font-src 'self' blob: data:";
const under = (policy, html = script()) =>
  inHostPage(exercise, { files, html, headers: { 'content-security-policy': policy } });

describe('on any page', () => {
  it('works on plain HTTP, with the script on another origin', async () => {
    expect(await inHostPage(exercise, { files, at: PLAIN_HTTP, html: script(OTHER_ORIGIN) })).to.deep.include({
      ...WORKS,
      secure: false,
    });
  });

  it('works when loaded twice, from two places', async () => {
    expect(await inHostPage(exercise, { files, html: script() + script(OTHER_ORIGIN) })).to.deep.include(WORKS);
  });

  it('works under a strict policy', async () => {
    expect(await under(STRICT)).to.deep.include(WORKS);
  });

  it('works under Trusted Types', async () => {
    expect(
      await under(
        `${STRICT}; require-trusted-types-for 'script'; trusted-types elpx-player lit-html dompurify default`,
      ),
    ).to.deep.include(WORKS);
  });

  it('works under the policy for a cross-origin dist', async () => {
    const policy = `${STRICT}; script-src 'self' ${OTHER_ORIGIN}; frame-src ${OTHER_ORIGIN} blob:; worker-src blob: ${OTHER_ORIGIN}`;
    expect(await under(policy, script(OTHER_ORIGIN))).to.deep.include(WORKS);
  });

  it('works in a page that is sandboxed, and so has no origin or storage', async () => {
    const diagnostics = ['storage-unavailable', 'unreadable-file'];
    expect(await under('sandbox allow-scripts')).to.deep.include({ ...WORKS, diagnostics });
  });

  it('reads on the main thread, and says so, where no worker is allowed', async () => {
    const { diagnostics, found } = await under(`${STRICT}; worker-src 'none'`);
    expect([diagnostics, found]).to.deep.equal([['no-worker', 'unreadable-file'], 1]);
  });

  it('takes properties that were set before it was defined', async () => {
    const early = async ({ files, find }) => {
      const player = document.body.appendChild(document.createElement('elpx-player'));
      Object.assign(player, {
        src: files['a.elpx'],
        page: 'p2',
        controls: 'none',
        theme: 'plain',
        passScore: 80,
        state: { version: 1, visited: ['p1'] },
      });
      const loaded = new Promise((resolve) => player.addEventListener('elpx-load', resolve));
      await import(`${location.origin}/dist/elpx-player.js`);
      await loaded;
      return [
        find('.idevice_node').textContent,
        Boolean(find('.toolbar')),
        player.getAttribute('theme'),
        player.passScore,
        player.state.visited,
      ];
    };
    expect(await inHostPage(early, { files })).to.deep.equal(['Second', false, 'plain', 80, ['p1', 'p2']]);
  });
});
