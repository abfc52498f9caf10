import { expect } from 'chai';
import fc from 'fast-check';
import { elpx, PNG } from '../support/fixtures.js';
import { mockSite } from '../support/mock-site.js';
import {
  build,
  choosing,
  continued,
  emptyBuilder,
  expectAccessible,
  find,
  heading,
  inStore,
  savedBy,
  shows,
  storeAtRest,
  titles,
  until,
  unzipped,
  use,
} from './support.js';

const PICTURE = 'content/resources/old.png';
const COURSE = { pages: [{ title: 'Start', html: `<img alt="" src="{{context_path}}/${PICTURE}">` }] };
/** Large enough to be read by ranges, so that a copy takes another request. */
const PACKAGE = elpx(COURSE, {
  'content/resources/film.mp4': { data: new Uint8Array(1e6), stored: true },
  [PICTURE]: PNG,
});
const LOGIN = new Blob(['<!DOCTYPE html><html><title>Log in</title></html>']);
const OTHER = elpx(COURSE, { [PICTURE]: 'Another picture' });
const SERVERS = {
  sound: [PACKAGE],
  'ignoring ranges': [PACKAGE, { ranges: false }],
  'a login page': [LOGIN, { type: 'text/html', ranges: false }],
  'another file': [OTHER],
  'half the file': [PACKAGE.slice(0, 5e5)],
  'a refusal': [PACKAGE, { status: 403 }],
  'a dropped line': [PACKAGE, { faults: ['drop'] }],
};
const WHOLE = 'Draft saved';
const PARTIAL = 'Edits kept, without the files';
const { put } = IDBObjectStore.prototype;

const serve = (site, state) => site.put('course.elpx', ...SERVERS[state]);
const hasPicture = (builder) => until(() => find(builder, '.idevice_node img')?.naturalWidth);
const exportedPicture = async (builder) => (await unzipped(await builder.export({ format: 'html5' }))).entries[PICTURE];

async function fromServer() {
  const site = mockSite();
  const builder = await emptyBuilder({ src: await serve(site, 'sound') });
  await hasPicture(builder);
  return { site, builder };
}

/** What the builder claims, once it has finished saving. */
async function claimOf(builder) {
  await builder.updateComplete;
  return until(() => [WHOLE, PARTIAL].find((claim) => find(builder, '.save-state')?.textContent.trim() === claim));
}

function rename(builder, title) {
  builder.apply({ type: 'rename-page', pageId: 'p1', title });
  return claimOf(builder);
}

/** Makes a draft as the release left it when it took whatever the server sent. */
async function spoiledDraft(source, copy) {
  const builder = await build(source);
  await rename(builder, 'Precious');
  builder.remove();
  await storeAtRest();
  const [summary] = await inStore('summaries', (store) => store.getAll());
  delete summary.lacksSource;
  await inStore('summaries', (store) => store.put(summary, summary.id));
  await inStore('parts', (store) => store.put(copy, [summary.id, 'source']));
}

