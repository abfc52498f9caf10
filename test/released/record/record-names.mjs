import { readFileSync, writeFileSync } from 'node:fs';
import { ElpxError } from 'elpx-player/core';
import { diagnosticCodes } from '../../tooling/source-codes.mjs';
import { OBSERVERS } from '../names-in-node.mjs';
import { lessonFile } from '../lesson-file.mjs';

const folder = `test/released/${JSON.parse(readFileSync('package.json', 'utf8')).version}`;
const names = {};
for (const [subject, observe] of Object.entries(OBSERVERS))
  names[subject] = [...new Set(await observe(lessonFile(folder)))].sort();

const matching = (pattern) => names.types.flatMap((name) => pattern.exec(name)?.[1] ?? []);
names.edits = matching(/^Edit\((.*)\)\.type$/);
names.errors = Object.fromEntries(
  matching(/^ElpxError\.reason = (.*)/).map((reason) => [reason, new ElpxError(reason).code]),
);
names.diagnostics = [...new Set(diagnosticCodes())].sort();

writeFileSync(`${folder}/names-in-node.json`, JSON.stringify(names));
