import { expect } from 'chai';
import { registerTranslation } from '../../dist/elpx-player.js';
import { elpx, PNG } from '../support/fixtures.js';
import { mockSite } from '../support/mock-site.js';
import {
  click,
  content,
  control,
  expectAccessible,
  find,
  findAll,
  focused,
  mount,
  once,
  pause,
  play,
  press,
  rejection,
  type,
  until,
  visibleText,
} from '../support/player.js';
import { replace } from '../support/resources.js';

const COURSE = {
  properties: {
    pp_author: 'Science <department>',
    pp_description: 'All about water',
    pp_license: 'creative commons: attribution 4.0',
  },
  pages: [
    {
      title: 'Water',
      html: '<p id="x" style="font-size:16px">Rivers <a href="https://example.test/a">flow</a></p><div class="quext-DataGame">payload</div>',
    },
    {
      title: 'Clouds',
      parent: 'p1',
      blocks: [
        {
          title: 'Shut',
          properties: { minimized: true },
          html: '<p>La <b>E</b>VAPORACI&Oacute;N del agua. Evaporación otra vez.</p>',
        },
      ],
    },
    { title: 'Evaporacion', blocks: [{ html: 'Key', properties: { teacherOnly: true } }] },
    { title: 'Hidden', html: 'evaporación', properties: { visibility: false } },
  ],
};

async function openTool(player, name, item) {
  await click(control(player, name, '.tool'));
  await until(() => find(player, '.panel')?.contains(focused()));
  if (item) await click(control(player, item, '.panel button'));
}

describe('search', () => {
  it('ignores case, accents and markup, and gives one result for each visible page', async () => {
    const player = await play(COURSE);
    const found = async (query) => (await player.search(query)).map(({ pageId }) => pageId);
    expect(await found('evaporacion')).to.deep.equal(['p2', 'p3']);
    expect(await found('AGUA  clouds')).to.deep.equal(['p2']);
    for (const query of ['', 'payload', 'href', 'key', '.*']) expect(await found(query), query).to.deep.equal([]);
    expect((await player.search('agua'))[0]).to.deep.equal({
      pageId: 'p2',
      title: 'Clouds',
      excerpt: 'Shut La EVAPORACIÓN del agua. Evaporación otra vez.',
    });
  });

  it('quotes a formula without its delimiters', async () => {
    const player = await play(String.raw`<p>The area is \(a+b\), or $$c$$.</p>`);
    expect((await player.search('area'))[0].excerpt).to.match(/The area is a\+b, or c\.$/);
  });

  it('takes a keyboard user to the match, marked and unfolded', async () => {
    const player = await play(COURSE);
    await openTool(player, 'Search');
    await type('evaporacion');
    await until(() => find(player, '.summary').textContent === '2 pages found');
    await expectAccessible(player);
    await press('ArrowDown', 'Enter');
    await until(() => findAll(content(player), 'mark').length);
    expect(findAll(content(player), 'mark').map((mark) => mark.checkVisibility() && mark.textContent)).to.deep.equal([
      'E',
      'VAPORACIÓN',
      'Evaporación',
    ]);
  });
});

describe('printing', () => {
  async function printed(player, scope) {
    let copy;
    replace(window, 'print', () => {
      const paper = document.querySelector('[data-elpx-print]');
      copy = {
        headings: findAll(paper, '.page-title').map(({ textContent }) => textContent),
        text: findAll(paper, '.box-content')
          .filter((box) => box.offsetHeight)
          .map(({ textContent }) => textContent)
          .join(),
        buttons: findAll(paper, 'button').length,
        link: find(paper, '#x a')?.href,
      };
      dispatchEvent(new Event('afterprint'));
    });
    await player.print(scope);
    expect(document.querySelector('[data-elpx-print]')).to.equal(null);
    expect(document.adoptedStyleSheets).to.have.length(0);
    return copy;
  }

  it('gives one page or all, unfolded, with no buttons and live links', async () => {
    const player = await play(COURSE);
    expect((await printed(player, 'page')).headings).to.deep.equal(['Water']);
    const all = await printed(player, 'all');
    expect(all).to.deep.include({
      headings: ['Water', 'Clouds', 'Evaporacion'],
      buttons: 0,
      link: 'https://example.test/a',
    });
    expect(all.text).to.include('otra vez').and.not.include('Key');
  });
});

describe('the reader’s options', () => {
  it('enlarge all text and change its font, and are remembered', async () => {
    const player = await play(COURSE);
    const height = (element) => find(element, '#x').getBoundingClientRect().height;
    const before = height(player);
    await openTool(player, 'Reading options', 'Larger text');
    expect(height(player)).to.be.closeTo(before * 1.15, 1);
    await expectAccessible(player);
    await click(control(player, 'Easy-to-read font'));
    await until(() => getComputedStyle(find(player, '#x')).fontFamily.includes('atkinson'));
    await press('Escape');
    expect([find(player, '.panel'), focused().title]).to.deep.equal([undefined, 'Reading options']);
    expect(height(await play(COURSE))).to.be.above(before * 1.1);
  });

  it('tell who made the course and under what licence', async () => {
    const player = await play(COURSE);
    await openTool(player, 'More options');
    await expectAccessible(player);
    await click(control(player, 'About this course', 'button'));
    expect(find(player, '.panel').innerText)
      .to.include('Science <department>')
      .and.include('All about water')
      .and.include('1 page seen out of 3');
    expect(find(player, '.panel a').href).to.equal('https://creativecommons.org/licenses/by/4.0/');
    await expectAccessible(player);
  });

  it('go full screen and back', async () => {
    const player = await play(COURSE);
    await openTool(player, 'More options', 'Full screen');
    await until(() => document.fullscreenElement === player);
    await openTool(player, 'More options', 'Leave full screen');
    await until(() => !document.fullscreenElement);
  });
});

