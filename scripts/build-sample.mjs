import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';

const SOURCE = 'demo/sample';

const files = readdirSync(SOURCE, { recursive: true })
  .filter((name) => statSync(join(SOURCE, name)).isFile())
  .map((name) => [name.replaceAll('\\', '/'), readFileSync(join(SOURCE, name))]);
writeFileSync('demo/sample.elpx', zipSync(Object.fromEntries(files)));
