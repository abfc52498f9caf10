import { expect } from 'chai';
import { contentXml, PNG } from '../support/fixtures.js';
import { dialogs, frameIn } from '../support/frames.js';
import { mockSite } from '../support/mock-site.js';
import {
  click,
  content,
  control,
  expectAccessible,
  find,
  focused,
  pause,
  play,
  press,
  record,
  savedBy,
  until,
} from '../support/player.js';
import { codes, onReady, playWidget, SCRIPT, wav, widget } from './activity.js';

const mode = (player) => find(player, '#w1').dataset.elpxMode;

describe('an activity’s frame', () => {
  it('starts only near the viewport, has a title, and goes with the page', async () => {
    const blocks = [{ html: '<div style="height:5000px">Long</div>' }, { title: 'Puzzle', idevices: [widget()] }];
    const player = await play({ pages: [{ blocks }, { html: 'Two' }] }, {}, { [SCRIPT]: ';' });
    expect(mode(player)).to.equal('sandbox');
    expect(find(player, 'iframe')).to.equal(undefined);
    await frameIn(player);
    const iframe = find(player, 'iframe');
    expect(iframe.title).to.equal('Activity: Puzzle');
    expect([...iframe.sandbox]).to.eql(['allow-scripts', 'allow-forms', 'allow-modals']);
    await expectAccessible(player);
    await player.next();
    expect(iframe.parentNode).to.equal(null);
    expect(codes(player)).to.eql([]);
  });

  it('grows and shrinks with its content, under a theme sized to the window', async () => {
    const files = { 'theme/style.css': 'html,body,.exe-content,main{min-height:100vh;padding:40px}' };
    const { player, frame } = await playWidget({ html: '<div id="a" style="height:900px">A</div>', files });
    const height = () => find(player, 'iframe').offsetHeight;
    await until(() => height() === 908);
    await frame.run(() => void (window.a.style.height = '50px'));
    await until(() => height() === 58);
    await frame.run(() => void (window.a.style.height = '50vh'));
    await until(() => height() === innerHeight / 2 + 8);
  });

  it('stops growing, and scrolls, when a script sizes its content from the frame', async () => {
    const script = () => addEventListener('resize', () => (window.a.style.height = `${innerHeight + 20}px`));
    const { player, frame } = await playWidget({ html: '<div id="a" style="height:300px">A</div>', script });
    await frame.until(
      () => window.a.offsetHeight > 300 && getComputedStyle(document.documentElement).overflowY === 'auto',
    );
    expect(find(player, 'iframe').offsetHeight).to.be.below(600);
  });

  it('goes fullscreen by its own button and by ours', async () => {
    const { frame } = await playWidget({ html: '<button onclick="this.requestFullscreen()">Big</button>' });
    await frame.click('button');
    await frame.until(() => document.fullscreenElement?.localName === 'button');
    await frame.run(() => document.exitFullscreen());
    await until(() => !document.fullscreenElement);
    await click(control(frame.element, 'Full screen'));
    await until(() => frame.element.matches(':fullscreen') && control(frame.element, 'Leave full screen'));
    await document.exitFullscreen();
  });

  it('is reached by keyboard, and scrolls the page to the focused control', async () => {
    const { player, frame } = await playWidget({ html: '<p style="height:3000px">Tall</p><button>Low</button>' });
    await until(() => frame.element.offsetHeight > 3000);
    find(player, '.box-toggle').focus();
    await press('Tab');
    await frame.until(() => document.activeElement.localName === 'button');
    await until(() => scrollY > 2000);
    await press('Tab');
    await until(() => focused().textContent === 'Full screen');
  });

  it('scrolls to the control that Tab reached even when the browser does not, and only while it has focus', async () => {
    const html = '<button>High</button><p style="height:3000px">Tall</p><button id="low">Low</button>';
    const { player, frame } = await playWidget({ html });
    await until(() => frame.element.offsetHeight > 3000);
    find(player, '.box-toggle').focus();
    const top = scrollY;
    await frame.run(() => {
      const low = document.querySelector('#low');
      Object.defineProperty(document, 'activeElement', { value: low, configurable: true });
      dispatchEvent(new KeyboardEvent('keyup', { key: 'Tab' }));
      delete document.activeElement;
      addEventListener('keydown', (event) => (event.preventDefault(), low.focus({ preventScroll: true })));
    });
    await pause(300);
    expect(scrollY).to.equal(top);
    await press('Tab');
    await frame.until(() => document.activeElement.textContent === 'High');
    await press('Tab');
    await until(() => scrollY > 2000);
  });

  it('shows alert and confirm', async () => {
    const { frame } = await playWidget({
      html: `<button onclick="alert('Hi'); window.sure = confirm('Sure?')">Ask</button>`,
    });
    await frame.click('button');
    await frame.until(() => window.sure);
    expect(await dialogs()).to.eql(['Hi', 'Sure?']);
  });

  it('starts again when it is moved in the document', async () => {
    const { frame } = await playWidget();
    await frame.run(() => void (window.old = true));
    frame.element.parentNode.append(frame.element);
    await frame.until(() => !window.old && document.querySelector('#w1'));
  });

  for (const [fault, script, html, cause] of [
    ['throws', 'throw new Error("Bad data")', '<p>Ready</p>', 'Bad data'],
    ['does not parse', '}{', '<p>Ready</p>', 'SyntaxError'],
    ['draws nothing', ';', '<div class="w-DataGame js-hidden">%E9%B0</div>', 'drew nothing'],
  ]) {
    it(`gives way to a notice when its script ${fault}`, async () => {
      const player = await play(
        { pages: [{ idevices: [widget(html, { json: { isScorm: 1 } })] }] },
        {},
        { [SCRIPT]: script },
      );
      await until(() => mode(player) === 'static');
      expect(find(player, 'iframe')).to.equal(undefined);
      expect(find(player, '.elpx-notice')).not.to.equal(undefined);
      expect(player.diagnostics.map(({ message }) => message).join()).to.include(cause);
    });
  }

  it('is not made when scripts are off or missing', async () => {
    const course = { pages: [{ idevices: [widget()] }] };
    expect(mode(await play(course, { scripts: 'off' }, { [SCRIPT]: ';' }))).to.equal('static');
    expect(mode(await play(course))).to.equal('static');
  });

  it('plays from a served folder, with the extra scripts that its page names', async () => {
    const site = mockSite();
    await site.put(
      SCRIPT,
      onReady(() => (window.w1.textContent = window.extra)),
    );
    await site.put('idevices/widget/extra.js', 'window.extra = "Extra"');
    await site.put('index.html', '<script src="idevices/widget/extra.js"></script>');
    const url = await site.put('content.xml', contentXml({ pages: [{ idevices: [widget()] }] }));
    const frame = await frameIn(await play(new URL(url)));
    expect(await frame.run(() => document.body.innerText)).to.equal('Extra');
    await site.put('private/marks.csv', 'Not of the package');
    expect(await frame.run(async () => (await fetch('private/marks.csv')).status)).to.equal(404);
  });
});