describe('the frame', () => {
  it('turns the menu into a drawer in a 320-pixel column', async () => {
    const player = await play(
      { ...COURSE, properties: { pp_title: 'A very long title '.repeat(9) } },
      { style: 'width:320px', teacher: 'toggle' },
    );
    await until(() => !find(player, 'nav').checkVisibility());
    for (const part of ['.toolbar', '.pane', '.pager']) expect(find(player, part).scrollWidth, part).to.be.at.most(320);
    await click(control(player, 'Contents', 'button'));
    await until(() => focused().role === 'treeitem');
    await expectAccessible(player);
    await click(control(player, 'Clouds', '[role=treeitem]'));
    await until(() => focused().matches('.page-title'));
    expect(find(player, 'nav').checkVisibility()).to.equal(false);
  });

  it('shows as many controls as asked for', async () => {
    const player = await play(COURSE);
    const parts = () => ['toolbar', 'menu', 'pager', 'content'].filter((part) => find(player, `[part=${part}]`));
    expect(parts()).to.have.length(4);
    for (const [controls, expected] of [
      ['minimal', ['pager', 'content']],
      ['none', ['content']],
    ]) {
      player.controls = controls;
      await player.updateComplete;
      expect(parts()).to.deep.equal(expected);
    }
  });

  it('takes the host’s buttons, colours and part styles', async () => {
    mount('style').textContent =
      'elpx-player{--elpx-player-accent:rgb(1,2,3)}elpx-player::part(current){font-style:italic}';
    const player = await play(COURSE);
    const button = player.appendChild(Object.assign(document.createElement('button'), { slot: 'toolbar' }));
    expect(button.assignedSlot.parentElement.part.value).to.equal('toolbar');
    expect(getComputedStyle(find(player, '.next .word')).color).to.equal('rgb(1, 2, 3)');
    expect(getComputedStyle(find(player, '[aria-current]')).fontStyle).to.equal('italic');
  });

  it('is accessible when empty, loading and failed', async () => {
    const player = mount();
    await player.updateComplete;
    await expectAccessible(player);
    const site = mockSite();
    const failure = rejection(player.load(await site.put('a', '', { status: 404, held: true })));
    await until(() => find(player, 'progress'));
    await expectAccessible(player);
    await site.release();
    await failure;
    await expectAccessible(player);
  });

  it('waits to be scrolled near with loading="lazy"', async () => {
    const site = mockSite();
    mount('div', { style: 'height:5000px' });
    const player = mount('elpx-player', { loading: 'lazy', src: await site.put('a.elpx', elpx(COURSE)) });
    await pause(200);
    expect(await site.requests()).to.deep.equal([]);
    player.scrollIntoView();
    await once(player, 'elpx-load');
  });

  it('shows a poster with loading="click"', async () => {
    const player = mount('elpx-player', {
      loading: 'click',
      src: await mockSite().put('a.elpx', elpx(COURSE, { 'screenshot.png': PNG })),
    });
    await until(() => find(player, '.poster img')?.naturalWidth);
    expect([find(player, '.poster h2').textContent, content(player)]).to.deep.equal(['Test course', undefined]);
    await expectAccessible(player);
    await click(control(player, 'Open the course'));
    await until(() => focused().matches('.page-title'));
    expect(visibleText(player)).to.include('Rivers');
  });
});

describe('the interface language', () => {
  const nextLabel = (player) => find(player, '.next .word').textContent;
  const inLanguage = (pp_lang) => ({ ...COURSE, properties: { pp_lang } });

  it('is the package’s unless the host sets one', async () => {
    const player = await play(inLanguage('pt_BR'));
    expect(nextLabel(player)).to.equal('Seguinte');
    player.lang = 'eu';
    await until(() => nextLabel(player) === 'Hurrengoa');
    expect(content(player).lang).to.equal('pt-BR');
  });

  it('words errors too', async () => {
    const player = mount('elpx-player', { lang: 'es' });
    await rejection(player.load(new Blob([])));
    expect(find(player, '[role=alert]').textContent).to.include('vacío');
  });

  it('can be added by the host, and runs right to left', async () => {
    const player = await play(inLanguage('ar'));
    registerTranslation('ar', { next: 'التالي' });
    await until(() => nextLabel(player) === 'التالي');
    expect(find(player, '.previous .word').textContent).to.equal('Previous');
    expect(getComputedStyle(content(player)).direction).to.equal('rtl');
    expect(find(player, 'nav').offsetLeft).to.be.above(find(player, '.main').offsetLeft);
  });
});
