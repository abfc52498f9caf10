import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { after, before, describe, it } from 'mocha';
import { publint } from 'publint';

const manifest = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8'));

/** An app with the package installed in it. */
const app = mkdtempSync(join(tmpdir(), 'elpx-app-'));
const installed = join(app, 'node_modules', 'elpx-player');
const node = (...words) => execFileSync(process.execPath, words, { cwd: app, encoding: 'utf8' });

describe('the npm package', () => {
  before(() => {
    for (const name of ['package.json', 'dist']) cpSync(name, join(installed, name), { recursive: true });
    for (const name of ['lit', '@preact'])
      symlinkSync(resolve('node_modules', name), join(app, 'node_modules', name), 'junction');
  });
  after(() => rmSync(app, { recursive: true }));

  it('publint has nothing to say', async () => {
    const { messages } = await publint({ pkgDir: installed, pack: false, level: 'warning' });
    assert.deepEqual(messages, []);
  });

  it('every entry imports in Node, and core works there', () => {
    const script = `
    import 'elpx-player';
    import 'elpx-player/builder';
    import { openAsBlob } from 'node:fs';
    import { describePackage } from 'elpx-player/core';
    console.log((await describePackage(await openAsBlob(process.argv[1]))).title);`;
    assert.equal(
      node('--input-type=module', '-e', script, resolve('demo/sample.elpx')).trim(),
      'The Moon and its phases',
    );
  });

  it('a server can import every name that a browser can', async () => {
    const { metafile } = await build({
      entryPoints: ['dist/elpx-builder.js'],
      metafile: true,
      write: false,
      format: 'esm',
    });
    const [{ exports }] = Object.values(metafile.outputs);
    assert.deepEqual(Object.keys(await import('../../dist/server.js')), exports.toSorted());
  });

  it('types cover the tags, events and messages', () => {
    const source = `
    import 'elpx-player';
    import 'elpx-player/builder';
    import { openPackage } from 'elpx-player/core';
    import type { EmbedMessage } from 'elpx-player/embed';
    document.createElement('elpx-player').addEventListener('elpx-score', ({ detail }) => detail.total satisfies number);
    document.createElement('elpx-builder').apply({ type: 'rename-page', pageId: '', title: '' });
    (await openPackage('')).project.pages[0].title satisfies string;
    export const height = (message: EmbedMessage): number => (message.type === 'elpx-height' ? message.detail.height : 0);
    // @ts-expect-error -- not one of its values
    document.createElement('elpx-player').remote = 'maybe';`;
    writeFileSync(join(app, 'app.mts'), source);
    assert.equal(
      node(resolve('node_modules/typescript/bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'app.mts'),
      '',
    );
  });

  for (const {
    declarations: [element],
  } of manifest.modules) {
    it(`the docs name everything in the manifest of <${element.tagName}>`, () => {
      const docs = readFileSync(`docs/${element.tagName.replace('elpx-', '')}.md`, 'utf8');
      const { attributes, members, events, cssParts = [], cssProperties = [] } = element;
      const ownMembers = members.filter(({ name }) => !attributes.some(({ fieldName }) => fieldName === name));
      const names = [attributes, ownMembers, events, cssParts, cssProperties].flat().map(({ name }) => name);
      assert.ok(attributes.length && ownMembers.length && events.length);
      assert.deepEqual(
        names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(docs)),
        [],
      );
    });
  }

  it('the notices credit what is bundled', () => {
    const notices = readFileSync('dist/THIRD-PARTY-NOTICES.txt', 'utf8').split('\n');
    for (const name of ['lit-html', 'dompurify', 'fflate', 'temml', 'mermaid', '@fontsource/atkinson-hyperlegible'])
      assert.ok(notices.includes(name), name);
  });
});
