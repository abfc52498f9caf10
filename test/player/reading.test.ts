import { expect } from 'chai';
import { contentXml, elpx, PNG } from '../support/fixtures.js';
import { mockSite } from '../support/mock-site.js';
import {
  click,
  content,
  control,
  find,
  findAll,
  focused,
  mount,
  once,
  play,
  press,
  record,
  savedBy,
  until,
  visibleText,
} from '../support/player.js';
import { bytesOf } from '../support/zip.js';

const TALL = '<p style="height:2000px">Filler</p>';
const inView = (element) => {
  const { top } = element.getBoundingClientRect();
  return top >= 0 && top < 500;
};
const linked = (links) => ({
  pages: [
    { title: 'Start', html: links },
    { title: 'Año dos', parent: 'p1', html: `${links}${TALL}<h2 id="part">Part</h2>${TALL}` },
    {
      title: 'Third',
      blocks: [
        { html: `${TALL}<a name="title"></a>${TALL}` },
        { title: 'Closed', properties: { minimized: true }, idevices: [{ id: '2025X', html: `Deep${TALL}` }] },
      ],
    },
    { title: 'Hidden', properties: { visibility: false } },
  ],
});

async function follow(player, text) {
  const arrived = once(player, 'elpx-navigate');
  await click(control(player, text, 'a'));
  return (await arrived).detail;
}

describe('links', () => {
  for (const style of ['', 'height:500px']) {
    it(`reach a page and its anchor, from the first page and a subpage (${style || 'automatic height'})`, async () => {
      const player = await play(linked('<a href="exe-node:p2#part">Two</a> <a href="exe-node:p3#title">Three</a>'), {
        style,
      });
      expect(await follow(player, 'Two')).to.include({ pageId: 'p2', anchor: 'part' });
      expect(inView(find(player, '#part'))).to.equal(true);
      expect(focused().id).to.equal('part');
      await follow(player, 'Three');
      expect(inView(find(player, 'a[name=title]'))).to.equal(true);
      expect(location.hash).to.equal('');
    });
  }

  it('route addresses that were already rendered', async () => {
    const player = await play(
      linked('<a href="html/ano-dos.html#part">One</a> <a href="../index.html">Two</a> <a href="third.html">Three</a>'),
    );
    expect(await follow(player, 'One')).to.include({ pageId: 'p2', anchor: 'part' });
    expect(await follow(player, 'Two')).to.include({ pageId: 'p1' });
    expect(await follow(player, 'Three')).to.include({ pageId: 'p3' });
  });

  for (const href of ['exe-node:2025X', '#2025X', 'exe-node:p3#2025X']) {
    it(`reach an iDevice on the third page by ${href}, opening its block`, async () => {
      const player = await play(linked(`<a href="${href}">Go</a>`), { style: 'height:500px' });
      await follow(player, 'Go');
      expect(visibleText(player)).to.include('Deep');
      expect(inView(find(player, '[id="2025X"]'))).to.equal(true);
    });
  }

  it('scroll within a page', async () => {
    const player = await play(`<a href="#a%C3%B1o">Down</a>${TALL}<p id="año">Here</p>${TALL}`);
    await follow(player, 'Down');
    expect(inView(find(player, '#año'))).to.equal(true);
  });

  it('that lead nowhere are marked and listed', async () => {
    const hrefs = [
      'exe-node:gone',
      'exe-node:p4',
      'html/hidden.html',
      '#nothing',
      'file:///C:/a.doc',
      '{{context_path}}/gone.pdf',
    ];
    const player = await play(
      linked(hrefs.map((href) => `<a href="${href}">x</a>`).join(' ')),
      {},
      { 'html/hidden.html': 'Secret' },
    );
    expect(findAll(player, '.elpx-dead:not([href])')).to.have.length(hrefs.length);
    expect(player.diagnostics.map(({ code }) => code).sort()).to.deep.equal([
      ...Array(5).fill('dead-link'),
      'missing-file',
    ]);
  });

  it('to outside open a new tab, unless the host cancels', async () => {
    const site = mockSite({ foreign: true });
    const player = await play(
      `<a href="${site.url('out')}" target="_top" rel="opener">Out</a> <a href="www.example.test/a">Bare</a>`,
    );
    const link = control(player, 'Out', 'a');
    expect(link).to.include({ target: '_blank', rel: 'noopener noreferrer' });
    expect(control(player, 'Bare', 'a').href).to.equal('https://www.example.test/a');
    const links = record(player, 'elpx-link');
    player.addEventListener('elpx-link', (event) => event.preventDefault());
    const clicked = once(player, 'click');
    await click(link);
    expect(links).to.deep.equal([{ url: site.url('out') }]);
    expect((await clicked).defaultPrevented).to.equal(true);
  });

  describe('to the source file', () => {
    const course = {
      properties: { pp_title: 'Tides: a/b' },
      pages: [{ html: '<a href="exe-package:elp" download="exe-package:elp-name">Get it</a>' }],
    };

    it('hand over the original archive', async () => {
      const blob = elpx(course);
      for (const source of [blob, new URL(await mockSite().put('a.elpx', blob))]) {
        const player = await play(source);
        const saved = await savedBy(() => click(control(player, 'Get it', 'a')));
        expect(saved.name).to.equal('Tides a b.elpx');
        expect(await bytesOf(saved.blob)).to.deep.equal(await bytesOf(blob));
      }
    });

    it('go when download is off, or when there is no archive', async () => {
      expect(visibleText(await play(course, { download: 'off' }))).not.to.include('Get it');
      expect(visibleText(await play(new Blob([contentXml(course)])))).not.to.include('Get it');
    });
  });
});