describe('files that a script asks for', () => {
  const files = {
    'content/resources/w1/a ñ#1.png': PNG,
    ...Object.fromEntries([...'abcdef'].map((name) => [`content/resources/w1/${name}.png`, PNG])),
    'content/resources/w1/beep.wav': wav(),
    'content/resources/w1/boop.wav': wav(),
    'idevices/widget/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
    'idevices/widget/data.json': '{"answer":42}',
    'idevices/widget/data.txt': 'words',
    'libs/late/one.js': `window.order = [document.currentScript.src.split('/').pop()]; /* ${'x'.repeat(500_000)} */`,
    'libs/late/two.js': 'order.push("two")',
    'libs/late/late.css': '@import "more.css"; p{background:url(../../idevices/widget/icon.svg)}',
    'libs/late/more.css': '@import url(late.css); p{color:rgb(1,2,3)}',
  };

  it('arrive as pictures, however they are named, and fail only when missing', async () => {
    const { player, frame } = await playWidget({ files, html: '<img src="{{context_path}}/w1//a.png" alt="">' });
    const outcome = await frame.run(async () => {
      const settled = (image) => new Promise((done) => (image.onload = image.onerror = () => done(image.naturalWidth)));
      const [set, attribute, missing, holder] = [new Image(), new Image(), new Image(), document.createElement('p')];
      set.src = 'content/resources/w1/a ñ#1.png';
      attribute.setAttribute('src', '../content/resources/w1//b.png');
      missing.src = 'content/resources/w1/none.png';
      holder.innerHTML = '<img src="idevices/widget/icon.svg">';
      const clone = document.body.appendChild(holder.cloneNode(true)).firstChild;
      const early = set.complete;
      const widths = await Promise.all([set, attribute, holder.firstChild, clone, missing].map(settled));
      return [document.images[0].naturalWidth, early, widths, attribute.getAttribute('src')];
    });
    expect(outcome).to.eql([1, false, [1, 1, 7, 7, 0], '../content/resources/w1//b.png']);
    expect(codes(player)).to.eql(['missing-file']);
  });

  it('arrive as sounds that play at once', async () => {
    const { frame } = await playWidget({
      files,
      html: '<audio controls><source src="{{context_path}}/w1/boop.wav"></audio>',
    });
    const durations = await frame.run(async () => {
      const sounds = [new Audio('content/resources/w1/beep.wav'), document.querySelector('audio')];
      await Promise.all(sounds.map((sound) => Object.assign(sound, { muted: true }).play()));
      return sounds.map(({ duration }) => duration);
    });
    expect(durations).to.eql([0.1, 0.1]);
  });

  it('arrive by fetch and XMLHttpRequest', async () => {
    const { frame } = await playWidget({ files });
    const answers = await frame.run(async () => {
      const request = new XMLHttpRequest();
      request.open('GET', 'idevices/widget/data.txt?_=1');
      request.send();
      await new Promise((done) => (request.onloadend = done));
      const data = await (await fetch('./idevices/widget/data.json')).json();
      return [request.status, request.responseText, data, (await fetch('nothing.json')).status];
    });
    expect(answers).to.eql([200, 'words', { answer: 42 }, 404]);
  });

  it('arrive as scripts, in order, and as styles with their own files', async () => {
    const { frame } = await playWidget({ files });
    await frame.run(() => {
      const add = (tag, properties) => document.head.append(Object.assign(document.createElement(tag), properties));
      for (const name of ['one', 'two']) add('script', { async: false, src: `libs/late/${name}.js` });
      add('link', { href: 'libs/late/late.css', rel: 'stylesheet' });
      window.w1.style.backgroundImage = 'url(content/resources/w1/c.png)';
    });
    expect(await frame.until(() => window.order.length === 2 && window.order)).to.eql(['one.js', 'two']);
    await frame.until(() => {
      const { color, backgroundImage } = getComputedStyle(document.querySelector('p'));
      return (
        color === 'rgb(1, 2, 3)' &&
        [backgroundImage, window.w1.style.backgroundImage].every((url) => url.includes('blob:'))
      );
    });
  });

  it('include formulas, when the package has no MathJax', async () => {
    const { frame } = await playWidget({ html: '<p>Half is \\(\\frac{1}{2}\\), or <b>\\(0.5\\)</b>.</p>' });
    await frame.until(() => document.querySelectorAll('math').length === 2 && document.querySelector('mfrac'));
    expect(await frame.run(() => document.body.innerText)).to.match(/^Half is [^\\]*, or [^\\]*\.$/);
  });
});

