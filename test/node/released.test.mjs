import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { ElpxError } from 'elpx-player/core';
import { describe, it } from 'mocha';
import { knowsEdit, OBSERVERS, quotedWords } from '../released/names-in-node.mjs';
import { lessonFile } from '../released/lesson-file.mjs';

const FOLDER = 'test/released/0.1.0';
const released = JSON.parse(readFileSync(`${FOLDER}/names-in-node.json`, 'utf8'));

function assertKept(names, observed) {
  assert.ok(names.length);
  assert.deepEqual(
    names.filter((name) => !observed.includes(name)),
    [],
  );
}

describe('the release’s public names', () => {
  for (const [subject, observe] of Object.entries(OBSERVERS))
    it(`are still in the ${subject}`, async () => assertKept(released[subject], await observe(lessonFile(FOLDER))));

  it('of edits can still be applied', async () => {
    for (const type of released.edits) assert.ok(await knowsEdit(type), type);
    assert.equal(await knowsEdit('no-such-edit'), false);
  });

  it('of errors keep their codes', () => {
    for (const [reason, code] of Object.entries(released.errors))
      assert.equal(new ElpxError(reason).code, code, reason);
  });

  it('of diagnostics are still in the built scripts', () => assertKept(released.diagnostics, quotedWords()));
});
