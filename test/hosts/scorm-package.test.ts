import { expect } from 'chai';
import { strFromU8, unzipSync } from 'fflate';
import { describePackage, exportPackage, openPackage, validate } from '../../dist/core.js';
import { elpx, PNG } from '../support/fixtures.js';
import { answer, trueOrFalse } from '../support/hosts.js';
import { lms } from '../support/lms.js';
import { mockSite } from '../support/mock-site.js';
import { find, until } from '../support/player.js';
import { bytesOf } from '../support/zip.js';

const TYPES = { html: 'text/html', js: 'text/javascript' };
const HTML =
  '<p id="x">\\(x^2\\)</p><img src="{{context_path}}/año #1.png"><script>top.ranInHost=true</script><iframe src="{{context_path}}/page.html"></iframe>';
const SOURCE = elpx(
  {
    properties: { pp_title: 'Tides & <moons>', pp_author: 'Science', pp_license: 'creative commons: attribution 4.0' },
    pages: [
      { idevices: [{ html: HTML }, trueOrFalse('quiz'), { html: 'Key', properties: { teacherOnly: true } }] },
      { title: 'Two', parent: 'p1' },
    ],
  },
  {
    'content/resources/año #1.png': PNG,
    'content/resources/page.html': '<script>top.ranInHost=true</script>',
    'theme/look.css': '#x{color:rgb(1,2,3)}',
    'index.html': '<script>top.ranInHost=true</script>',
    'html/two.html': 'Rendered',
    'screenshot.png': PNG,
  },
);

for (const [format, version, score] of [
  ['scorm12', '1.2', 'cmi.core.score.raw'],
  ['scorm2004', '2004', 'cmi.score.raw'],
]) {
  describe(`a ${format} export`, () => {
    let file, entries;
    before(async () => {
      file = await exportPackage(await openPackage(SOURCE), { format });
      entries = unzipSync(await bytesOf(file));
    });

    it('has a manifest with one SCO that lists every file, and no rendered page', () => {
      const manifest = new DOMParser().parseFromString(strFromU8(entries['imsmanifest.xml']), 'text/xml');
      const [resource, ...others] = manifest.querySelectorAll('resource');
      expect([
        others.length,
        resource.getAttribute('href'),
        manifest.querySelector('item title').textContent,
      ]).to.deep.equal([0, 'index.html', 'Tides & <moons>']);
      expect(manifest.querySelector('schemaversion').textContent).to.include(version);
      const listed = [...resource.children].map((child) => decodeURIComponent(child.getAttribute('href')));
      expect([...listed, 'imsmanifest.xml']).to.have.members(Object.keys(entries));
      expect(listed.filter((name) => /^html\/|mermaid|builder/.test(name))).to.deep.equal([]);
    });

    it('plays in an LMS and reports, whatever its address asks for', async () => {
      const server = mockSite();
      await Promise.all(
        Object.entries(entries).map(([name, body]) => server.put(name, body, { type: TYPES[name.split('.').at(-1)] })),
      );
      const site = lms(version);
      const { player, leave } = await site.launch(`${server.url('index.html')}?teacher=on`);
      await until(
        () =>
          find(player, '#x math') &&
          find(player, '.idevice_node img').naturalWidth &&
          find(player, '.elpx-frame:not([aria-busy]) iframe'),
      );
      expect(getComputedStyle(find(player, '#x')).color).to.equal('rgb(1, 2, 3)');
      expect([await player.search('key'), player.diagnostics]).to.deep.equal([[], []]);
      await answer(player, 'quiz', true);
      await leave();
      expect([site.kept[score], site.errors, window.ranInHost]).to.deep.equal(['100', [], undefined]);
    });

    it('reopens, and becomes an ordinary package again', async () => {
      const reopened = await openPackage(file);
      expect(reopened.project.pages).to.deep.equal((await openPackage(SOURCE)).project.pages);
      const again = await openPackage(await exportPackage(reopened));
      expect(again.entries.filter(({ name }) => /imsmanifest|elpx\/player/.test(name))).to.deep.equal([]);
      expect((await validate(again)).filter(({ severity }) => severity === 'error')).to.deep.equal([]);
    });
  });
}

describe('describePackage', () => {
  it('gives the facts that a file browser shows', async () => {
    const { thumbnail, outline, ...facts } = await describePackage(SOURCE);
    expect(facts).to.deep.include({
      title: 'Tides & <moons>',
      author: 'Science',
      license: { name: 'creative commons: attribution 4.0', url: 'https://creativecommons.org/licenses/by/4.0/' },
    });
    expect(outline[1]).to.deep.equal({ id: 'p2', title: 'Two', parentId: 'p1', depth: 1 });
    expect([thumbnail.type, await bytesOf(thumbnail)]).to.deep.equal(['image/png', PNG]);
  });

  it('takes a thumbnail from the project when there is no file, and else gives none', async () => {
    const withStored = (pp_screenshot) => describePackage(elpx({ properties: { pp_screenshot }, pages: [{}] }));
    expect((await withStored(`data:image/png;base64,${btoa(String.fromCharCode(...PNG))}`)).thumbnail.size).to.equal(
      PNG.length,
    );
    expect((await withStored('data:text/html,x')).thumbnail).to.equal(undefined);
  });
});
