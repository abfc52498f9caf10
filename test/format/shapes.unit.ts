import { expect } from 'chai';
import fc from 'fast-check';
import { deflateSync, strToU8 } from 'fflate';
import { openPackage } from '../../src/core.js';
import { decodePayload } from '../../src/idevices/payload.js';
import { mutated, rejection } from '../support/checks.js';
import { contentXml, elpx, escapeXml, PNG } from '../support/fixtures.js';
import { bytesOf, noise, zip } from '../support/zip.js';

const XML = contentXml({ pages: [{ title: 'Only', html: '<p>Words</p>' }] });
const PICTURE = 'content/resources/a.png';
const FILES = { [PICTURE]: PNG, 'content.xml': XML };
const read = (xml) => openPackage(new Blob([xml]));
const reasonOf = async (source, options) => (await rejection(openPackage(source, options))).reason;
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const firstIdevice = ({ project }) => project.pages[0].blocks[0].idevices[0];
const inFolder = (folder) => Object.fromEntries(Object.entries(FILES).map(([name, data]) => [folder + name, data]));
const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

describe('a package in another wrapping', () => {
  const endRecord = `PK\x05\x06${'\0'.repeat(18)}`;
  const shapes = {
    'a SCORM or IMS export': () => zip({ 'imsmanifest.xml': '<manifest/>', 'index.html': '', ...FILES }),
    'a website export': () => zip({ 'index.html': '', 'libs/common.js': '', ...FILES }),
    'an EPUB': () => zip({ mimetype: 'application/epub+zip', 'META-INF/container.xml': '', ...inFolder('EPUB/') }),
    'folders within folders': () =>
      zip({ ...inFolder('Users/me/Unit 1/'), 'Thumbs.db': '', '__MACOSX/._content.xml': '' }),
    'names from the root': () => zip(inFolder('/')),
    'an attachment with a content.xml of its own': () => zip({ ...FILES, 'content/resources/doc/content.xml': '<x/>' }),
    'an old project file left beside the new': () =>
      zip({ 'contentv3.xml': '<instance/>', 'content.data': '', ...FILES }),
    'a package beside an unzipped document': async () =>
      zip({ 'a.elpx': await bytesOf(zip(FILES)), 'doc/content.xml': '<x/>' }),
    'a ZIP file zipped again': async () => zip({ 'scorm.zip': await bytesOf(zip(FILES)) }),
    'a ZIP file beside a read-me': async () => zip({ 'unit.zip': await bytesOf(zip(FILES)), 'README.txt': 'Hi' }),
    'a ZIP file among others that hold no package': async () =>
      zip({
        'a/photos.zip': await bytesOf(zip({ 'a.png': PNG })),
        'a/UNIT.ZIP': await bytesOf(zip(FILES)),
        'b.zip': '',
      }),
    'folders in other cases': () => zip({ 'Unit/Content/Resources/a.png': PNG, 'Unit/Content.xml': XML }),
    'a comment with a false end record': () => zip(FILES, { comment: `Note ${endRecord}` }),
    'a ZIP64 comment with a false end record': () => zip(FILES, { zip64: true, comment: endRecord }),
    'ZIP64 after a stray line': () => new Blob(['\r\n', zip(FILES, { zip64: true })]),
    'a self-extracting archive': () => new Blob(['MZ', noise(9000), zip(FILES)]),
    'a split archive of one part': () => new Blob(['PK\x07\x08', zip(FILES)]),
  };
  for (const [name, make] of Object.entries(shapes)) {
    it(`opens as a clean one does: ${name}`, async () => {
      const opened = await openPackage(await make());
      expect(opened.project).to.deep.equal((await read(XML)).project);
      expect(await bytesOf(await opened.read(PICTURE))).to.deep.equal(PNG);
      expect(opened.diagnostics).to.deep.equal([]);
    });
  }

  it('uses the later of two entries with one name, and says so', async () => {
    const added = { data: XML.replace('Only', 'Edited'), nameBytes: strToU8('content.xml') };
    const opened = await openPackage(zip({ ...FILES, added }));
    expect([opened.project.pages[0].title, ...codes(opened)]).to.deep.equal(['Edited', 'duplicate-entry']);
  });

  it('gives the format’s own names their case back, and leaves the author’s', async () => {
    const given = ['THEME/STYLE.CSS', 'THEME/IMG/A.PNG', 'Theme/Logo.png', 'theme/Config.xml', 'HTML/ONE.HTML'];
    const files = Object.fromEntries([...given, 'CONTENT/RESOURCES/A.PNG', 'NOTES.TXT'].map((name) => [name, 'x']));
    const { entries } = await openPackage(zip({ ...files, 'CONTENT.XML': XML }));
    expect(entries.map(({ name }) => name).join(' ')).to.equal(
      'theme/style.css theme/img/a.png theme/Logo.png theme/config.xml html/one.html content/resources/A.PNG NOTES.TXT content.xml',
    );
  });

  it('sets aside a name with a drive letter, also inside a folder', async () => {
    for (const folder of ['', 'Unit/']) {
      const opened = await openPackage(zip({ ...inFolder(folder), [`${folder}C:\\x.txt`]: '', [`${folder}d:y`]: '' }));
      expect(opened.entries.map(({ name }) => name)).to.deep.equal(Object.keys(FILES));
      expect(codes(opened)).to.deep.equal(['unsafe-name', 'unsafe-name']);
    }
  });

  const names = [
    ['CP437', 'año.png', 'a\xa4o.png'],
    ['CP850', 'Álbum são.png', '\xb5lbum s\xc6o.png'],
    ['Windows-1252', 'más café.png', 'm\xe1s caf\xe9.png'],
    ['CP866', 'кот.png', '\xaa\xae\xe2.png'],
    ['Shift JIS', '表.png', '\x95\x5c.png'],
  ];
  for (const [encoding, name, stored] of names) {
    it(`reads names in ${encoding}`, async () => {
      const xml = contentXml({ pages: [{ html: `<img src="{{context_path}}/${encodeURI(name)}">` }] });
      const picture = { data: PNG, nameBytes: latin1(`Unit/content/resources/${stored}`) };
      const opened = await openPackage(zip({ picture, 'Unit/content.xml': xml }));
      expect(await opened.resolve(`{{context_path}}/${name}`)).to.equal(`content/resources/${name}`);
    });
  }
});

