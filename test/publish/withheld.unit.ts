import { expect } from 'chai';
import fc from 'fast-check';
import { applyEdit } from '../../src/edits/apply.js';
import { decodePayload, payloadTextIn } from '../../src/idevices/payload.js';
import { contentXml, elpx } from '../support/fixtures.js';
import { bytesOf, zip } from '../support/zip.js';
import { game, holds, link, resources, studentsCopy, xor } from './secrets.js';

const TEACHER = { teacherOnly: 'true' };
const HIDDEN = { visibility: 'false' };
const MARKED = '<p>Open</p><div class="teacher-only">SECRET</div>';
const page = (...idevices) => ({ pages: [{ idevices }] });
const frame = (name) => `<iframe src="{{context_path}}/content/resources/${name}"></iframe>`;

const dataOf = ({ htmlView, jsonProperties }) => decodePayload(payloadTextIn(htmlView) ?? jsonProperties);

async function cleanCopy(...given) {
  const copy = await studentsCopy(...given);
  expect(copy.holding('SECRET')).to.eql([]);
  return copy;
}

describe('the stored content of a students’ copy', () => {
  it('is searched by a test that sees through a game’s encoding', async () => {
    const copy = await studentsCopy(
      page({ type: 'guess', html: game({ text: escape(MARKED) }) }),
      {},
      { audience: 'everyone' },
    );
    expect(copy.holding('SECRET')).to.include('content.xml');
  });

  it('has no withheld text in the second copy of a game, which still plays', async () => {
    const html = game({ instructionsExe: escape(MARKED), wordsGame: [{ word: 'sol' }] });
    const { idevices } = await cleanCopy(
      page({ type: 'word-search', html, json: { ideviceId: 'a', textTextarea: html } }),
    );
    expect(dataOf(idevices[0])).to.eql({ instructionsExe: escape('<p>Open</p>'), wordsGame: [{ word: 'sol' }] });
  });

  it('has nothing that only a stale copy says, marked or not', async () => {
    const { idevices } = await cleanCopy(
      page(
        { html: MARKED, json: { textTextarea: '<p>Open</p><p>SECRET</p>', notes: { of: 'SECRET' } } },
        { html: '<p>Open</p>', json: { textTextarea: `<p>Open<img alt="SECRET" src="x.png">${link('key.pdf')}</p>` } },
        {
          html: '<div class="teacher-only"><div class="feedback">SECRET</div></div>',
          json: { textFeedbackTextarea: 'SECRET' },
        },
        { type: 'udl-content', html: '<p>Open</p>', json: { textTextarea: 'SECRET' } },
        { type: 'guess', html: game({ word: 'sol' }), json: { isScorm: 1, wordsGame: [{ word: 'SECRET' }] } },
        { type: 'form', html: '<p>Open SECRET</p>', json: { eXeFormInstructions: MARKED } },
        { type: 'guess', html: game({ instructionsExe: escape(MARKED), instructions: 'Open SECRET' }) },
      ),
      resources({ 'key.pdf': 'SECRET' }),
    );
    expect(dataOf(idevices[0]).textTextarea).to.equal('<p>Open</p>');
    expect(dataOf(idevices[6]).instructions).to.equal('Open');
  });

  it('has no address or attribute that only a stale copy has', async () => {
    const stale = ['<a href="https://example.org/SECRET/">Open</a>', '<input value="SECRET">Open'];
    await cleanCopy(page(...stale.map((textTextarea) => ({ html: 'Open', json: { textTextarea } }))));
  });

  it('keeps an answer that a teacher’s note repeats, and lists it', async () => {
    const json = { note: '<p class="teacher-only">Paris</p>', options: ['Paris', 'Rome', 'a &lt;!-- b --&gt;'] };
    const { idevices, listed } = await studentsCopy(page({ id: 'quiz', type: 'form', json }));
    expect(dataOf(idevices[0])).to.eql({ ...json, note: '' });
    expect(listed('repeated-text')).to.eql(['quiz']);
  });

  it('is cut where a browser would hide it', async () => {
    const cases = {
      '<b><p class="teacher-only">Answer:</b> SECRET</p>after': '<b></b>after',
      '<b class="teacher-only">SECRET<p>SECRET</b>shown</p>': '<p>shown</p>',
      '<p><i class="teacher-only">SECRET</p><p>SECRET</i>é': '<p></p><p>é',
      '<span><div class="teacher-only"></span>SECRET</div>a': '<span>a',
      '<div class="teacher-only"/>SECRET': '',
      '<table><tr class="teacher-only"><td></div>SECRET</table>a': '<table></table>a',
      '<P CLASS="a\nteacher&#45;only">SECRET</P>a': 'a',
      '<template><p class=novisible>SECRET</template><noscript><p class=novisible>SECRET</p></noscript>':
        '<template></template><noscript></noscript>',
      'a<!-- SECRET -->b<![CDATA[SECRET]]><?SECRET?>c<!-- SECRET': 'abc',
      '<pre>&lt;!-- shown --&gt;</pre>': '<pre>&lt;!-- shown --&gt;</pre>',
    };
    const { idevices } = await cleanCopy(page(...Object.keys(cases).map((html) => ({ html }))));
    const asRead = (html) => html.replace(/<\/?(tbody)>|(<\/(p|span)>)+$/g, '');
    expect(idevices.map(({ htmlView }) => asRead(htmlView))).to.eql(Object.values(cases).map(asRead));
  });

  it('keeps the letters of a field in either percent encoding', async () => {
    const data = { uri: encodeURIComponent(`ñ€${MARKED}`), legacy: escape(`ñ€${MARKED}`) };
    const { idevices } = await cleanCopy(page({ type: 'flipcards', html: game(data) }));
    expect(dataOf(idevices[0])).to.eql({ uri: encodeURIComponent('ñ€<p>Open</p>'), legacy: escape('ñ€<p>Open</p>') });
  });

  it('leaves out and lists what it cannot clean', async () => {
    const { idevices, listed } = await cleanCopy(
      page(
        { id: 'script', html: `<script>document.write('${MARKED}')</script>` },
        { id: 'deep', html: '<div>'.repeat(5000) + MARKED },
        { id: 'nested', type: 'form', json: `{"a":${'['.repeat(5000)}"SECRET"${']'.repeat(5000)}}` },
        { id: 'broken', type: 'form', json: '{"a":"SECRET' },
        { id: 'repeated', type: 'form', json: '{"a":"SECRET","a":"Open"}' },
      ),
    );
    expect(listed('unreadable-content')).to.eql(['script', 'deep', 'nested', 'broken']);
    expect(idevices.map(({ jsonProperties }) => jsonProperties)).to.eql(['', '{"a":"Open"}']);
  });

  it('has only the properties and elements that are known', async () => {
    const properties = [
      ['pp_title', 'Tides'],
      ['pp_title', 'SECRET'],
      ['pp_notes', 'SECRET'],
      ['pp_customStyles', '/* SECRET */p{content:"/* a */"}'],
    ];
    const own = { note: 'SECRET', titlePage: 'SECRET' };
    const xml = contentXml({
      properties,
      pages: [{ properties: own, blocks: [{ properties: { note: 'SECRET' }, html: 'a' }] }],
    });
    const source = zip({
      'content.xml': xml.replace('<blockName>', '<notes>SECRET</notes><!-- SECRET -->$&'),
      'content.dtd': 'SECRET',
    });
    const { project, listed } = await cleanCopy(source);
    expect(project.metadata).to.include({ title: 'Tides', customStyles: 'p{content:"/* a */"}' });
    expect(listed('unknown-property')).to.have.length(1);
  });

  it('has no hidden page that has become the first', async () => {
    const pages = [{}, { title: 'SECRET', properties: HIDDEN, html: 'SECRET' }, { parent: 'p2', html: 'SECRET' }];
    const edit = (edition) => applyEdit(edition, { type: 'delete-page', pageId: 'p1' });
    const { text, listed } = await cleanCopy({ pages: [...pages, { html: 'Lesson' }] }, {}, { edit });
    expect(text('index.html')).to.include('Lesson');
    expect(listed('hidden-first-page')).to.eql(['p2']);
    expect((await cleanCopy({ pages }, {}, { edit })).project.pages).to.have.length(1);
  });

  it('drops a hidden page from a progress report whose ids are stale', async () => {
    const html = game({
      pages: [
        { id: 'old-1', title: 'Page 1' },
        { id: 'old-2', title: 'SECRET' },
      ],
    });
    const { idevices } = await cleanCopy({
      pages: [{ idevices: [{ type: 'progress-report', html }] }, { title: 'SECRET', properties: HIDDEN }],
    });
    expect(dataOf(idevices[0]).pages).to.eql([{ id: 'old-1', title: 'Page 1' }]);
  });
});

