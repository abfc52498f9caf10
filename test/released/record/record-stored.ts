import { writeFile } from '@web/test-runner-commands';
import { strFromU8, strToU8 } from 'fflate';
import { exportPackage, openPackage } from '../../../dist/core.js';
import { build, emptyBuilder, shows } from '../../builder/support.js';
import { PNG } from '../../support/fixtures.js';
import { frameIn } from '../../support/frames.js';
import { answer } from '../../support/hosts.js';
import { lms } from '../../support/lms.js';
import { click, find, play, until } from '../../support/player.js';
import { base64Of, contentsOf, embedUrl, entriesOf, ownFilesOf, packageOf, publishSite } from '../hosts.js';
import { OBSERVERS } from '../names-in-browser.js';
import { activityIn, screensOf } from '../screen.js';
import { courses, save, version } from './save.js';
import { Student } from './student.js';

const lesson = packageOf(courses);
const practice = courses.LESSON.pages[1];

async function practise(root) {
  for (const { id } of practice.idevices) {
    const student = new Student(id);
    const activity = await activityIn(root, id);
    student.answer(activity, true);
    student.takeTurn(activity);
    student.takeTurn(activity);
  }
  return screensOf(root, practice);
}

it('records the public names', async () => {
  const { modules } = await (await fetch('/dist/custom-elements.json')).json();
  const namesOf = (items = []) => items.map(({ name }) => name);
  const declared = {};
  for (const { tagName, attributes, members, events, cssProperties } of modules.flatMap(
    ({ declarations }) => declarations,
  )) {
    declared[tagName] = {
      attributes: namesOf(attributes),
      members: Object.fromEntries(members.map(({ name, kind }) => [name, kind])),
      events: namesOf(events),
      cssProperties: namesOf(cssProperties),
    };
  }
  await save('elements', declared);
  const names = {};
  for (const [subject, observe] of Object.entries(OBSERVERS)) {
    names[subject] = [...new Set(await observe(declared))].sort();
    for (const element of document.querySelectorAll('elpx-player, elpx-builder, iframe')) element.remove();
  }
  await save('names-in-browser', names);
});

it('records what the player keeps in the browser', async () => {
  const attributes = { resume: '', 'storage-key': 'class 3/B' };
  const player = await play(lesson, attributes);
  await player.goTo('game');
  const frame = await frameIn(player);
  await frame.click('button');
  await frame.click('button');
  await until(() => /"count","2".*level 2/.test(JSON.stringify(player.state.storage)));
  await player.goTo('practice');
  const screens = await practise(player);
  await click(find(player, '[data-tool=reading]'));
  for (const selector of ['.larger', '.larger', '.panel [role=switch]'])
    await click(await until(() => find(player, selector)));
  await save('resume', { attributes, localStorage: { ...localStorage }, state: player.state, screens });
});

it('records suspend data', async () => {
  const attempts = [];
  for (const scorm of ['1.2', '2004']) {
    for (const form of ['whole', 'packed']) {
      const site = lms(scorm);
      const { player, leave } = await site.launch(await embedUrl(lesson));
      // A sandboxed activity's large save does not fit. It is dropped, and the rest is packed by position.
      const noise = base64Of(crypto.getRandomValues(new Uint8Array(60_000)));
      const storage = { 'sandbox:idevice:counter': { local: [['drawing', noise]], cookies: [], scorm: [] } };
      if (form === 'packed') player.state = { ...player.state, storage };
      await player.goTo('practice');
      const screens = await practise(player);
      await until(() => site.kept[scorm === '1.2' ? 'cmi.core.score.raw' : 'cmi.score.raw']);
      const { page, visited, scores } = player.state;
      await leave();
      const kept = { ...site.kept };
      const again = await site.launch(await embedUrl(lesson));
      await again.player.goTo('exam');
      const { total } = await answer(again.player, 'last', true);
      await again.leave();
      attempts.push({ scorm, form, kept, progress: { page, visited, scores }, screens, totalAfterExam: total });
    }
  }
  await save('scorm', attempts);
});

it('records what an exported site keeps', async () => {
  const open = await publishSite(lesson);
  const screens = await practise(await open('html/practice.html'));
  (await open('index.html', '?exe-teacher=1')).querySelector('[role=switch]').click();
  await save('site', { localStorage: { ...localStorage }, screens });
});

it('records an exported package', async () => {
  const file = await exportPackage(await openPackage(lesson), { screenshot: new Blob([PNG]) });
  const entries = await entriesOf(file);
  // The bundled runtime is most of the size, holds other people's libraries, and is never read on opening.
  for (const name of Object.keys(entries))
    if (/^libs\/elpx\/(runtime|activities)\./.test(name)) entries[name] = strToU8('// Left out.\n');
  const recorded = Object.entries(entries).map(([name, bytes]) => [
    name,
    name.endsWith('.png') ? { base64: base64Of(bytes) } : strFromU8(bytes),
  ]);
  await writeFile({ path: `../${version}/lesson.json`, content: JSON.stringify(Object.fromEntries(recorded)) });
});

const resultOf = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));

async function databaseRecords(name) {
  const database = await resultOf(indexedDB.open(name));
  const stores = {};
  for (const store of database.objectStoreNames) {
    const records = database.transaction(store).objectStore(store);
    const [keys, values] = await Promise.all([resultOf(records.getAllKeys()), resultOf(records.getAll())]);
    const recordOf = async (value, at) =>
      value instanceof Blob
        ? { key: keys[at], blob: base64Of(new Uint8Array(await value.arrayBuffer())), type: value.type }
        : { key: keys[at], value };
    stores[store] = await Promise.all(values.map(recordOf));
  }
  database.close();
  return { name, version: database.version, stores };
}

it('records drafts', async () => {
  const builders = [await build(lesson), await emptyBuilder()];
  await builders[1].create();
  const edited = [];
  for (const builder of builders) {
    const html = '<p>See the <a href="{{context_path}}/año.txt">notes</a>.</p>';
    const edits = [
      { type: 'add-file', name: 'content/resources/año.txt', data: new Blob(['Added in the builder']) },
      { type: 'rename-page', pageId: builder.project.pages[0].id, title: 'Renamed' },
      { type: 'add-page', id: 'added', title: 'Added' },
      { type: 'add-block', id: 'added-block', pageId: 'added', title: 'Reading' },
      { type: 'add-idevice', id: 'added-text', blockId: 'added-block', ideviceType: 'text' },
      { type: 'set-text', ideviceId: 'added-text', html },
    ];
    builder.apply({ type: 'batch', edits });
    await builder.updateComplete;
    await shows(builder, 'Draft saved', '.save-state');
    edited.push(contentsOf(builder.project));
  }
  const database = await databaseRecords('elpx-builder');
  const files = await Promise.all(builders.map(async (builder) => ownFilesOf(await builder.export())));
  await save('drafts', { database, drafts: edited.map((contents, at) => ({ contents, files: files[at] })) });
});