describe('an archive that cannot be opened', () => {
  it('says that it has a password, whichever the cipher', async () => {
    for (const method of [8, 99])
      expect(await reasonOf(zip({ 'content.xml': { data: XML, flags: 1, method } }))).to.equal('encrypted');
    expect(await reasonOf(zip({ 'a.elpx': { data: noise(99), flags: 1 } }))).to.equal('encrypted');
  });

  it('says that it is one part of several', async () => {
    const whole = await bytesOf(zip({ big: noise(9000), ...FILES }));
    expect(await reasonOf(new Blob(['PK\x07\x08', whole.subarray(0, 5000)]))).to.equal('split-archive');
    whole[whole.length - 18] = 1;
    expect(await reasonOf(whole.subarray(5000))).to.equal('split-archive');
  });

  it('is not mistaken for an archive that it holds, when it is cut short', async () => {
    const whole = zip({ 'old.elpx': { data: await bytesOf(zip(FILES)), stored: true }, big: noise(9000), ...FILES });
    expect(await reasonOf(whole.slice(0, 6000))).to.equal('cut-short');
  });

  it('refuses more XML elements than the limit, however they are written', async () => {
    const options = { limits: { xmlElements: 500 } };
    const withMany = (markup) => XML.replace('</ode>', `${markup}</ode>`);
    const attributes = Array.from({ length: 600 }, (_, at) => ` a${at} = '>'`).join('');
    for (const xml of [
      withMany('<a/>'.repeat(600)),
      withMany('<a b="" c=""></a>'.repeat(200)),
      withMany(`<!-- <![CDATA[ -->${'<é/>'.repeat(600)}<!-- ]]> -->`),
      withMany(`<a${attributes}/>`),
      withMany('<?a?>'.repeat(600)),
      XML.replace('</odeNavStructures>', `${'<odeNavStructure/>'.repeat(60)}$&`),
      withMany(`<\x01/a><![CD\x01ATA[]]>${'<a/>'.repeat(600)}`),
      `<instance class="exe.engine.package.Package"><dictionary>${'<none/>'.repeat(600)}</dictionary></instance>`,
    ])
      expect(await reasonOf(new Blob([xml]), options)).to.equal('too-many-elements');
    const quoted = withMany(`<a><![CDATA[${'<b c="">'.repeat(600)}]]></a><!--${'<b>'.repeat(600)}-->`);
    expect((await openPackage(new Blob([quoted]), options)).project.pages).to.have.length(1);
  });

  it('says what it is instead', async () => {
    const inner = await bytesOf(zip(FILES));
    expect(await reasonOf(zip({ 'a.zip': inner, 'b.zip': inner, 'README.txt': '' }))).to.equal('several-packages');
    expect(await reasonOf(zip({ 'content.data': '', 'a.png': PNG }))).to.equal('binary-project');
    expect(await reasonOf(zip({ 'index.html': '', 'libs/common.js': '' }))).to.equal('website-export');
    expect(await reasonOf(zip({ ...inFolder('a/'), ...inFolder('b/') }))).to.equal('several-packages');
    expect(await reasonOf(zip({ 'content.xml': '<office:document-content xmlns:office="urn:o"/>' }))).to.equal(
      'unknown-file',
    );
    expect(await reasonOf(noise(9000))).to.equal('unknown-file');
    expect(await reasonOf(zip({}))).to.equal('no-content');
  });

  it('holds an inner archive to the limits, and opens no third', async () => {
    const wrapped = async (inner) => zip({ 'a.elpx': await bytesOf(inner) });
    const outer = await wrapped(zip({ ...FILES, pad: { data: new Uint8Array(90_000), stored: true } }));
    expect(await reasonOf(outer, { limits: { entries: 2 } })).to.equal('too-many-entries');
    expect(await reasonOf(outer, { limits: { xmlBytes: 99 } })).to.equal('xml-too-large');
    expect(await reasonOf(outer, { limits: { ratioAbove: 999, ratio: 20 } })).to.equal('ratio-too-high');
    expect(await reasonOf(await wrapped(outer))).to.equal('no-content');
  });

  it('does not believe the size of content.xml', async () => {
    const packed = deflateSync(new Uint8Array(20 << 20).fill(32));
    expect(await reasonOf(zip({ 'content.xml': { packed, size: 500, crc: 0 } }))).to.equal('bad-entry');
    expect(await reasonOf(zip({ 'content.xml': { data: XML, size: 9999 } }))).to.equal('bad-entry');
    expect(await reasonOf(zip({ 'content.xml': { data: XML, size: 2 ** 40 } }, { zip64: true }))).to.equal(
      'xml-too-large',
    );
  });
});