describe('moving through a course', () => {
  it('goes by id, slug or iDevice, and reflects the page', async () => {
    const player = await play(linked(''));
    for (const [target, page] of [
      ['ano-dos', 'p2'],
      ['start', 'p1'],
      ['2025X', 'p3'],
      ['p2#part', 'p2'],
    ]) {
      expect(await player.goTo(target)).to.equal(true);
      expect(player.getAttribute('page')).to.equal(page);
    }
    expect(await player.goTo('p4')).to.equal(false);
    expect(player.diagnostics[0].code).to.equal('unknown-page');
    player.page = 'third';
    await once(player, 'elpx-navigate');
    expect([player.page, find(player, '.page-title').textContent]).to.deep.equal(['p3', 'Third']);
  });

  it('starts on the page asked for', async () => {
    const player = await play(linked(''), { page: '2025X', style: 'height:500px' });
    expect(inView(find(player, '[id="2025X"]'))).to.equal(true);
  });

  it('steps past hidden pages, stops at the ends, and keeps up with quick calls', async () => {
    const player = mount();
    const loading = player.load(elpx(linked('')));
    expect(await Promise.all([player.previous(), player.next(), player.next(), player.next()])).to.deep.equal([
      false,
      true,
      true,
      false,
    ]);
    await loading;
    expect(find(player, '.page-title').textContent).to.equal('Third');
    expect(control(player, 'Next', 'button').disabled).to.equal(true);
  });

  it('puts focus on the new heading and announces the page, but leaves focus that is elsewhere', async () => {
    const player = await play(linked(''));
    await click(control(player, 'Next', 'button'));
    await until(() => find(player, '[aria-live]').textContent === 'Año dos. Page 2 of 3');
    expect(focused().textContent).to.equal('Año dos');
    const input = mount('input');
    input.focus();
    await player.next();
    expect(focused()).to.equal(input);
  });

  it('has a tree that works by keyboard', async () => {
    const player = await play(linked(''));
    const after = async (key, title) => {
      await press(key);
      await until(() => focused().textContent.trim() === title);
    };
    const stops = findAll(player, '[role=treeitem][tabindex="0"]');
    expect(stops).to.have.length(1);
    stops[0].focus();
    await after('ArrowRight', 'Año dos');
    await after('ArrowLeft', 'Start');
    await press('ArrowLeft');
    expect(focused().ariaExpanded).to.equal('false');
    await after('ArrowDown', 'Third');
    await after('Home', 'Start');
    await after('t', 'Third');
    await press('Enter');
    await until(() => focused().matches('.page-title') && find(player, '[aria-current]').textContent.includes('Third'));
    await until(() => findAll(player, '[aria-label=visited]').length === 2);
  });

  it('draws only the rows in sight of a very long menu', async () => {
    const player = await play({ pages: Array.from({ length: 1000 }, () => ({})) }, { style: 'height:600px' });
    expect(findAll(player, '[role=treeitem]').length).to.be.below(100);
    find(player, '[role=treeitem]').focus();
    await press('End');
    await until(() => focused().textContent.includes('Page 1000') && control(player, 'Page 995', '[role=treeitem]'));
    expect(focused().getBoundingClientRect().bottom).to.be.below(620);
  });

  it('keeps the page in the address with history, and follows Back', async () => {
    history.replaceState(null, '', '#ano-dos');
    try {
      const player = await play(linked(''), { history: '' });
      expect(player.page).to.equal('p2');
      await player.next();
      expect(location.hash).to.equal('#third');
      history.back();
      await once(player, 'elpx-navigate');
      expect(player.page).to.equal('p2');
    } finally {
      history.replaceState(null, '', location.pathname + location.search);
    }
  });
});

