import { expect } from 'chai';
import fc from 'fast-check';
import { strToU8 } from 'fflate';
import { ElpxError, openPackage, visiblePages } from '../../src/core.js';
import { licenseOf } from '../../src/format/license.js';
import { slugsOf } from '../../src/format/slugs.js';
import { mutated, rejection } from '../support/checks.js';
import { contentXml } from '../support/fixtures.js';

const read = (xml, options) => openPackage(new Blob([xml]), options);
const projectOf = async (course) => (await read(contentXml(course))).project;
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const onePage = (page, rest) => contentXml({ pages: [page], ...rest });

describe('reading content.xml', () => {
  it('gives back any text, from either generation', async () => {
    const text = fc
      .array(fc.constantFrom('a', 'ñ', '中', '😀', ' ', '\n', '<', '>', '&', '&amp;', '"', ']]>', '<![CDATA['))
      .map((parts) => parts.join(''));
    const property = fc.asyncProperty(text, text, fc.constantFrom(3, 4), async (title, html, generation) => {
      const [page] = (
        await projectOf({ generation, pages: [{ title: `T${title}`, idevices: [{ html, json: html }] }] })
      ).pages;
      expect(page.title).to.equal(`T${title}`);
      expect(page.blocks[0].idevices[0]).to.include({ htmlView: html, jsonProperties: html });
    });
    await fc.assert(property, { seed: 3, numRuns: 60 });
  });

  it('orders siblings by number, ties by position, and pages depth first', async () => {
    const { pages } = await projectOf({
      pages: [
        { id: 'c', order: 10 },
        { id: 'a2', parent: 'a', order: 1 },
        { id: 'a3', parent: 'a', order: 1 },
        { id: 'a', order: 2, parent: 'null' },
        { id: 'a1', parent: 'a', order: 0 },
      ],
    });
    expect(pages.map(({ id, depth }) => id + ':' + depth)).to.deep.equal(['a:0', 'a1:1', 'a2:1', 'a3:1', 'c:0']);
  });

  it('keeps every page of any tangle of parents and ids, each after its parent', async () => {
    const id = fc.constantFrom('', 'a', 'b', 'c', 'd', 'e');
    const pages = fc.array(fc.record({ id, parent: id, order: fc.nat(3), html: fc.constant('') }), {
      minLength: 1,
      maxLength: 8,
    });
    const property = fc.asyncProperty(pages, async (given) => {
      const project = await projectOf({ pages: given });
      const ids = project.pages.flatMap((page) =>
        [page, ...page.blocks, ...page.blocks[0].idevices].map((node) => node.id),
      );
      expect(new Set(ids).size).to.equal(given.length * 3);
      const path = [];
      for (const page of project.pages) {
        expect(page.parentId).to.equal(page.depth ? path[page.depth - 1] : null);
        path.splice(page.depth, Infinity, page.id);
      }
    });
    await fc.assert(property, { seed: 4, numRuns: 100 });
  });

  it('reports each repair', async () => {
    const pages = [
      { id: 'a' },
      { id: 'a' },
      { id: '' },
      { id: 'o', parent: 'gone' },
      { id: 'x', parent: 'y' },
      { id: 'y', parent: 'x' },
    ];
    expect(codes(await read(contentXml({ pages })))).to.deep.equal([
      'duplicate-id',
      'missing-id',
      'orphan-page',
      'page-cycle',
    ]);
  });

  it('takes the first of a repeated key in metadata and the last elsewhere, and keeps both', async () => {
    const properties = [
      ['titlePage', 'Copy'],
      ['editableInPage', 'True'],
      ['titlePage', 'Real'],
      ['description', 'undefined'],
    ];
    const project = await projectOf({
      properties: [
        ['pp_title', 'One'],
        ['pp_title', 'Two'],
        ['license', 'public domain'],
      ],
      pages: [{ properties }],
    });
    expect(project.metadata).to.include({
      title: 'One',
      license: 'public domain',
      language: 'en',
      theme: 'base',
      showsCredit: true,
    });
    expect(project.pages[0].settings).to.include({ heading: 'Real', description: '' });
    expect(project.pages[0].properties).to.have.length(4);
  });

  it('lets an iDevice’s JSON override its properties', async () => {
    const idevices = [
      { json: { teacherOnly: true, visibility: 'false', cssClass: 'x' }, properties: { teacherOnly: 'false' } },
    ];
    const [idevice] = (await projectOf({ pages: [{ idevices }] })).pages[0].blocks[0].idevices;
    expect(idevice.settings).to.include({ teacherOnly: true, visible: false, cssClass: 'x' });
  });

  it('hides a page with its descendants, but never the first', async () => {
    const hidden = { visibility: 'false' };
    const project = await projectOf({
      pages: [{ properties: hidden }, { parent: 'p1' }, { properties: hidden }, { parent: 'p3' }, {}],
    });
    expect(visiblePages(project).map(({ id }) => id)).to.deep.equal(['p1', 'p2', 'p5']);
  });

  it('is frozen, and keeps what it does not know', async () => {
    const { project } = await read(
      onePage({ html: 'x' }).replace('<pageName>', '<future a="1">soon</future><pageName>'),
    );
    expect(project.pages[0].unknown.elements).to.deep.equal([
      { name: 'future', attributes: { a: '1' }, children: ['soon'] },
    ]);
    expect(project.pages[0].blocks[0].unknown).to.equal(undefined);
    expect(() => (project.pages[0].blocks[0].idevices[0].htmlView = '')).to.throw(TypeError);
  });

  it('reads the dialect that uses attributes, and markup left unescaped', async () => {
    const { project } = await read(`<ode><odeProperties><pp_title>T</pp_title></odeProperties><odeNavStructures>
      <odeNavStructure odeNavStructureId="p" odePageName="Name"><odePagStructure odePagStructureId="b" blockName="Box">
      <odeComponent odeComponentId="i" odeIdeviceTypeDirName="text"><htmlView><p class="a">x &lt; y<br/></p></htmlView></odeComponent>
      </odePagStructure></odeNavStructure></odeNavStructures></ode>`);
    expect(project.metadata.title).to.equal('T');
    expect(project.pages[0]).to.include({ id: 'p', title: 'Name' });
    expect(project.pages[0].blocks[0].idevices[0]).to.include({ id: 'i', htmlView: '<p class="a">x &lt; y<br></p>' });
  });

  describe('in other encodings', () => {
    const xml = (declared) => onePage({ title: 'Año €5' }).replace('UTF-8', declared);
    const cp1252 = (text) => Uint8Array.from(text, (character) => (character === '€' ? 0x80 : character.charCodeAt(0)));
    const utf16 = (text) => new Uint8Array(Uint16Array.from(text, (character) => character.charCodeAt(0)).buffer);
    const cases = {
      'a byte-order mark and blank lines': [`\ufeff\r\n ${xml('UTF-8')}`, []],
      'UTF-16 with a mark': [utf16(`\ufeff${xml('UTF-16')}`), []],
      'big-endian UTF-16 that says UTF-8': [utf16(xml('UTF-8')).map((_, at, bytes) => bytes[at ^ 1]), []],
      'Latin-1 as Windows writes it': [cp1252(xml('ISO-8859-1')), []],
      'UTF-8 that says Latin-1': [xml('ISO-8859-1'), []],
      'Windows-1252 that says UTF-8': [cp1252(xml('UTF-8')), ['wrong-encoding']],
      'UTF-8 with one Windows-1252 letter': [
        new Blob(xml('UTF-8').split('ñ').toSpliced(1, 0, Uint8Array.of(0xf1))),
        ['wrong-encoding'],
      ],
      'control characters and references to them': [
        xml('UTF-8').replace('Año ', 'A\x01&#2;ño&#xB;'),
        ['stray-characters'],
      ],
    };
    for (const [name, [bytes, expected]] of Object.entries(cases)) {
      it(name, async () => {
        const opened = await read(bytes);
        expect(opened.project.pages[0].title).to.equal('Año €5');
        expect(codes(opened)).to.deep.equal(expected);
      });
    }
  });

  it('gives the line and column of a mistake', async () => {
    const error = await rejection(read('<ode>\n  <a></b>\n</ode>'));
    expect(error.code).to.equal('invalid-xml');
    expect(error.message).to.include('line 2, column 6');
  });

  it('never expands an entity', async () => {
    const xml = onePage({ title: 'NAME' }, { generation: 3 })
      .replace('NAME', '&a;')
      .replace('<ode>', '<!DOCTYPE ode [<!ENTITY a "aaaa">]><ode>');
    expect((await rejection(read(xml))).code).to.equal('invalid-xml');
  });

  it('refuses other formats, empty projects and what passes a limit', async () => {
    const nested = (depth) => `<ode>${'<a>'.repeat(depth)}${'</a>'.repeat(depth)}</ode>`;
    expect((await rejection(read('<ode xmlns="urn:other"/>'))).code).to.equal('unsupported');
    expect((await rejection(read('<?xml version="1.0"?><svg/>'))).code).to.equal('not-a-package');
    expect((await rejection(read(nested(1999)))).code).to.equal('invalid-project');
    for (const depth of [2000, 50_000]) expect((await rejection(read(nested(depth)))).reason).to.equal('xml-too-deep');
    expect((await rejection(read(onePage({}), { limits: { xmlBytes: 99 } }))).reason).to.equal('xml-too-large');
  });

  it('ends every mutation in a project or an ElpxError that names a cause', async () => {
    const original = strToU8(contentXml({ pages: [{ html: '<p>é</p>' }, { parent: 'p1' }] }));
    const property = fc.asyncProperty(mutated(original), async (bytes) => {
      const outcome = await read(bytes).catch((error) => error);
      if (outcome instanceof ElpxError) expect(outcome.reason).not.to.equal('internal');
      else expect(outcome.project.pages).not.to.have.length(0);
    });
    await fc.assert(property, { seed: 5, numRuns: 200 });
  });
});