describe('links in a frame', () => {
  it('turn the page, even when a script stops the click', async () => {
    const html =
      '<p onclick="event.stopPropagation()"><a id="a" href="#">Here</a> <a id="b" href="exe-node:p2">On</a></p>';
    const { player, frame } = await playWidget({ html, pages: [{ html: 'Second' }] });
    await frame.click('#a');
    await frame.click('#b').catch(() => 'The frame may be gone before the click is acknowledged.');
    await until(() => content(player).textContent.includes('Second'));
    expect(codes(player)).to.eql([]);
  });

  it('leave through the player, and only on a gesture in that frame', async () => {
    const url = mockSite({ foreign: true }).url('away');
    const script = () => {
      open(`${document.links[0].href}?unasked`);
      setTimeout(() => window.scorm.SetScoreRaw(1));
    };
    const pages = [
      { html: '<a href="exe-node:p2">On</a>' },
      { idevices: [widget(`<a href="${url}" target="_top">Away</a>`)] },
    ];
    const player = await play({ pages }, {}, { [SCRIPT]: onReady(script) });
    const links = record(player, 'elpx-link');
    player.addEventListener('elpx-link', (event) => event.preventDefault());
    await click(control(content(player), 'On'));
    await until(() => player.state.scores.w1);
    await (await frameIn(player)).click('a');
    await until(() => links.length);
    expect(links).to.eql([{ url }]);
  });

  it('save what a script has made', async () => {
    const script = () => {
      const href = URL.createObjectURL(new Blob(['Mine']));
      window.w1.onclick = () => Object.assign(document.createElement('a'), { href, download: 'work.txt' }).click();
    };
    const { frame } = await playWidget({ script });
    const { name, blob } = await savedBy(() => frame.click('p'));
    expect([name, await blob.text()]).to.eql(['work.txt', 'Mine']);
  });

  it('open an embedded site in the player, as `remote` allows', async () => {
    const site = mockSite({ foreign: true });
    const { player, frame } = await playWidget({ html: `<iframe src="${site.url('map')}"></iframe>` });
    expect(await frame.run(() => document.body.innerText)).to.equal(`Open ${site.host}`);
    await frame.click('button');
    await until(() => find(player, 'dialog')?.textContent.includes(`Load from ${site.host}`));
    expect(await site.requests()).to.eql([]);
  });
});