describe('what authors set on pages and blocks', () => {
  it('gives headings, classes, icons, the footer and the licence', async () => {
    const properties = {
      pp_subtitle: 'Sub <b>',
      footer: '<em>Foot</em>',
      pp_license: 'creative commons: attribution - share alike 4.0',
      pp_addPagination: true,
    };
    const block = {
      title: 'Box <i>',
      icon: 'book',
      properties: { cssClass: 'mine' },
      idevices: [{ html: 'Body', properties: { cssClass: 'too' } }],
    };
    const pages = [
      { title: 'Menu', properties: { editableInPage: true, titlePage: 'Heading' }, blocks: [block] },
      { properties: { hidePageTitle: true, highlight: true } },
    ];
    const player = await play({ properties, pages }, {}, { 'theme/icons/book.png': PNG });
    expect(visibleText(player))
      .to.include('Page 1/2')
      .and.include('Sub <b> Heading Box <i> Body')
      .and.include('Foot')
      .and.include('Made with eXeLearning');
    expect(
      find(
        player,
        'main#p1.page > .page-content > article#p1-b1.box.mine > .box-content > #p1-b1-i1.idevice_node.text.too',
      ),
    ).not.to.equal(undefined);
    expect(find(player, '.box-icon img').naturalWidth).to.equal(1);
    expect(find(player, '#packageLicense.cc-by-sa a').href).to.equal('https://creativecommons.org/licenses/by-sa/4.0/');
    await player.next();
    expect(find(player, '.page-title').offsetWidth).to.equal(1);
    expect(find(player, '.highlighted').textContent).to.include('Page 2');
  });

  it('typesets formulas in headings and block titles', async () => {
    const player = await play({ pages: [{ title: 'On \\(x^2\\)', blocks: [{ title: '\\(y\\)', html: '' }] }] });
    await until(() => find(player, '.page-title math') && find(player, '.box-title math'));
  });

  it('leaves out the counter and the credit when told to', async () => {
    const player = await play({ properties: { pp_addExeLink: false }, pages: [{ title: 'Only' }] });
    expect(visibleText(player).trim()).to.equal('Test course Only');
  });

  it('folds blocks by mouse and keyboard', async () => {
    const blocks = [
      { title: 'Open', html: 'One' },
      { title: 'Shut', html: 'Two', properties: { minimized: true, allowToggle: false } },
      { title: 'Fixed', html: '', properties: { allowToggle: false } },
    ];
    const player = await play({ pages: [{ blocks }] });
    expect(findAll(player, '.box-toggle').map(({ ariaExpanded }) => ariaExpanded)).to.deep.equal(['true', 'false']);
    await click(find(player, '.box-title'));
    control(player, 'Shut', 'button').focus();
    await press('Space');
    expect(visibleText(player)).to.include('Open Shut Two');
  });

  it('shows the JSON text of a text iDevice with no view', async () => {
    const player = await play({
      pages: [{ idevices: [{ type: 'FreeTextIdevice', json: { textTextarea: '<p>From JSON</p>' } }] }],
    });
    expect(visibleText(player)).to.include('From JSON');
  });

  describe('for teachers only', () => {
    const secret = { teacherOnly: true };
    const blocks = [
      { html: 'Key one', properties: secret },
      {
        idevices: [
          { html: 'Shown <p class="teacher-only">Key two</p>' },
          { html: 'Key three', properties: secret },
          { html: 'Draft', properties: { visibility: false } },
        ],
      },
    ];
    const keysIn = (player) => content(player).textContent.match(/Key|Draft/g) ?? [];

    it('is nowhere by default, and has no switch', async () => {
      const player = await play({ pages: [{ blocks }] });
      expect([keysIn(player), await player.search('key'), findAll(player, '[role=switch]')]).to.deep.equal([
        [],
        [],
        [],
      ]);
    });

    it('follows the switch, and the attribute', async () => {
      const player = await play({ pages: [{ blocks }] }, { teacher: 'toggle' });
      expect(keysIn(player)).to.have.length(0);
      await click(control(player, 'Teacher view'));
      await until(() => keysIn(player).length === 3);
      expect(await player.search('key three')).to.have.length(1);
      player.teacher = 'off';
      await until(() => keysIn(player).length === 0);
      player.setAttribute('teacher', 'ON');
      await until(() => keysIn(player).length === 3);
    });
  });
});
