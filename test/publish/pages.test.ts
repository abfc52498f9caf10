import { expect } from 'chai';
import { applyEdit } from '../../dist/core.js';
import { PNG } from '../support/fixtures.js';
import { attributesOf, EXE_FILES, exported, includesOf, opened } from './support.js';

const tasksOf = (page) => JSON.parse(page.getElementById('elpx-tasks')?.textContent ?? 'null');
const ownFiles = (names) => names.flatMap((name) => /^libs\/elpx\/(\w+)\.js$/.exec(name)?.[1] ?? []);
const QUIZ = {
  type: 'trueorfalse',
  json: { questionsGame: [{ question: '<img src="{{context_path}}/a.png">', solution: 1 }] },
};

describe('exported pages', () => {
  it('have the structure and the head that eXeLearning’s scripts expect', async () => {
    const properties = {
      pp_subtitle: 'Sub',
      pp_addPagination: 'true',
      pp_addSearchBox: 'true',
      pp_license: 'creative commons: attribution 4.0',
      footer: '<b>Foot</b>',
    };
    const block = {
      title: 'Box',
      icon: 'book',
      properties: { minimized: 'true', cssClass: 'wide' },
      idevices: [{ html: '<div class="exe-fx"></div>' }, QUIZ],
    };
    const files = {
      ...EXE_FILES,
      'theme/icons/book.png': PNG,
      'content/resources/a.png': PNG,
      'idevices/trueorfalse/trueorfalse.js': '// renderBehaviour',
      'libs/exe_effects/exe_effects.js': '// effects',
    };
    const site = await exported(opened({ properties, pages: [{}, { parent: 'p1', blocks: [block] }] }, files));
    const page = await site.page('html/page-2.html');
    for (const selector of [
      'html#exe-p2[lang=en] > body.exe-export.exe-web-site > .exe-content.pre-js > a#skipNav + nav#siteNav + main#p2.page',
      '#siteNav > ul > li.current-page-parent > a.main-node.daddy + ul.other-section > li.active > a.active.no-ch',
      'main > #exe-client-search + header.main-header > .page-counter + .package-header + .page-header > h1.page-title',
      '#page-content-p2 > article#p2-b1.box.minimized.wide > .box-head > .box-icon + h1.box-title + .box-toggle-off',
      '.box-content > #p2-b1-i2.idevice_node.trueorfalse.db-no-data[data-idevice-component-type=json]',
      'main + .nav-buttons > a.nav-button-left[href="../index.html"] + span.nav-button-right',
      '#siteFooter > #siteFooterContent > #packageLicense.cc + #siteUserFooter b',
      'body > #made-with-eXe',
    ])
      expect(page.querySelector(selector), selector).to.exist;
    expect(page.title).to.equal('Page 2 | Test course');
    const { idevicePath, ideviceTemplate, ideviceJsonData } = page.getElementById('p2-b1-i2').dataset;
    expect([idevicePath, ideviceTemplate]).to.eql(['../idevices/trueorfalse/', 'trueorfalse.html']);
    expect(JSON.parse(ideviceJsonData).questionsGame[0].question).to.equal('<img src="../content/resources/a.png">');
    expect(
      includesOf(page)
        .map((url) => url.split('/').at(-1))
        .join(' '),
    ).to.equal(
      'jquery.min.js common_i18n.js common.js exe_export.js search_index.js bootstrap.bundle.min.js bootstrap.min.css ' +
        'text.js text.css trueorfalse.js exe_effects.js base.css style.js style.css',
    );
    expect(ownFiles(site.names)).to.eql([]);
  });

  it('get distinct, usable names whatever their titles', async () => {
    const titles = ['Home', 'Tema 1', 'Tema 1', 'Index', '第一章', 'Глава два', '???', 'CON'];
    const { names, page } = await exported(opened({ pages: titles.map((title) => ({ title })) }));
    const files = ['tema-1', 'tema-2', 'index-2', 'page', 'page-2', 'page-3', 'con-page'].map(
      (slug) => `html/${slug}.html`,
    );
    expect(attributesOf(await page(), '#siteNav a', 'href')).to.eql(['index.html', ...files]);
    expect(names).to.include.members(files);
  });

  it('keep hidden pages out of the menu, the pager and search, and hidden blocks off the page', async () => {
    const hidden = { visibility: 'false' };
    const pages = [{ blocks: [{ html: 'Unseen', properties: hidden }] }, { properties: hidden }, { parent: 'p2' }, {}];
    const { page, text, names } = await exported(opened({ properties: { pp_addSearchBox: 'true' }, pages }));
    expect(attributesOf(await page(), '#siteNav a, .nav-buttons a', 'href')).to.eql([
      'index.html',
      'html/page-4.html',
      'html/page-4.html',
    ]);
    expect((await text('index.html')) + (await text('search_index.js'))).not.to.match(/Unseen|Page [23]/);
    expect(names).to.include('html/page-2.html');
  });

  it('show every title and property as text', async () => {
    const text = '"></title></script><img src=x class=injected>';
    const named = [
      'pp_title',
      'pp_subtitle',
      'pp_description',
      'pp_license',
      'pp_lang',
      'pp_globalFont',
      'pp_customStyles',
    ];
    const properties = { ...Object.fromEntries(named.map((key) => [key, `</style>${text}`])), pp_addSearchBox: 'true' };
    const block = {
      id: `b${text}`,
      title: text,
      properties: { cssClass: '"><img>' },
      idevices: [{ id: `i${text}`, type: text }],
    };
    const site = await exported(
      opened(
        { properties, pages: [{ id: text, title: text, blocks: [block] }] },
        { ...EXE_FILES, 'libs/xapi/exe_xapi.js': '//' },
      ),
    );
    const page = await site.page();
    expect(page.querySelector('img')).to.equal(null);
    expect(page.querySelector('.page-title').textContent).to.equal(text);
    const [{ name }] = Object.values(JSON.parse(/= (.*);/.exec(await site.text('search_index.js'))[1]));
    expect(name).to.equal(text.replaceAll('<', '&lt;'));
  });

  it('reach files with awkward names, from any depth', async () => {
    const names = ['año 1.png', '50%.png', 'a#b.png', 'c+d [1].png', '图.png'];
    const html = `${names.map((name) => `<img src="{{context_path}}/${name}">`).join('')}<a href="{{context_path}}/a.pdf#page=2">x</a>`;
    const files = Object.fromEntries([...names, 'a.pdf'].map((name) => [`content/resources/${name}`, PNG]));
    const page = await (await exported(opened({ pages: [{}, { html }] }, files))).page('html/page-2.html');
    const pathOf = (url) => decodeURIComponent(new URL(url, 'https://example.org/html/').pathname);
    expect(attributesOf(page, 'img', 'src').map(pathOf)).to.eql(names.map((name) => `/content/resources/${name}`));
    expect(attributesOf(page, '.idevice_node a', 'href')).to.eql(['../content/resources/a.pdf#page=2']);
  });

  it('are not broken by an author’s unbalanced HTML', async () => {
    const idevices = [
      '</div></div></article>a',
      '<div><table><tr><td>b',
      'c<!-- open',
      "<div><i it's>a</i></div>b<c",
      'd',
    ].map((html) => ({ html }));
    const page = await (await exported(opened({ pages: [{ idevices }] }))).page();
    expect(page.querySelectorAll('.box-content > .idevice_node')).to.have.length(5);
  });

  it('hold only the top of a long chain of subpages, whose rest the menu’s script supplies', async () => {
    const pages = Array.from({ length: 120 }, (_, at) => ({ parent: at ? `p${at}` : '' }));
    const { page, text } = await exported(opened({ pages }));
    const linksIn = async (name) => attributesOf(await page(name), '#siteNav a', 'aria-current');
    expect(await linksIn('html/page-3.html')).to.eql([null, null, 'page', null]);
    expect(await linksIn('html/page-120.html')).to.eql(Array(21).fill(null));
    expect(await text('libs/elpx/menu.js')).to.include('page-120.html');
  });

  it('put custom styles and extra head content after the theme', async () => {
    const properties = {
      pp_customStyles: 'p{background:url({{context_path}}/a.png)}',
      pp_extraHeadContent: '<meta name="robots">',
    };
    const { head } = await (
      await exported(opened({ properties, pages: [{}] }, { ...EXE_FILES, 'content/resources/a.png': PNG }))
    ).page();
    expect(head.querySelector('[href="theme/style.css"] + style:has(+ meta[name=robots])').textContent).to.include(
      "url('content/resources/a.png')",
    );
  });

  it('leave to our runtime only what the package has no script for', async () => {
    const html = '<div class="exe-fx exe-tabs"></div><p>\\(x\\)</p>';
    const files = { ...EXE_FILES, 'libs/exe_effects/exe_effects.js': '// effects' };
    const site = await exported(opened({ pages: [{ idevices: [{ html }, QUIZ] }, { html: 'Plain' }] }, files));
    const page = await site.page();
    expect(tasksOf(page)).to.deep.include({
      effects: ['maths'],
      idevices: ['p1-b1-i2'],
      toggles: false,
      search: false,
    });
    expect(page.getElementById('p1-b1-i2').dataset.ideviceComponentType).to.equal(undefined);
    expect(tasksOf(await site.page('html/page-2.html'))).to.equal(null);
    expect(ownFiles(site.names)).to.have.members(['runtime', 'course', 'maths', 'activities']);
  });

  it('give an older build its templates and search data in the way that it reads them', async () => {
    const files = {
      ...EXE_FILES,
      'libs/exe_export.js': '// box-toggle createSearchForm',
      'idevices/trueorfalse/trueorfalse.js': '// renderBehaviour',
      'idevices/trueorfalse/trueorfalse.html': '<div>{content}</div>',
    };
    const course = { properties: { pp_addSearchBox: 'true' }, pages: [{ idevices: [QUIZ] }] };
    const page = await (await exported(opened(course, files))).page();
    expect(page.getElementById('p1-b1-i1').dataset.ideviceTemplate).to.equal('<div>{content}</div>');
    expect(page.querySelector('#exe-client-search + script').textContent).to.include('dataset.pages');
  });

  it('refresh our own files at the next export, and drop those no longer needed', async () => {
    const first = await exported(opened({ properties: { pp_lang: 'es' }, pages: [{ html: '\\(x\\)' }] }));
    expect(ownFiles(first.names)).to.have.members(['runtime', 'course', 'es', 'maths']);
    const outdated = ['theme/style.css', 'libs/elpx/runtime.js'];
    const edits = [
      { type: 'set-text', ideviceId: 'p1-b1-i1', html: 'Plain' },
      ...outdated.map((name) => ({ type: 'replace-file', name, data: new Blob(['old']) })),
    ];
    const edited = applyEdit(first.reopened, { type: 'batch', edits });
    const second = await exported(edited);
    expect(ownFiles(second.names)).to.have.members(['runtime', 'course', 'es']);
    for (const name of outdated) expect(await second.text(name)).to.equal(await first.text(name));
    const adopted = await exported(applyEdit(edited, { type: 'delete-file', name: 'theme/elpx-plain.txt' }));
    expect(await adopted.text('theme/style.css')).to.equal('old');
  });
});
