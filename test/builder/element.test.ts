import { expect } from 'chai';
import { EditError, registerTranslation } from '../../dist/elpx-builder.js';
import { elpx, PNG } from '../support/fixtures.js';
import { mockSite } from '../support/mock-site.js';
import { itForEachSample } from '../support/samples.js';
import {
  build,
  choosing,
  emptyBuilder,
  expectAccessible,
  find,
  findAll,
  heading,
  named,
  once,
  pause,
  record,
  rejection,
  savedBy,
  shows,
  titles,
  until,
  unzipped,
  use,
} from './support.js';

describe('<elpx-builder>', () => {
  it('welcomes, and opens a chosen file', async () => {
    const builder = await emptyBuilder();
    expect([builder.project, builder.dirty, builder.undo()]).to.eql([null, false, false]);
    expect(() => builder.apply({ type: 'flatten' })).to.throw('No project is open');
    await expectAccessible(builder);
    await choosing(new File([elpx('Chosen words')], 'a.elpx'), () => use(builder, 'Open a package'));
    await shows(builder, 'Chosen words');
  });

  it('applies, undoes and redoes edits, and tells the host', async () => {
    const builder = await build({ pages: [{ title: 'Old' }] });
    const original = builder.project;
    const changes = record(document, 'elpx-change');
    builder.apply({ type: 'rename-page', pageId: 'p1', title: 'New' });
    await heading(builder, 'New');
    expect(() => builder.apply({ type: 'delete-page', pageId: 'none' })).to.throw(EditError);
    expect([builder.undo(), builder.undo()]).to.eql([true, false]);
    expect(builder.project).to.equal(original);
    expect([builder.redo(), builder.redo()]).to.eql([true, false]);
    expect(changes.map(({ project, dirty }) => [project.pages[0].title, dirty])).to.eql([
      ['New', true],
      ['Old', false],
      ['New', true],
    ]);
  });

  it('keeps the open project when a load fails, and lets a newer load win', async () => {
    const builder = await build({ pages: [{ title: 'Kept' }] });
    const errors = record(builder, 'elpx-error');
    expect((await rejection(builder.load(new Blob(['nonsense'])))).code).to.equal('not-a-package');
    await shows(builder, 'not an eXeLearning package', '[role=alert]');
    expect(titles(builder)).to.eql(['Kept']);
    const overtaken = rejection(builder.load(elpx({ pages: [{ title: 'Slow' }] })));
    await builder.load(elpx({ pages: [{ title: 'Latest' }] }));
    expect((await overtaken).code).to.equal('aborted');
    expect(find(builder, '.page-title').textContent).to.equal('Latest');
    expect(errors.map(({ code }) => code)).to.eql(['not-a-package']);
  });

  it('exports a src that is still loading', async () => {
    const builder = await emptyBuilder();
    const loaded = once(builder, 'elpx-load');
    builder.src = await mockSite().put('a.elpx', elpx('Served'));
    expect((await unzipped(await builder.export())).text('content.xml')).to.include('Served');
    expect((await loaded).detail.project).to.equal(builder.project);
  });

  it('keeps its project and history while out of the document', async () => {
    const builder = await build('<img alt="" src="{{context_path}}/a.png">', { 'content/resources/a.png': PNG });
    builder.apply({ type: 'rename-page', pageId: 'p1', title: 'Moved' });
    builder.remove();
    await pause();
    document.body.append(builder);
    await heading(builder, 'Moved');
    await until(() => find(builder, '.idevice_node img')?.naturalWidth);
    expect(builder.undo()).to.equal(true);
  });

  it('speaks the host’s language, starts courses in it, and takes new wording', async () => {
    const builder = await emptyBuilder({ lang: 'es-MX' });
    await builder.create();
    expect(builder.project.metadata).to.include({ title: 'Curso sin título', language: 'es' });
    await named(builder, 'Añadir página');
    registerTranslation('es-MX', { 'builder.addPage': 'Agregar página' });
    await named(builder, 'Agregar página');
  });

  itForEachSample(
    'opens %s unchanged, with a handle on everything on its first page',
    /packages\/(v[234]|third)/,
    async (sample) => {
      const builder = await build(await sample.blob());
      const ids = builder.project.pages[0].blocks.flatMap(({ id, idevices }) => [
        id,
        ...idevices.map((idevice) => idevice.id),
      ]);
      const handles = findAll(builder, 'elpx-handle[data-for]').filter((handle) => handle.offsetHeight);
      expect(handles.map((handle) => [handle.dataset.for, handle.nextElementSibling.id])).to.eql(
        ids.map((id) => [id, id]),
      );
      expect([builder.dirty, find(builder, '.notice')]).to.eql([false, undefined]);
    },
  );
});

describe('The export dialog', () => {
  const COURSE = { pages: [{ blocks: [{ html: 'Public' }, { html: 'Secret', properties: { teacherOnly: true } }] }] };

  it('downloads the chosen format for the chosen audience', async () => {
    const builder = await build(COURSE);
    await use(builder, 'Export', 'Website', 'Students');
    await expectAccessible(builder);
    const { name, blob } = await savedBy(() => use(builder, 'Export'));
    expect(name).to.equal('test-course_web.zip');
    expect((await unzipped(blob)).text('index.html'))
      .to.include('Public')
      .and.not.include('Secret');
  });

  it('hands the file to a host that cancels the event', async () => {
    const builder = await build(COURSE);
    builder.addEventListener('elpx-export', (event) => event.preventDefault());
    const taken = once(builder, 'elpx-export');
    const downloads = [];
    HTMLAnchorElement.prototype.click = () => downloads.push('download');
    await use(builder, 'Export', 'Export');
    const { detail } = await taken;
    await shows(builder, 'is ready', '.notice').finally(() => delete HTMLAnchorElement.prototype.click);
    expect(detail).to.include({ format: 'elpx', audience: 'everyone' });
    expect([detail.file.name, downloads]).to.eql(['test-course.elpx', []]);
  });

  it('shows progress, can be cancelled, and names a failure', async () => {
    const site = mockSite();
    const builder = await emptyBuilder();
    await builder.load(
      await site.put(
        'content.xml',
        await (await unzipped(elpx('<img alt="" src="{{context_path}}/a.png">'))).text('content.xml'),
      ),
    );
    await site.put('content/resources/a.png', PNG, { held: true });
    const exports = record(builder, 'elpx-export');
    builder.apply({ type: 'rename-page', pageId: 'p1', title: 'Unsaved' });
    await use(builder, 'Export', 'Export');
    await until(() => find(builder, 'dialog progress'));
    await use(builder, 'Cancel');
    await until(() => !find(builder, 'dialog progress'));

    await site.put('content/resources/a.png', PNG, { status: 403 });
    builder.apply({ type: 'add-file', name: 'content/resources/gone.txt', data: await vanishedFile() });
    await use(builder, 'Export');
    await shows(builder, 'Nothing was exported', 'dialog');
    expect([exports, builder.dirty]).to.eql([[], true]);
  });
});

/** A file that was chosen and then deleted from the disk. */
async function vanishedFile() {
  const folder = await navigator.storage.getDirectory();
  const handle = await folder.getFileHandle('gone.txt', { create: true });
  const writer = await handle.createWritable();
  await writer.write('words');
  await writer.close();
  const file = await handle.getFile();
  await folder.removeEntry('gone.txt');
  return file;
}
