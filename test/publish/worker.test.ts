import { expect } from 'chai';
import { openPackage } from '../../dist/core.js';
import { build, content, emptyBuilder, find, play, rejection } from '../builder/support.js';
import { preferScheme } from '../support/browser.js';
import { elpx } from '../support/fixtures.js';
import { mockSite } from '../support/mock-site.js';
import { noise } from '../support/zip.js';
import { exported, opened } from './support.js';

const exportFilesLoaded = () =>
  performance.getEntriesByType('resource').filter(({ name }) => /dist\/runtime\/|export-in-worker/.test(name));

describe('exporting in the worker', () => {
  it('loads nothing of it before it is asked, and then only the parts that the course needs', async () => {
    const builder = await emptyBuilder();
    await builder.create();
    expect(exportFilesLoaded()).to.eql([]);
    const { entries } = await openPackage(await builder.export());
    expect(entries.map(({ name }) => name)).to.include.members(['content.xml', 'libs/elpx/runtime.js']);
    expect(exportFilesLoaded().flatMap(({ name }) => /runtime\/(.*)/.exec(name)?.[1] ?? [])).to.eql(['runtime.js']);
  });

  it('is cancelled at once, and works afterwards, on a package that is read by ranges', async () => {
    const film = noise(3 << 20);
    const url = await mockSite().put('unit.elpx', elpx('Text', { 'content/resources/film.mp4': film }));
    const builder = await emptyBuilder();
    await builder.load(url);
    const controller = new AbortController();
    const cancelled = builder.export({ signal: controller.signal, onProgress: () => controller.abort() });
    expect((await rejection(cancelled)).code).to.equal('aborted');
    const steps = [];
    const reopened = await openPackage(await builder.export({ onProgress: (done, total) => steps.push(done / total) }));
    expect((await reopened.read('content/resources/film.mp4')).size).to.equal(film.length);
    expect(steps.at(-1)).to.equal(1);
  });

  it('runs several exports side by side', async () => {
    const builder = await build({ pages: [{}, { properties: { visibility: 'false' } }] });
    const files = await Promise.all(['everyone', 'students'].map((audience) => builder.export({ audience })));
    const packages = await Promise.all(files.map((file) => openPackage(file)));
    expect(packages.map(({ project }) => project.pages.length)).to.eql([2, 1]);
  });
});

describe('our own export in the player', () => {
  const HTML = '<p id="dark" style="color:#222">Ink</p>';
  it('is laid out as under the plain theme', async () => {
    const { file } = await exported(opened({ pages: [{ blocks: [{ title: 'Box', html: HTML }] }] }));
    const boxesOf = async (theme) => {
      const root = content(await play(file, { theme }));
      return ['.page-title', '.box', '#dark'].map((selector) => {
        const { offsetWidth, offsetHeight } = root.querySelector(selector);
        return [offsetWidth, offsetHeight];
      });
    };
    expect(await boxesOf('package')).to.eql(await boxesOf('plain'));
  });

  it('never sets an author’s dark text on a dark page', async () => {
    await preferScheme('dark');
    const player = await play((await exported(opened(HTML))).file);
    const isOnWhite = getComputedStyle(content(player)).backgroundColor === 'rgb(255, 255, 255)';
    expect(getComputedStyle(find(player, '#dark')).color === 'rgb(34, 34, 34)').to.equal(isOnWhite);
  });
});