describe('slugs', () => {
  it('follow eXeLearning, collisions included', () => {
    const titles = [
      'Home',
      'A - B',
      'Unidad 2.1.2',
      'Índex',
      'tema1',
      'Tema1',
      'Año',
      'Año',
      'Año',
      '',
      '第一章',
      '第二章',
    ];
    const slugs = slugsOf(titles.map((title, id) => ({ id, title })));
    expect([...slugs.values()]).to.deep.equal([
      'index',
      'a---b',
      'unidad-212',
      'index-2',
      'tema1',
      'tema-2',
      'ano',
      'ano-2',
      'ano-3',
      'page',
      '',
      '-2',
    ]);
  });

  it('never repeat', () => {
    const titles = fc.array(fc.constantFrom('a', 'a 2', 'a2', 'a-3', 'index', '', '中'), { maxLength: 30 });
    fc.assert(
      fc.property(
        titles,
        (given) => new Set(slugsOf(given.map((title, id) => ({ id, title }))).values()).size === given.length,
      ),
      { seed: 6 },
    );
  });
});

describe('licences', () => {
  it('link to their terms, or show nothing', () => {
    const of = (license) => licenseOf({ license, licenseUrl: 'javascript:void 0' });
    expect(of('Creative Commons: attribution - non derived work - non commercial 3.0')).to.include({
      url: 'https://creativecommons.org/licenses/by-nc-nd/3.0/',
      classes: 'cc cc-by-nc-nd',
    });
    expect(of('creative commons: attribution – non\u00a0commercial\u00a04.0').classes).to.equal('cc cc-by-nc');
    expect(of('creative commons: attribution 4.0').classes).to.equal('cc');
    expect(of('public domain')).to.include({ name: 'public domain', url: undefined });
    expect([of(''), of('propietary license'), of('not appropriate')]).to.deep.equal([undefined, undefined, undefined]);
  });
});