describe('A draft’s copy of its package', () => {
  afterEach(() => {
    IDBObjectStore.prototype.put = put;
    delete navigator.storage.persist;
  });

  for (const state of ['a login page', 'another file'])
    it(`is not taken from ${state}, and the edits are kept until the package is back`, async () => {
      const { site, builder } = await fromServer();
      await serve(site, state);
      expect(await rename(builder, 'Precious')).to.equal(PARTIAL);
      await shows(builder, 'no copy of the package', '[role=alert]');
      await expectAccessible(builder);
      builder.remove();

      const second = await continued();
      await heading(second, 'Precious');
      await shows(second, 'are missing', '[role=alert]');
      await serve(site, 'sound');
      await use(second, 'Try again');
      await shows(second, WHOLE, '.save-state');
      await hasPicture(second);
      await site.clear();
      second.remove();
      expect(await exportedPicture(await continued())).to.eql(PNG);
    });

  it('does not hold up the edits while it is on its way', async () => {
    const { site, builder } = await fromServer();
    await site.put('course.elpx', PACKAGE, { held: true });
    builder.apply({ type: 'rename-page', pageId: 'p1', title: 'Precious' });
    await until(async () =>
      (await inStore('parts', (store) => store.getAll())).some((part) => part?.title === 'Precious'),
    );
    expect(find(builder, '.save-state').textContent).to.include('Saving');
    await site.release();
    await shows(builder, WHOLE, '.save-state');
  });

  for (const [kind, copy] of Object.entries({ 'a login page': LOGIN, 'another package': OTHER }))
    it(`can be chosen again for an old draft that holds ${kind}`, async () => {
      await spoiledDraft(PACKAGE, copy);
      const builder = await continued();
      expect([titles(builder), await claimOf(builder)]).to.eql([['Precious'], PARTIAL]);
      await choosing(new File([OTHER], 'other.elpx'), () => use(builder, 'Choose the original file'));
      await shows(builder, 'not the package that was opened', '.notice');
      await choosing(new File([PACKAGE], 'course.elpx'), () => use(builder, 'Choose the original file'));
      await shows(builder, WHOLE, '.save-state');
      builder.remove();
      expect(await exportedPicture(await continued())).to.eql(PNG);
    });

  it('is taken from the open package when that offers the draft', async () => {
    await spoiledDraft(PACKAGE, LOGIN);
    const builder = await build(PACKAGE);
    await use(builder, 'Restore them');
    await heading(builder, 'Precious');
    expect([await claimOf(builder), await exportedPicture(builder)]).to.eql([WHOLE, PNG]);
  });

  it('is not missed when the package had no files', async () => {
    await spoiledDraft(elpx(COURSE), LOGIN);
    const builder = await continued();
    expect(await claimOf(builder)).to.equal(WHOLE);
    expect((await unzipped(await builder.export())).text('content.xml')).to.include('Precious');
  });

  it('can be done without, and the export then says so and leaves the draft', async () => {
    const { site, builder } = await fromServer();
    await serve(site, 'a login page');
    await rename(builder, 'Precious');
    await use(builder, 'Carry on without the files');
    await until(() => !find(builder, '.banner'));
    await use(builder, 'Export');
    await shows(builder, 'this export will not have them', 'dialog');
    const { names, text } = await unzipped((await savedBy(() => use(builder, 'Export'))).blob);
    expect(text('content.xml')).to.include('Precious');
    expect(names).not.to.include(PICTURE);
    expect(builder.dirty).to.equal(true);
  });

  it('costs no edit when the store has no room for it', async () => {
    const builder = await build(PACKAGE);
    IDBObjectStore.prototype.put = function (value, key) {
      if (value?.size > 1000) throw new DOMException('Full', 'QuotaExceededError');
      return put.call(this, value, key);
    };
    expect(await rename(builder, 'Precious')).to.equal(PARTIAL);
    await shows(builder, 'did not take a copy', '[role=alert]');
    expect(dispatchEvent(new Event('beforeunload', { cancelable: true }))).to.equal(false);
    builder.remove();
    expect(titles(await continued())).to.eql(['Precious']);
  });

  it('is kept in storage that was asked, at the first edit, to persist', async () => {
    let requests = 0;
    navigator.storage.persist = () => Promise.resolve(++requests > 1);
    const builder = await build(PACKAGE);
    expect(requests).to.equal(0);
    for (const title of ['One', 'Two']) await rename(builder, title);
    expect(requests).to.equal(1);
    expect(find(builder, '.save-state').title).to.include('may delete them');
  });

  const step = fc.record({
    server: fc.constantFrom(...Object.keys(SERVERS)),
    then: fc.constantFrom('edit', 'retry', 'reload'),
  });
  for (const [at, steps] of fc
    .sample(fc.array(step, { minLength: 3, maxLength: 5 }), { seed: 11, numRuns: 8 })
    .entries())
    it(`loses no edit, and claims no more than it restores, through random faults (${at + 1})`, async () => {
      const opened = await fromServer();
      const { site } = opened;
      let { builder } = opened;
      const wanted = ['Start'];
      for (const { server, then } of steps) {
        await serve(site, server);
        wanted.push(`${server}, then ${then}`);
        builder.apply({ type: 'add-page', id: `new-${wanted.length}`, title: wanted.at(-1) });
        if (then === 'retry') dispatchEvent(new Event('online'));
        const claim = await claimOf(builder);
        if (then !== 'reload') continue;
        builder.remove();
        if (claim === WHOLE) await site.clear();
        builder = await continued();
        expect(titles(builder)).to.eql(wanted);
        if (claim === WHOLE) expect(await exportedPicture(builder)).to.eql(PNG);
      }
      await serve(site, 'sound');
      // A retry that joins one already under way may still meet the last fault.
      await until(
        () => dispatchEvent(new Event('online')) && find(builder, '.save-state')?.textContent.trim() === WHOLE,
      );
      builder.remove();
      await site.clear();
      builder = await continued();
      expect([titles(builder), await exportedPicture(builder)]).to.eql([wanted, PNG]);
    });
});
