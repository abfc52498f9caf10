import { expect } from 'chai';
import { elpx, PNG } from '../support/fixtures.js';
import { mockSite } from '../support/mock-site.js';
import {
  build,
  continued,
  emptyBuilder,
  expectAccessible,
  find,
  findAll,
  heading,
  inStore,
  rejection,
  savedBy,
  shows,
  titles,
  until,
  use,
} from './support.js';

const COURSE = {
  pages: [
    { title: 'Start', html: '<img alt="" src="{{context_path}}/old.png"><img alt="" src="{{context_path}}/new.png">' },
  ],
};
const FILES = { 'content/resources/old.png': PNG };
const OTHER = { odeId: 'other', pages: [{ title: 'Other' }] };
const { put } = IDBObjectStore.prototype;
const { open } = IDBFactory.prototype;

async function rename(builder, title) {
  builder.apply({ type: 'rename-page', pageId: 'p1', title });
  await builder.updateComplete;
  await shows(builder, 'Draft saved', '.save-state');
}

const savedTitles = async () =>
  (await inStore('parts', (store) => store.getAll())).flatMap((part) => part?.title ?? []);

function block() {
  IDBFactory.prototype.open = () => {
    throw new DOMException('Denied', 'SecurityError');
  };
}

describe('Drafts', () => {
  afterEach(() => {
    IDBObjectStore.prototype.put = put;
    IDBFactory.prototype.open = open;
  });

  it('brings back edits, added files and the package’s own files, even when its server is gone', async () => {
    const site = mockSite();
    const first = await emptyBuilder({ src: await site.put('course.elpx', elpx(COURSE, FILES)) });
    await heading(first, 'Start');
    first.apply({ type: 'add-file', name: 'content/resources/new.png', data: new Blob([PNG]) });
    await rename(first, 'Changed');
    first.remove();
    await site.clear();

    const second = await continued();
    expect(second.project).to.eql(first.project);
    expect(second.dirty).to.equal(true);
    await until(() => findAll(second, '.idevice_node img').filter((image) => image.naturalWidth).length === 2);
  });

  it('stores the package and each added file once', async () => {
    const builder = await build(COURSE, FILES);
    const blobs = [];
    IDBObjectStore.prototype.put = function (value, key) {
      if (value instanceof Blob || value?.bytes) blobs.push(value.size ?? value.bytes.byteLength);
      return put.call(this, value, key);
    };
    builder.apply({ type: 'add-file', name: 'content/resources/new.png', data: new Blob([PNG]) });
    for (const title of ['One', 'Two', 'Three']) await rename(builder, title);
    expect(blobs).to.have.members([elpx(COURSE, FILES).size, PNG.length]);
    expect(await savedTitles()).to.eql(['Three']);
  });

  it('stores again only the pages that changed, and reads back a long course in order', async () => {
    const builder = await build({ pages: Array.from({ length: 450 }, () => ({})) });
    await rename(builder, 'One');
    const written = [];
    IDBObjectStore.prototype.put = function (value, key) {
      if (this.name === 'parts') written.push(value.title);
      return put.call(this, value, key);
    };
    builder.apply({ type: 'delete-page', pageId: 'p7' });
    await rename(builder, 'Two');
    expect(written).to.eql(['Two']);
    expect(await savedTitles()).to.have.length(449);
    builder.remove();
    expect((await continued()).project).to.eql(builder.project);
  });

  it('offers the draft when the same package is opened again, and for no other', async () => {
    const first = await build(COURSE, FILES);
    first.apply({ type: 'rename-page', pageId: 'p1', title: 'Left in a hurry' });
    first.remove();
    await until(async () => (await savedTitles()).length);

    const second = await build(OTHER);
    await use(second, 'More options', 'Drafts');
    await shows(second, 'Test course', '.drafts');
    expect(find(second, '.banner')).to.equal(undefined);
    await second.load(elpx(COURSE, FILES));
    await shows(second, 'were not exported', '.banner');
    await expectAccessible(second);
    await use(second, 'Restore them');
    await heading(second, 'Left in a hurry');
  });

  it('keeps both versions when two builders edit one draft', async () => {
    const first = await build(COURSE, FILES);
    await rename(first, 'Shared');
    const second = await continued();
    await rename(second, 'Theirs');
    await rename(first, 'Mine');
    await shows(first, 'Both versions are kept', '.notice');
    expect(await savedTitles()).to.have.members(['Mine', 'Theirs']);
  });

  it('asks before deleting a draft, and saves it again if it is still being edited', async () => {
    const first = await build(COURSE, FILES);
    await rename(first, 'Shared');
    const second = await emptyBuilder();
    await use(second, 'Delete the draft', 'Delete');
    await until(() => !find(second, '.drafts'));
    expect(await inStore('parts', (store) => store.count())).to.equal(0);
    second.remove();
    await rename(first, 'Still here');
    const third = await continued();
    await until(() => find(third, '.idevice_node img')?.naturalWidth);
  });

  it('keeps unexported work when something else is opened, and leads back to it', async () => {
    const builder = await build(COURSE, FILES);
    builder.apply({ type: 'rename-page', pageId: 'p1', title: 'Unsaved' });
    await builder.create();
    expect(titles(builder)).to.eql(['Home']);
    await use(builder, 'Go back');
    await heading(builder, 'Unsaved');
  });

  it('drops a draft once everything in it is exported', async () => {
    const builder = await build(COURSE, FILES);
    await rename(builder, 'Done');
    await builder.export({ audience: 'students' });
    await builder.export({ format: 'html5' });
    expect(builder.dirty).to.equal(true);
    await builder.export();
    expect(builder.dirty).to.equal(false);
    await builder.create();
    await until(async () => !(await savedTitles()).length);
  });

  it('leaves alone a draft in a layout that it does not know', async () => {
    await rename(await build(COURSE, FILES), 'Known');
    await inStore('summaries', (store) =>
      store.put({ layout: 2, id: 'later', title: 'From later', spent: true, savedAt: 0 }, 'later'),
    );
    const builder = await emptyBuilder();
    expect((await shows(builder, 'Test course', '.drafts')).innerText).not.to.include('From later');
    expect(await inStore('summaries', (store) => store.count('later'))).to.equal(1);
  });

  it('reports a full store, keeps the last good draft, and recovers', async () => {
    const builder = await build(COURSE, FILES);
    await rename(builder, 'Good');
    IDBObjectStore.prototype.put = function (value, key) {
      if (this.name === 'summaries') throw new DOMException('Full', 'QuotaExceededError');
      return put.call(this, value, key);
    };
    builder.apply({ type: 'rename-page', pageId: 'p1', title: 'Too much' });
    await shows(builder, 'storage is full', '[role=alert]');
    expect(await savedTitles()).to.eql(['Good']);
    IDBObjectStore.prototype.put = put;
    await use(builder, 'Try again');
    await shows(builder, 'Draft saved', '.save-state');
    expect(await savedTitles()).to.eql(['Too much']);
  });

  it('reports a blocked store, and asks before work that it does not hold is lost', async () => {
    block();
    const builder = await build(COURSE, FILES);
    const mayLeave = () => dispatchEvent(new Event('beforeunload', { cancelable: true }));
    expect(mayLeave()).to.equal(true);
    builder.apply({ type: 'rename-page', pageId: 'p1', title: 'Precious' });
    await shows(builder, 'does not allow drafts', '[role=alert]');
    expect(mayLeave()).to.equal(false);

    const refused = rejection(builder.load(elpx(OTHER)));
    await shows(builder, 'will be lost', 'dialog');
    await expectAccessible(builder);
    await use(builder, 'Cancel');
    expect((await refused).code).to.equal('aborted');
    expect(titles(builder)).to.eql(['Precious']);

    const loading = builder.load(elpx(OTHER));
    const { name } = await savedBy(() => use(builder, 'Export first', 'Export'));
    await loading;
    expect([name, ...titles(builder)]).to.eql(['test-course.elpx', 'Other']);
  });
});
