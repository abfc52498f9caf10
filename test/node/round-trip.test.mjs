import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { strFromU8, unzlibSync } from 'fflate';
import { applyEdit, createPackage, exportPackage, openPackage, validate } from '../../dist/core.js';
import { importSupport, samplePackages, samplePath, unzipped } from './support.mjs';

const { elpx, editPlans, runPlanOn, fc, PNG } = await importSupport(
  'support/fixtures',
  'support/edit-arbitraries',
  'publish/plans',
);
const skip = spawnSync('xmllint', ['--version']).error && 'xmllint is not installed';
const specification = samplePath('spec/content-xml.txt');
const declarationsIn = (text) => [
  ...new Set(text.match(/<!(ELEMENT|ATTLIST) [^>]+>/g).map((found) => found.replace(/\s+/g, ' '))),
];
const publishedDtd =
  specification &&
  declarationsIn(readFileSync(specification, 'utf8').split('DTD (bundled inside')[1].split('XSD (companion')[0]);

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

describe('exporting in Node', () => {
  it('writes a new course with the runtime and a drawn screenshot', { skip }, async () => {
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

  it('writes a DTD that declares what the published one does', { skip: !publishedDtd }, async () => {
    const { files } = await unzipped(await exportPackage(createPackage()));
    assert.deepEqual(declarationsIn(strFromU8(files['content.dtd'])).sort(), publishedDtd.toSorted());
  });

  it('passes the DTD after any sequence of edits', { skip }, async () => {
    const pages = [{ html: '<img src="{{context_path}}/a.png">' }, { parent: 'p1', html: 'a ]]> b\r' }, {}];
    const start = await openPackage(elpx({ generation: 3, pages }, { 'content/resources/a.png': PNG }));
    const property = fc.asyncProperty(editPlans, async (plan) => {
      assertPassesDtd((await unzipped(await exportPackage(runPlanOn(start, plan, applyEdit)))).folder);
    });
    await fc.assert(property, { seed: 7, numRuns: 15 });
  });

  const packages = [...samplePackages(/^(v[34]|third-party)-/), ...samplePackages(/\.xml$/, 'corpus/xml')];
  for (const { name, bytes } of packages)
    it(`changes nothing in ${name} but the page that was renamed`, { skip }, async () => {
      const source = await openPackage(bytes());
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
    });
});
