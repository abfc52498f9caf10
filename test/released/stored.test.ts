import { expect } from 'chai';
import { openPackage } from '../../dist/core.js';
import { build } from '../builder/support.js';
import { frameIn } from '../support/frames.js';
import { answer } from '../support/hosts.js';
import { lms } from '../support/lms.js';
import { click, find, play, until } from '../support/player.js';
import * as released from './fixtures.js';
import { contentsOf, embedUrl, ownFilesOf, packageOf, publishSite } from './hosts.js';
import { screensOf } from './screen.js';
import { zipOf } from './entries.mjs';

const { fixture, fixtureUrl, LESSON } = released;
const [resume, attempts, site] = await Promise.all(['resume', 'scorm', 'site'].map(fixture));
const lesson = packageOf(released);
const practice = LESSON.pages[1];
const progressOf = ({ page, visited, scores }) => ({ page, visited, scores });

describe('what the released player kept in the browser', () => {
  let player;
  beforeEach(async () => {
    Object.assign(localStorage, resume.localStorage);
    player = await play(lesson, resume.attributes);
  });

  it('brings back the reader’s place, scores and answers', async () => {
    expect(progressOf(player.state)).to.eql(progressOf(resume.state));
    expect(await screensOf(player, practice)).to.eql(resume.screens);
  });

  it('brings back the text size and font', async () => {
    await click(find(player, '[data-tool=reading]'));
    const panel = await until(() => find(player, '[part~=panel]:has(output)'));
    expect(panel.querySelector('output').textContent).to.contain('130');
    expect(panel.querySelector('[role=switch]').getAttribute('aria-checked')).to.equal('true');
  });

  it('brings back what a sandboxed activity stored', async () => {
    await player.goTo('game');
    const frame = await frameIn(player);
    const stored = await frame.until(() => [localStorage.count, document.cookie, window.scorm.get('cmi.suspend_data')]);
    expect(stored).to.eql(['2', 'team=blue', 'level 2']);
  });
});

describe('suspend data written by the release', () => {
  for (const { scorm, form, kept, progress, screens, totalAfterExam } of attempts) {
    it(`resumes from its ${form} form in SCORM ${scorm}, and counts toward the next score`, async () => {
      const school = lms(scorm);
      Object.assign(school.kept, kept);
      const { player, leave } = await school.launch(await embedUrl(lesson));
      expect(await screensOf(player, practice)).to.eql(screens);
      expect(progressOf(player.state)).to.eql(progress);
      await player.goTo('exam');
      await answer(player, 'last', true);
      await leave();
      expect(Number(school.kept[scorm === '1.2' ? 'cmi.core.score.raw' : 'cmi.score.raw'])).to.equal(totalAfterExam);
      expect(school.errors).to.eql([]);
    });
  }
});

describe('what a site exported by the release kept', () => {
  it('is read by the same course exported again', async () => {
    Object.assign(localStorage, site.localStorage);
    const open = await publishSite(lesson);
    expect(await screensOf(await open('html/practice.html'), practice)).to.eql(site.screens);
    expect((await open('index.html', '?exe-teacher=1')).querySelector('[role=switch]').checked).to.equal(true);
  });
});

describe('a package exported by the release', () => {
  let exported;
  before(async () => (exported = new Blob([zipOf(await (await fetch(fixtureUrl('lesson.json'))).json())])));

  it('plays every page with no repair, and takes the state saved for its source', async () => {
    const player = await play(exported);
    await until(() => find(player, '#welcome img')?.naturalWidth);
    player.state = resume.state;
    expect(await screensOf(player, practice)).to.eql(resume.screens);
    for (const { id } of LESSON.pages) expect(await player.goTo(id), id).to.equal(true);
    await frameIn(player);
    expect(player.diagnostics).to.eql([]);
  });

  it('opens whole in the builder, and is exported whole again', async () => {
    const builder = await build(exported);
    const written = contentsOf((await openPackage(lesson)).project);
    const again = await builder.export();
    expect(contentsOf(builder.project)).to.eql(written);
    expect(contentsOf((await openPackage(again)).project)).to.eql(written);
    expect(await ownFilesOf(again)).to.eql(await ownFilesOf(lesson));
  });
});