describe('the files of a students’ copy', () => {
  it('do not include one whose name begins a linked one’s', async () => {
    const copy = await cleanCopy(link('exam.docx'), resources({ 'exam.docx': 'a', 'exam.doc': 'SECRET' }));
    expect(copy.resources).to.eql(['exam.docx']);
    expect(copy.listed('unused-file')).to.eql(['exam.doc']);
  });

  it('do not include the namesake of a broken link, whoever uses it', async () => {
    const broken = { html: link('pupils/exam.pdf') };
    for (const course of [page(broken), page(broken, { html: link('answers/exam.pdf'), properties: TEACHER })]) {
      const copy = await cleanCopy(course, resources({ 'answers/exam.pdf': 'SECRET' }));
      expect(copy.listed('missing-file')).to.have.length(1);
    }
  });

  it('include and list a respelt or scripted name, unless withheld content uses the file', async () => {
    const visible = {
      html: `${link('My Map.png')}${link('key.pdf')}<script>load("content/resources/a.csv", "content/resources/b.csv")</script>`,
    };
    const copy = await cleanCopy(
      page(visible, { html: link('KEY.pdf') + link('b.csv'), properties: TEACHER }),
      resources({ 'my_map.png': 'a', 'KEY.pdf': 'SECRET', 'a.csv': 'a', 'b.csv': 'SECRET' }),
    );
    expect(copy.listed('unchecked-file')).to.have.members(['my_map.png', 'a.csv']);
    expect(copy.listed('guessed-file')).to.have.members(['KEY.pdf', 'b.csv']);
  });

  it('include what a game names in its escaped fields', async () => {
    const html = game({ textAfter: escape(link('open.pdf')) });
    expect((await studentsCopy(page({ type: 'guess', html }), resources({ 'open.pdf': 'a' }))).resources).to.eql([
      'open.pdf',
    ]);
  });

  for (const script of ['', '<script src="js/app.js"></script>'])
    it(`do not include a teacher’s page inside the folder of a student’s, with${script ? '' : 'out'} scripts`, async () => {
      const files = resources({
        'web/index.html': `<p>Open${script}`,
        'web/js/app.js': 'fetch(`levels/${level}.json`)',
        'web/levels/1.json': '{}',
        'web/answers.pdf': 'SECRET',
        'web/key/index.html': '<script>fetch(name)</script>SECRET',
        'web/key/d.json': 'SECRET',
        'web/unlinked/index.html': 'SECRET',
        'web/unlinked/d.json': 'SECRET',
      });
      const copy = await cleanCopy(
        page({ html: frame('web/index.html') }, { html: link('web/key/index.html'), properties: TEACHER }),
        files,
      );
      expect(copy.resources).to.eql(['web/index.html', ...(script ? ['web/js/app.js', 'web/levels/1.json'] : [])]);
      expect(copy.listed('unchecked-file')).to.eql(script ? ['web/levels/1.json'] : []);
    });

  it('include a page that a script names from the page that loads it', async () => {
    const files = {
      'web/index.html': '<script src="js/a.js"></script>',
      'web/js/a.js': 'go("two.html")',
      'web/two.html': 'a',
    };
    expect((await studentsCopy(frame('web/index.html'), resources(files))).resources).to.eql(Object.keys(files));
  });

  it('are cleaned if they are pages or styles, and bring only what is left in them', async () => {
    const latin = (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0));
    const copy = await cleanCopy(
      frame('web/index.html'),
      resources({
        'web/index.html': latin(
          '<!DOCTYPE html><meta charset="iso-8859-1"><link rel="stylesheet" href="a.css"><style>/* url(c.png) SECRET */</style>Año' +
            '<!-- <a href="old.pdf">SECRET</a> --><a class="teacher-only" href="key.pdf">SECRET</a><a href="lost.pdf">a</a><img src="a.svg">',
        ),
        'web/a.css': 'p{background:url(a.png)}/* SECRET url(b.png) */',
        'web/a.svg': '<?xml version="1.0"?><svg><g class="teacher-only"><text>SECRET</text></g><path d="M0 0"/></svg>',
        'web/a.png': 'a',
        ...Object.fromEntries(
          ['web/b.png', 'web/c.png', 'web/old.pdf', 'web/key.pdf', 'lost.pdf'].map((name) => [name, 'SECRET']),
        ),
      }),
    );
    expect(copy.resources).to.have.members(['web/index.html', 'web/a.css', 'web/a.svg', 'web/a.png']);
    expect(copy.text('content/resources/web/index.html')).to.include('Año');
    expect(copy.text('content/resources/web/a.svg')).to.equal('<?xml version="1.0"?><svg><path d="M0 0"/></svg>');
  });

  it('include an attached course only if it withholds nothing', async () => {
    const files = { 'whole.elpx': elpx(MARKED), 'plain.elpx': elpx('Open'), 'other.zip': zip({ 'a.txt': 'a' }) };
    for (const name in files) files[name] = await bytesOf(files[name]);
    const copy = await studentsCopy(Object.keys(files).map(link).join(''), resources(files));
    expect(copy.resources).to.eql(['plain.elpx', 'other.zip']);
    expect([copy.listed('withheld-file'), copy.listed('unchecked-file')]).to.eql([['whole.elpx'], ['other.zip']]);
  });

  it('take only code, fonts and pictures from the theme and libraries', async () => {
    const kept = { 'theme/style.css': 'p{background:url(a.png)}', 'theme/a.png': 'a', 'libs/x/LICENSE.txt': 'a' };
    const secret = [
      'theme/key.pdf',
      'libs/notes.txt',
      'content/img/key.png',
      'text/key.png',
      'HTML/old.html',
      'contentv3.xml.bak',
    ];
    const { names } = await cleanCopy(
      page({ html: 'a' }, { html: '<img src="content/img/key.png"><img src="theme/a.png">', properties: TEACHER }),
      { ...kept, ...Object.fromEntries(secret.map((name) => [name, 'SECRET'])) },
    );
    expect(names).to.include.members(Object.keys(kept));
  });
});

