import { expect } from 'chai';
import fc from 'fast-check';
import { applyEdit, createPackage, exportPackage, openPackage, validate } from '../../dist/core.js';
import { createEdition } from '../../src/edits/create.js';
import { exportEdition } from '../../src/publish/export.js';
import { rejection } from '../support/checks.js';
import { editPlans } from '../support/edit-arbitraries.js';
import { runPlanOn } from './plans.js';
import { contentXml, PNG } from '../support/fixtures.js';
import { mockSite } from '../support/mock-site.js';
import { bytesOf, noise } from '../support/zip.js';
import { attributesOf, EXE_FILES, exported, idevicesOf, includesOf, lasting, opened } from './support.js';

const LINKED = {
  pages: [
    { title: 'A', html: '<a href="exe-node:p2#end">To B</a>' },
    { title: 'B', html: '<p id="end">B</p>' },
  ],
};
const versionOf = ({ resources }) => resources.find(({ key }) => key === 'odeVersionId')?.value;
const sizeOf = async (picture) => {
  const { width, height } = await createImageBitmap(picture);
  return [width, height];
};

describe('exporting', () => {
  it('gives a valid file that reads back equal, after any sequence of edits', async () => {
    const pages = [
      { html: '<img src="{{context_path}}/p1-b1-i1/a.png" alt="A"><a href="exe-node:p3">3</a>' },
      { parent: 'p1', idevices: [{ type: 'guess', html: 'a\r\nb ]]> c' }, { json: { textTextarea: 'x' } }] },
      { blocks: [{ html: 'One' }, { html: 'Two' }] },
    ];
    const start = await opened({ generation: 3, pages }, { ...EXE_FILES, 'content/resources/p1-b1-i1/a.png': PNG });
    const property = fc.asyncProperty(editPlans, async (plan) => {
      const edited = runPlanOn(start, plan, applyEdit);
      const { reopened, project, text } = await exported(edited);
      expect((await validate(reopened)).filter(({ severity }) => severity === 'error')).to.eql([]);
      expect(lasting(project)).to.eql(lasting(edited.project));
      for (const { name } of edited.entries.filter(({ name }) => name !== 'content.xml'))
        expect(await text(name)).to.equal(await (await edited.read(name)).text());
    });
    await fc.assert(property, { seed: 5, numRuns: 40 });
  });

  it('changes no id but odeVersionId, and that each time', async () => {
    const source = await opened(LINKED);
    const first = await exported(source);
    const second = await exported(first.reopened);
    expect(lasting(second.project)).to.eql(source.project);
    expect(versionOf(first.project))
      .to.match(/^\d{14}[A-Z\d]{6}$/)
      .and.not.equal(versionOf(second.project));
  });

  it('keeps a link alive through export, reopening and renaming', async () => {
    const { reopened } = await exported(opened(LINKED));
    const { project, page, names } = await exported(
      applyEdit(reopened, { type: 'rename-page', pageId: 'p2', title: 'Été' }),
    );
    expect(idevicesOf(project)[0].htmlView).to.include('href="exe-node:p2#end"');
    expect(attributesOf(await page(), '.idevice_node a', 'href')).to.eql(['html/ete.html#end']);
    expect(names.filter((name) => name.startsWith('html/'))).to.eql(['html/ete.html']);
  });

  it('turns stored page files back into links to pages, by the names that they had', async () => {
    const html = '<a href="html/b.html#end">1</a><a href="../html/p_03.html">2</a><a href="html/gone.html">3</a>';
    const source = await opened(
      { pages: [{ html }, { title: 'B' }, {}] },
      { 'html/p_03.html': '<main id="p3">', 'html/gone.html': 'Stale' },
    );
    const { project, codes, names } = await exported(
      applyEdit(source, { type: 'rename-page', pageId: 'p2', title: 'C' }),
    );
    expect(idevicesOf(project)[0].htmlView).to.equal(
      '<a href="exe-node:p2#end">1</a><a href="exe-node:p3">2</a><a href="html/gone.html">3</a>',
    );
    expect(codes).to.include.members(['rendered-link', 'dead-link']);
    expect(names.filter((name) => name.startsWith('html/'))).to.eql(['html/c.html', 'html/page-3.html']);
  });

  it('drops what the DTD forbids, and says so', async () => {
    const xml = contentXml({ pages: [{ html: 'x', properties: { highlight: 'yes' } }] }).replace(
      '<iconName>',
      '<colour/>$&',
    );
    const { codes, reopened, project } = await exported(openPackage(new Blob([xml])));
    expect(codes).to.have.members(['dropped-xml', 'bad-boolean']);
    expect(project.pages[0].settings.highlighted).to.equal(true);
    expect(await validate(reopened)).to.eql([]);
  });

  it('leaves the body of a moved game unchanged', async () => {
    const game = { type: 'guess', html: '<div class="adivina-DataGame js-hidden">%E9%B0%EF</div>\n <p>x' };
    const source = await opened({ pages: [{ idevices: [game] }, { html: 'x' }] });
    const { project } = await exported(
      applyEdit(source, { type: 'move-idevice', ideviceId: 'p1-b1-i1', blockId: 'p2-b1' }),
    );
    expect(idevicesOf(project)[1]).to.include({ htmlView: game.html, jsonProperties: '' });
  });

  it('keeps the theme, its DTD and unknown files, and loads the theme last', async () => {
    const files = { ...EXE_FILES, 'content.dtd': '<!-- own -->', 'notes/readme.txt': 'Mine' };
    const { text, page } = await exported(opened('<div class="exe-fx exe-tabs"></div>', files));
    for (const [name, content] of Object.entries(files)) expect(await text(name)).to.equal(content);
    expect(includesOf(await page()).at(-1)).to.equal('theme/style.css');
  });

  it('copies media without inflating it', async () => {
    // These bytes are no deflate stream, so any attempt to inflate them would fail.
    const film = { data: new Uint8Array(), packed: noise(3 << 20), size: 150 << 20, crc: 7 };
    const source = await opened('<video src="{{context_path}}/film.mp4"></video>', {
      'content/resources/film.mp4': film,
    });
    const { reopened } = await exported(
      applyEdit(source, { type: 'set-project-property', key: 'pp_title', value: 'New' }),
    );
    expect(reopened.archive.entries.find(({ name }) => name.endsWith('.mp4'))).to.include({
      method: 8,
      packedSize: 3 << 20,
      size: 150 << 20,
      crc: 7,
    });
  });

  it('stores an added video, so that even one of nothing but zeros reopens', async () => {
    const edit = { type: 'add-file', name: 'content/resources/film.mp4', data: new Blob([new Uint8Array(65 << 20)]) };
    const { reopened } = await exported(applyEdit(createPackage(), edit));
    expect(reopened.archive.entries.find(({ name }) => name === edit.name).method).to.equal(0);
    expect((await reopened.read(edit.name)).size).to.equal(65 << 20);
  });

  it('lists every entry in the manifest when there is a download button, and writes none otherwise', async () => {
    const html =
      '<p class="exe-download-package-link"><a href="exe-package:elp" download="exe-package:elp-name">Get</a></p>';
    const { names, text, page } = await exported(opened(html));
    const { files } = JSON.parse(/=(.*);/.exec(await text('libs/elpx-manifest.js'))[1]);
    expect(files).to.have.members(names).and.include('content.xml');
    expect(attributesOf(await page(), '.idevice_node a', 'download')).to.eql(['test-course.elpx']);
    expect((await exported(opened('Plain'))).names).not.to.include.members(['libs/elpx-manifest.js']);
  });

  it('names the file after the title', async () => {
    const nameOf = async (title, format) => (await exportPackage(createPackage({ title }), { format })).name;
    expect(await nameOf('¿Qué es: L’Été/2?')).to.equal('que-es-lete-2.elpx');
    expect(await nameOf('水の循環')).to.equal('水の循環.elpx');
    expect(await nameOf('..', 'html5')).to.equal('course_web.zip');
  });

  it('leaves the source out of a website only when the project says so', async () => {
    const course = (exportSource) =>
      opened({ properties: { exportSource }, pages: [{ html: '<a href="exe-package:elp">Get</a>' }] });
    expect((await exported(course('true'), { format: 'html5' })).names).to.include('content.xml');
    const { unzipSync, strFromU8 } = await import('fflate');
    const site = unzipSync(await bytesOf(await exportPackage(await course('false'), { format: 'html5' })));
    expect(site).to.include.keys('index.html').and.not.any.keys('content.xml', 'content.dtd');
    expect(strFromU8(site['index.html'])).not.to.include('Get');
  });

  it('takes the chosen screenshot, else the existing one, else draws one, always at 1280×720', async () => {
    const shotOf = async (source, screenshot) =>
      (await exported(source, { screenshot })).reopened.read('screenshot.png');
    const drawn = await shotOf(createPackage());
    const fitted = await shotOf(opened('x', { 'screenshot.png': PNG }));
    expect([await sizeOf(drawn), await sizeOf(fitted)]).to.eql([
      [1280, 720],
      [1280, 720],
    ]);
    expect(await bytesOf(fitted)).not.to.eql(await bytesOf(drawn));
    const withDrawn = opened('x', { 'screenshot.png': await bytesOf(drawn) });
    expect(await bytesOf(await shotOf(withDrawn))).to.eql(await bytesOf(drawn));
    expect(await bytesOf(await shotOf(withDrawn, fitted))).to.eql(await bytesOf(fitted));
    expect((await exported(withDrawn, { screenshot: new Blob(['no picture']) })).codes).to.eql(['bad-screenshot']);
  });

  it('reports progress to the end, and can be cancelled', async () => {
    const source = await opened(LINKED);
    const steps = [];
    await exportPackage(source, { onProgress: (done, total) => steps.push(done / total) });
    expect(steps).to.eql(steps.toSorted()).and.include(1);
    const controller = new AbortController();
    const cancelled = exportPackage(source, { signal: controller.signal, onProgress: () => controller.abort() });
    expect((await rejection(cancelled)).code).to.equal('aborted');
  });

  it('refuses, naming the problem, what it cannot put right or does not know', async () => {
    const { project, files } = createEdition();
    const doubled = { files, project: { ...project, pages: [project.pages[0], project.pages[0]] } };
    const error = await rejection(exportEdition(doubled, {}, {}));
    expect(error.code).to.equal('invalid-project');
    expect(error.message).to.include(project.pages[0].id);
    expect((await rejection(exportPackage(createPackage(), { format: 'pdf' }))).message).to.include('“pdf”');
    expect((await rejection(exportPackage(createPackage(), { audience: 'student' }))).message).to.include('“student”');
  });

  describe('a served folder', () => {
    const serve = async (files) => {
      const site = mockSite();
      for (const [name, body] of Object.entries(files)) await site.put(name, body);
      return openPackage(site.url('content.xml'));
    };
    const files = {
      ...EXE_FILES,
      'content.xml': contentXml({
        pages: [{ html: '<img src="{{context_path}}/a b.png" alt="A"><a href="{{context_path}}/gone.pdf">x</a>' }],
      }),
      'index.html':
        '<link href="libs/bootstrap/bootstrap.min.css"><script src="libs/bootstrap/bootstrap.bundle.min.js"></script>',
      'theme/style.css': 'p{background:url(img/dot.png)}',
      'theme/img/dot.png': PNG,
      'content/resources/a b.png': PNG,
    };

    it('is traced from its references, with a word on what could not be found', async () => {
      const { names, codes } = await exported(serve(files));
      expect(names).to.include.members(Object.keys(files));
      expect(codes).to.have.members(['unlisted-folder', 'missing-file']);
    });

    it('is taken whole when it has a manifest', async () => {
      const all = { ...files, 'extra/unused.txt': 'x' };
      const manifest = `/** List */ window.__ELPX_MANIFEST__=${JSON.stringify({ files: [...Object.keys(all), 'theme/'] })};`;
      const { names, codes } = await exported(serve({ ...all, 'libs/elpx-manifest.js': manifest }));
      expect(names).to.include.members(Object.keys(all));
      expect(codes).to.eql(['missing-file']);
    });
  });
});