describe('content.xml edited by hand or by a generator', () => {
  for (const [title, cause] of [
    ['A&nbsp;B', '&nbsp;'],
    ['R & D', 'reference'],
    ['1 < 2', 'tag'],
  ]) {
    it(`points at “${title}”`, async () => {
      const { code, details } = await rejection(read(XML.replace('Only', `\n${title}`)));
      expect([code, details.line]).to.deep.equal(['invalid-xml', 7]);
      expect(details.problem).to.include(cause);
    });
  }

  it('may give its namespace a prefix, but not another namespace', async () => {
    const prefixed = XML.replace(/<(\/?)(?!\/?p>)(?=\w)/g, '<$1x:').replace('xmlns=', 'xmlns:x=');
    expect((await read(prefixed)).project).to.deep.equal((await read(XML)).project);
    expect(await reasonOf(new Blob([prefixed.replace('intef.es', 'a.test')]))).to.equal('foreign-namespace');
  });

  it('is decoded again only where a view was escaped twice', async () => {
    const html = '<pre>&lt;b&gt;x&lt;/b&gt;</pre>';
    const twice = html.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    for (const generation of [3, 4]) {
      const opened = await read(contentXml({ generation, pages: [{ html: twice }, { html }] }));
      expect(opened.project.pages.map(({ blocks }) => blocks[0].idevices[0].htmlView)).to.deep.equal([html, html]);
      expect(codes(opened)).to.deep.equal(['escaped-twice']);
    }
  });

  it('may lack either payload', async () => {
    const opened = await read(XML.replace(/<htmlView>.*<\/jsonProperties>/, ''));
    expect(firstIdevice(opened)).to.include({ htmlView: '', jsonProperties: '' });
  });

  it('may open with a long comment', async () => {
    const opened = await read(
      XML.replace('<ode ', `<!-- <instance> <div> ${escapeXml('licence '.repeat(900))} --><ode `),
    );
    expect(firstIdevice(opened).htmlView).to.equal('<p>Words</p>');
  });

  it('never makes the payload decoder throw', () => {
    const payloads = ['{"a":["<b>é</b>",1]}', escape('{"a":"中"}'), '%E9%B0%F3%B0%A8%A3%EF'];
    expect(payloads.map((payload) => Object.keys(decodePayload(payload)))).to.deep.equal([['a'], ['a'], ['a']]);
    const property = fc.property(fc.oneof(...payloads.map((payload) => mutated(strToU8(payload)))), (bytes) => {
      expect(decodePayload(new TextDecoder().decode(bytes)) ?? {}).to.be.an('object');
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

// Each of these would take minutes if the work grew with the square of the input.
describe('a pathological package', () => {
  it('opens with a great many unknown elements', async () => {
    const pair = '<odeProperty><key>k</key><x/><x/><x/></odeProperty>';
    const { project } = await read(XML.replace('<odeProperties>', `<odeProperties>${pair.repeat(60_000)}`));
    expect(project.unknown.elements).to.have.length(180_000);
  });

  it('resolves very long references', async () => {
    const opened = await openPackage(elpx('', { [PICTURE]: PNG }));
    for (const part of ['files/tmp/', 'a', '/', '%', '#', '.', '{{', ' ']) {
      const long = `files/tmp/${part.repeat(100_000)}`;
      expect(await opened.resolve(`${long}/x/`, `${long}/b.css`)).to.equal(undefined);
    }
  });
});
