import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { strFromU8, unzlibSync } from 'fflate';
import { before, describe, it } from 'mocha';
import { applyEdit, createPackage, exportPackage, openPackage, validate } from '../../dist/core.js';
import { runPlanOn } from '../publish/plans.js';
import { editPlans } from '../support/edit-arbitraries.js';
import { elpx, PNG } from '../support/fixtures.js';
import { findSample, itForEachSample, itWithSamples } from '../support/samples.js';
import { unzipped } from './support.mjs';

const SPECIFICATION = 'spec/content-xml.txt';
const specification = await (await findSample(SPECIFICATION)?.blob())?.text();
const declarationsIn = (text) => [
  ...new Set(text.match(/<!(ELEMENT|ATTLIST) [^>]+>/g).map((found) => found.replace(/\s+/g, ' '))),
];
const publishedDtd =
  specification && declarationsIn(specification.split('DTD (bundled inside')[1].split('XSD (companion')[0]);

/** Checks against the published DTD where it is at hand, and always against the one in the package. */
function assertPassesDtd(folder) {
  if (publishedDtd) writeFileSync(join(folder, 'published.dtd'), publishedDtd.join('\n'));
  const options = ['--noout', '--nonet', '--valid', ...(publishedDtd ? ['--dtdvalid', 'published.dtd'] : [])];
  const { status, stderr } = spawnSync('xmllint', [...options, 'content.xml'], { cwd: folder, encoding: 'utf8' });
  assert.equal(status, 0, stderr);
}

/** A project without the version, what the DTD forbids, and the spelling of links to pages. */
function comparable(project) {
  const json = JSON.stringify(project, (key, value) =>
    key === 'unknown' || value?.key === 'odeVersionId' ? undefined : value,
  );
  const plain = JSON.parse(
    json.replace(/(href=\\+")(exe-node:[^"#\\]+|(\.\.\/)?(html\/)?[^"#\\/:]+\.html)/g, '$1page'),
  );
  return { ...plain, resources: plain.resources.filter(Boolean) };
}

describe('the DTD in an export', () => {
  itWithSamples('declares what the published one does', [SPECIFICATION], async () => {
    const { files } = await unzipped(await exportPackage(createPackage()));
    assert.deepEqual(declarationsIn(strFromU8(files['content.dtd'])).sort(), publishedDtd.toSorted());
  });
});

describe('exporting in Node, checked by xmllint if it is installed', () => {
  before(function () {
    if (spawnSync('xmllint', ['--version']).error) this.skip();
  });

  it('writes a new course with the runtime and a drawn screenshot', async () => {
    const file = await exportPackage(createPackage({ title: 'Water cycle' }));
    const { folder, files } = await unzipped(file);
    assert.equal(file.name, 'water-cycle.elpx');
    assertPassesDtd(folder);
    assert.deepEqual(await validate(await openPackage(file)), []);
    assert.match(strFromU8(files['libs/elpx/runtime.LICENSE.txt']), /dompurify/);
    const png = Buffer.from(files['screenshot.png']);
    assert.deepEqual([png.readUInt32BE(16), png.readUInt32BE(20)], [1280, 720]);
    assert.equal(unzlibSync(png.subarray(png.indexOf('IDAT') + 4, -16)).length, 1281 * 720);
  });

  it('passes the DTD after any sequence of edits', async () => {
    const pages = [{ html: '<img src="{{context_path}}/a.png">' }, { parent: 'p1', html: 'a ]]> b\r' }, {}];
    const start = await openPackage(elpx({ generation: 3, pages }, { 'content/resources/a.png': PNG }));
    const property = fc.asyncProperty(editPlans, async (plan) => {
      assertPassesDtd((await unzipped(await exportPackage(runPlanOn(start, plan, applyEdit)))).folder);
    });
    await fc.assert(property, { seed: 7, numRuns: 15 });
  });

  itForEachSample(
    'changes nothing in %s but the page that was renamed',
    /^corpus\/(packages\/(v[34]|third-party)-|xml\/.*\.xml$)/,
    async (sample) => {
      const source = await openPackage(await sample.bytes());
      const renamed = applyEdit(source, {
        type: 'rename-page',
        pageId: source.project.pages.at(-1).id,
        title: 'New name',
      });
      const file = await exportPackage(renamed);
      const { folder, files } = await unzipped(file);
      assertPassesDtd(folder);

      const reopened = await openPackage(file);
      assert.deepEqual(comparable(reopened.project), comparable(renamed.project));
      assert.deepEqual(
        (await validate(reopened)).filter(({ severity }) => severity === 'error'),
        [],
      );
      assert.equal(
        Object.keys(files).filter((entry) => entry.startsWith('html/')).length,
        source.project.pages.length - 1,
      );
      const generated = /^(html\/|content\.xml|index\.html|search_index\.js|libs\/elpx-manifest\.js|ims\w+\.xml)/;
      for (const entry of source.entries.map(({ name }) => name).filter((entry) => !generated.test(entry)))
        assert.ok(Buffer.from(await (await source.read(entry)).arrayBuffer()).equals(files[entry]), entry);
    },
  );
});