describe('a generated course', () => {
  const entities = (html) => html.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const base64 = (html) => btoa(unescape(encodeURIComponent(html)));
  /** Each hides its HTML from students. */
  const HIDINGS = [
    (html) => `<div class="teacher-only">${html}</div>`,
    (html) => `<section class='a novisible b'><div>${html}</div></section>`,
    (html) => `<b><div class=teacher-only></b>${html}</div>`,
    (html) => `<span><div CLASS="teacher&#45;only"></span>${html}</div></span>`,
    (html) => `<table><tr class="teacher-only"><td>${html}</table>`,
    (html) => `<p><em class="teacher-only"></p><p>${html}</em></p>`,
    (html) => `<!-- ${html} -->`,
  ];
  /** Each turns HTML into other HTML that carries it. */
  const CARRIERS = [
    (html) => `<div>${html}</div>`,
    (html) => `<iframe srcdoc="${entities(html)}"></iframe>`,
    (html) => `<a title="${entities(html)}">é</a>`,
    (html) => `<i data-json="${entities(JSON.stringify({ html }))}"></i>`,
    (html) => `<div class="js-hidden">${escape(html)}</div>`,
    (html) => game({ items: [{ html }] }),
    (html) => game({ uri: encodeURIComponent(html) }),
    (html) => game({ again: escape(xor(JSON.stringify({ html: escape(html) }))) }),
    (html) => `<div class="mapa-DataGame">${JSON.stringify({ html })}</div>`,
  ];
  const FIELDS = [(html) => html, escape, encodeURIComponent, (html) => JSON.stringify([{ html }])];
  const STORES = [
    (html) => ({ html, json: { textTextarea: html } }),
    (html) => ({ json: { textTextarea: html } }),
    (html, field) => ({ type: 'form', json: { questionsData: [{ baseText: field(html) }] } }),
    (html, field) => ({
      type: 'form',
      json: entities(JSON.stringify({ a: field(html) })).replace(
        /&#(38|60|62);/g,
        (_, code) => ({ 38: '&amp;', 60: '&lt;', 62: '&gt;' })[code],
      ),
    }),
    (html, field) => ({
      type: 'guess',
      html: game({ text: field(html) }),
      json: { textTextarea: game({ text: field(html) }) },
    }),
  ];
  const anyOf = (list) => fc.nat(list.length - 1);
  const isWithheld = fc.constantFrom(undefined, undefined, undefined, TEACHER, HIDDEN, { cssClass: 'a teacher-only' });
  const idevice = fc.record({
    properties: isWithheld,
    hiding: anyOf(HIDINGS),
    carriers: fc.array(anyOf(CARRIERS), { maxLength: 2 }),
    field: anyOf(FIELDS),
    store: anyOf(STORES),
    file: fc.constantFrom('a.pdf', 'web/index.html', 'sheet.css'),
  });
  const block = fc.record({ properties: isWithheld, idevices: fc.array(idevice, { minLength: 1, maxLength: 2 }) });
  const plannedPage = fc.record({
    isHidden: fc.constantFrom(false, false, true),
    isChild: fc.boolean(),
    blocks: fc.array(block, { maxLength: 2 }),
  });

  function courseOf(plan) {
    const files = {
      'search_index.js': 'SECRET',
      'html/old.html': 'SECRET',
      'imsmanifest.xml': 'SECRET',
      'libs/elpx/course.js': 'SECRET',
    };
    const open = { words: [], files: [] };
    let count = 0;
    const planted = (file, isSecret) => {
      const folder = `f${++count}`;
      const word = isSecret ? 'SECRET' : `OPEN${count}X`;
      const own = {
        [`${folder}/${file}`]: `${word} <img src="in.png">p{background:url(in.png)}`,
        ...(file !== 'a.pdf' && { [`${folder}/${file.replace(/[^/]*$/, 'in.png')}`]: word }),
      };
      Object.assign(files, resources({ ...own, [`${folder}/${file.slice(0, -1)}`]: 'SECRET' }));
      if (!isSecret) {
        open.words.push(word);
        open.files.push(...Object.keys(own));
      }
      return `${word} ñ ${link(`${folder}/${file}`)}`;
    };
    const ideviceOf = ({ properties, hiding, carriers, field, store, file }, isSecret) => {
      const html = planted(file, isSecret || Boolean(properties)) + HIDINGS[hiding](planted(file, true));
      const carried = carriers.reduce((inner, carrier) => CARRIERS[carrier](inner), html);
      return { properties, ...STORES[store](carried, FIELDS[field]) };
    };
    let isSecret = false;
    const pages = plan.map(({ isHidden, isChild, blocks }, at) => {
      isSecret = isHidden || (isChild && isSecret);
      return {
        title: isSecret ? 'SECRET' : 'Lesson',
        parent: isChild && at ? `p${at}` : '',
        properties: isHidden ? HIDDEN : {},
        blocks: blocks.map(({ properties, idevices }) => ({
          properties,
          title: isSecret || properties ? 'SECRET' : 'Block',
          idevices: idevices.map((given) => ideviceOf(given, isSecret || Boolean(properties))),
        })),
      };
    });
    const footer = `<iframe src="data:text/html;base64,${base64(MARKED)}"></iframe>${HIDINGS[plan.length](planted('a.pdf', true))}`;
    return { course: { pages, properties: { footer, pp_addSearchBox: 'true' } }, files, open };
  }

  it('loses all that was planted in withheld places, and nothing else', async () => {
    const formats = fc.constantFrom('elpx', 'html5', 'scorm12', 'scorm2004');
    const property = fc.asyncProperty(
      fc.array(plannedPage, { minLength: 1, maxLength: 3 }),
      formats,
      async (plan, format) => {
        const { course, files, open } = courseOf(plan);
        const copy = await cleanCopy(course, files, { format });
        const stored = copy.idevices.map(({ htmlView, jsonProperties }) => htmlView + jsonProperties).join('\n');
        expect(open.words.filter((word) => !holds(stored, word))).to.eql([]);
        expect(copy.resources).to.have.members(open.files);
      },
    );
    await fc.assert(property, { seed: 11, numRuns: 60 });
  });
});
