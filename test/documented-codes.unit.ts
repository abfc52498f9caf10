import assert from 'node:assert/strict';
import ts from 'typescript';
import { diagnosticCodes, nodesIn, sources, stringsIn, textsIn } from './tooling/source-codes.mjs';

const docs = textsIn('docs', '.md').join('\n');
const undocumented = (codes) => [...new Set(codes)].filter((code) => !docs.includes(`\`${code}\``));

describe('the docs', () => {
  it('list every error code and reason', () => {
    const table = sources
      .flatMap(nodesIn)
      .find((node) => ts.isVariableDeclaration(node) && node.name.getText() === 'failures');
    const rows = nodesIn(table).filter(ts.isPropertyAssignment);
    assert.ok(rows.length > 20);
    assert.deepEqual(undocumented(rows.flatMap(({ name, initializer }) => [name.text, stringsIn(initializer)[0]])), []);
  });

  it('list every diagnostic code', () => {
    const codes = diagnosticCodes();
    for (const known of ['unsafe-name', 'page-cycle', 'unknown-class', 'damaged-entry', 'missing-library'])
      assert.ok(codes.includes(known), `The search missed ${known}.`);
    assert.deepEqual(undocumented(codes), []);
  });
});
