import { expect } from 'chai';
import fc from 'fast-check';
import { strToU8 } from 'fflate';
import { ElpxError, openPackage } from '../../src/core.js';
import { mutated, rejection } from '../support/checks.js';
import { PNG } from '../support/fixtures.js';
import { zip } from '../support/zip.js';
import {
  bytes,
  elp,
  field,
  freeText,
  idevice,
  instance,
  legacyXml,
  node,
  option,
  question,
  resource,
} from './fixtures.js';

const read = (xml, options) => openPackage(new Blob([xml]), options);
const outline = ({ project }) => project.pages.map(({ title, depth }) => `${depth}:${title}`);
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const textOf = ({ project }, page = 0) =>
  JSON.parse(project.pages[page].blocks[0].idevices[0].jsonProperties).textTextarea;
const converted = async (html, files) => textOf(await openPackage(elp(node('Home', [freeText(html)]), files)));
const FILES = '{{context_path}}/content/resources/';

describe('the pages of an eXeLearning 2 project', () => {
  it('stand as its menu showed them, the first beside its children', async () => {
    const opened = await openPackage(
      elp(node('Home', [], [node('A', [], [node('A1', [], [node('A11')])]), node('B')])),
    );
    expect(outline(opened)).to.deep.equal(['0:Home', '0:A', '1:A1', '2:A11', '0:B']);
    expect(opened.project.pages[2].parentId).to.equal(opened.project.pages[1].id);
    expect(opened.diagnostics).to.deep.equal([]);
  });

  it('are neither blank nor doubled, wherever each is first written', async () => {
    const property = fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1 }),
      fc.nat(),
      async (shape, first) => {
        const nodes = shape.map((_, at) => node(`P${at}`, [freeText(`<p>T${at}</p>`)]));
        const idevices = nodes.map(({ fields }) => fields.idevices[0]);
        shape.forEach(([parent, linked], at) => {
          idevices[at].fields.content.fields.anchors_linked_from_fields = { top: [idevices[linked % nodes.length]] };
          if (at) (nodes[at].fields.parent = nodes[parent % at]).fields.children.push(nodes[at]);
        });
        const expected = (page) => [page.fields._title, ...page.fields.children.flatMap(expected)];
        const opened = await read(legacyXml(nodes[0], { idevices: [idevices[first % nodes.length]] }));
        expect(opened.project.pages.map(({ title }) => title)).to.deep.equal(expected(nodes[0]));
        opened.project.pages.forEach(({ title, blocks }, at) => {
          expect(blocks).to.have.length(1);
          expect(textOf(opened, at)).to.equal(`<p>T${title.slice(1)}</p>`);
        });
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('leave out what only a stale link keeps alive, and take back what only the menu lost', async () => {
    const root = node('Home', [], [node('Kept', [freeText('<p>New</p>')])]);
    const stray = (title, idevices) => node(title, idevices, [], { parent: root });
    const lost = stray('Lost', [freeText('<p>Found</p>')]);
    const stale = [
      stray('Kept', [freeText('<p>Old</p>')]),
      stray('Blank', []),
      stray('Deleted', [freeText('<p>x</p>')]),
    ];
    const _nodeIdDict = { 0: root, 1: root.fields.children[0], 2: lost, 3: stale[0], 4: stale[1] };
    const opened = await read(legacyXml(root, { anchor_nodes: stale, _nodeIdDict }));
    expect(outline(opened)).to.deep.equal(['0:Home', '0:Kept', '0:Lost']);
    expect(textOf(opened, 1)).to.equal('<p>New</p>');
    expect(codes(opened)).to.deep.equal(['orphan-page', 'deleted-page']);
  });

  it('survive a cycle, and a file that links only to parents', async () => {
    const root = node('Home', [], [node('A')]);
    root.fields.children[0].fields.children.push(root);
    expect(outline(await read(legacyXml(root)))).to.deep.equal(['0:Home', '0:A']);
    const home = instance('Node', { _title: 'Home' });
    const unit = instance('Node', { _title: 'Unit', parent: home });
    const _nodeIdDict = { 2: instance('Node', { _title: 'Part', parent: unit }), 1: unit, 0: home };
    expect(outline(await read(legacyXml(null, { _nodeIdDict })))).to.deep.equal(['0:Home', '0:Unit', '1:Part']);
  });

  it('may be thousands deep', async () => {
    const nodes = [node('0')];
    while (nodes.length < 8000) nodes.push(instance('Node', { _title: 'Deep', children: [nodes.at(-1)] }));
    const { project } = await read(legacyXml(nodes.at(-1), { _nodeIdDict: { ...nodes } }));
    expect(project.pages.at(-1)).to.include({ title: '0', depth: 7998 });
  });

  it('have the same distinct ids at every opening, even where the stored numbers repeat', async () => {
    const page = (title) => node(title, [idevice('Generic', { id: '7' }), idevice('Generic')], [], { _id: '1' });
    const xml = legacyXml(node('Home', [], [page('A'), page('B')], { _id: '0' }));
    const { project } = await read(xml);
    const ids = project.pages.flatMap(({ id, blocks }) => [
      id,
      ...blocks.flatMap((block) => [block.id, block.idevices[0].id]),
    ]);
    expect(new Set(ids).size).to.equal(11);
    expect((await read(xml)).project).to.deep.equal(project);
    expect((await read(xml.replace('Old course', 'Another'))).project.metadata.id).not.to.equal(project.metadata.id);
  });
});

describe('the text of an eXeLearning 2 project', () => {
  it('brings its metadata', async () => {
    const fields = {
      _author: bytes(String.raw`V\xc3\xadctor \"V\" O\'Neill`),
      _lang: 'pt_BR',
      license: 'None',
      footer: '<img src="resources/logo.png">',
      _addPagination: true,
      dublinCore: instance('DublinCore', { description: 'About' }),
    };
    expect((await openPackage(elp(node('Home'), {}, fields))).project.metadata).to.include({
      title: 'Old course',
      author: `Víctor "V" O'Neill`,
      language: 'pt-BR',
      license: '',
      description: 'About',
      footer: `<img src="${FILES}logo.png">`,
      showsPageCounter: true,
    });
  });

  it('keeps line breaks, indentation and backslashes', async () => {
    expect(await converted('<pre>a\r\n\t     b</pre>\\(\\nu \\times \\xi\\)')).to.equal(
      '<pre>a\n\t     b</pre>\\(\\nu \\times \\xi\\)',
    );
    expect(textOf(await read(legacyXml(node('Home', [freeText('<pre>a\\nb</pre>')]), {}, '0.1')))).to.equal(
      '<pre>a\nb</pre>',
    );
  });

  it('links pages by id', async () => {
    const links = {
      'Home#auto_top': 'page-0',
      'Home:A%3A%20%C3%B1:Same#part': 'page-2#part',
      'Home:B:Same': 'page-4',
      'Old%20home:B:Same': 'page-4',
      'Home:Moved:B': 'page-3',
      'Home:Before': 'page-3',
      'Home:Gone:Same': 'Home:Gone:Same',
    };
    const html = (targets) => targets.map((target) => `<a href="exe-node:${target}">x</a>`).join('');
    const same = (_id) => [node('Same', [], [], { _id })];
    const units = [
      node('A: ñ ', [], same(2), { _id: 1 }),
      node('B', [], same(4), { _id: 3, last_full_node_path: 'exe-node:Home:Before' }),
    ];
    const opened = await read(legacyXml(node('Home', [freeText(html(Object.keys(links)))], units, { _id: 0 })));
    expect(textOf(opened)).to.equal(html(Object.values(links)));
  });

  it('cites files in today’s way, but leaves examples and outside addresses alone', async () => {
    const html = (folder, bare) =>
      `<img src="${folder}a b.png" alt="resources/x"><a href='${folder}O(1).pdf#page=2'>x</a><img src="${bare}bare.png">
      <p style="background:url(${folder}c.png)">&lt;img src="resources/d.png"&gt; <a href="http://e.test/resources/f">g</a></p>
      <div class="mapa-DataGame">{"url":"${folder}map.png"}</div>`;
    expect(await converted(html('resources/', ''), { 'bare.png': PNG })).to.equal(html(FILES, FILES));
  });

  it('replaces the plugins that played sound and video', async () => {
    const flash = (inner) => converted(`<object data="../templates/player.swf" width="320">${inner}</object>`);
    expect(await flash('<param name="exe_flv" value="resources/a.flv" />')).to.include(
      `<video src="${FILES}a.flv" controls="controls" width="320">`,
    );
    expect(await flash('<embed src="x.swf?song_url=resources/a.mp3&amp;title=A">')).to.include(
      `<audio src="${FILES}a.mp3"`,
    );
    expect(await flash('<param name="movie" value="http://www.youtube.com/v/abc&amp;hl=es">')).to.include(
      'youtube.com/embed/abc"',
    );
    expect(await flash('')).to.include('<object');
  });
});

describe('the files of an eXeLearning 2 project', () => {
  const home = () => node('Home', [freeText('<img src="resources/a.png">')]);
  const names = async (blob) => (await openPackage(blob)).entries.map(({ name }) => name);

  it('move under content/resources, without the old project files', async () => {
    const opened = await openPackage(elp(home(), { 'a.png': PNG, 'index.html': 'An attachment' }));
    expect(opened.entries.map(({ name }) => name)).to.deep.equal([
      'content/resources/a.png',
      'content/resources/index.html',
    ]);
    expect((await opened.read(await opened.resolve(`${FILES}a.png`))).size).to.equal(PNG.length);
  });

  it('are told apart from the pages and scripts of an exported site', async () => {
    const files = { 'a.png': PNG, 'b.pdf': '', 'index.html': '', 'common.js': '', 'base.css': '' };
    expect(await names(elp(home(), files, { resources: { sum: [resource('b.pdf')] } }))).to.deep.equal([
      'content/resources/a.png',
      'content/resources/b.pdf',
    ]);
  });

  for (const name of ['contentv2.xml', 'content.xml', 'Unit/ContentV3.xml']) {
    it(`are found beside ${name}`, async () => {
      expect(await names(zip({ [name]: legacyXml(home()), [name.replace(/[^/]*$/, 'a.png')]: PNG }))).to.deep.equal([
        'content/resources/a.png',
      ]);
    });
  }
});

describe('a damaged eXeLearning 2 project', () => {
  it('names the file and the true line of a mistake', async () => {
    const xml = legacyXml(node('Home', [freeText('a\nb\nc')])).replace(/<\/instance>$/, '\n</wrong>');
    const { message } = await rejection(openPackage(zip({ 'contentv3.xml': xml })));
    expect(message).to.include(`contentv3.xml has a mistake at line ${xml.split('\n').length},`);
  });

  it('reports an iDevice that is not in the file', async () => {
    const xml = legacyXml(node('Home', [instance('Gone')])).replace(
      /<instance class="[^"]*Gone"[^]*?<\/instance>/,
      '<reference key="99"/>',
    );
    expect(codes(await read(xml))).to.deep.equal(['lost-idevice']);
  });

  it('is refused with no pages, or as another program’s file', async () => {
    expect((await rejection(read(legacyXml(null)))).reason).to.equal('no-pages');
    expect((await rejection(read('<dictionary><word/></dictionary>'))).code).to.equal('not-a-package');
  });

  it('cannot multiply itself through references', async () => {
    const asked = question('Q', { options: Array(300).fill(option('x'.repeat(1000), true)) });
    const xml = legacyXml(node('Home', [idevice('Multichoice', { questions: Array(300).fill(asked) })]));
    expect((await rejection(read(xml, { limits: { xmlBytes: 1 << 20 } }))).reason).to.equal('xml-too-large');
  });

  it('ends every mutation in a project or an ElpxError that names a cause', async () => {
    const idevices = [
      freeText('<a href="exe-node:Home:A">é</a>'),
      idevice('Multichoice', { questions: [question('Q', { options: [option('A', true)] })] }),
      idevice('Cloze', { _content: field('<u>a</u>') }),
    ];
    const xml = legacyXml(node('Home', idevices, [node('A')]));
    const swap = fc.tuple(
      fc.noBias(fc.nat(400)),
      fc.constantFrom('1', '2', '5', '9', 'Node', 'JsIdevice', 'root', 'children', ''),
    );
    const rewired = fc.array(swap, { maxLength: 12 }).map((swaps) => {
      const [values, total] = [new Map(), xml.split('="').length];
      for (const [at, value] of swaps) values.set(at % total, value);
      let at = 0;
      return xml.replace(/="[^"]*"/g, (stored) => (values.has(at++) ? `="${values.get(at - 1)}"` : stored));
    });
    const property = fc.asyncProperty(fc.oneof(mutated(strToU8(xml)), rewired), async (source) => {
      const outcome = await read(source).catch((error) => error);
      if (outcome instanceof ElpxError) expect(outcome.reason).not.to.equal('internal');
      else expect(outcome.project.pages).not.to.have.length(0);
    });
    await fc.assert(property, { seed: 2, numRuns: 400 });
  });
});
