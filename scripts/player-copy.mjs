import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { bundled, licences, RULE } from './notices.mjs';

const FOLDER = 'libs/elpx/player/';
/** The worker names these parts, but only a builder asks for them. */
const FOR_EXPORTING = /elpx-worker-(export|students)\.js$/;

/** What a SCORM export carries: `embed.html` and all that it can load, read back from `dist/`. */
export function playerPacks() {
  const notices = `elpx-player\n\n${readFileSync('LICENSE', 'utf8')}${RULE}${licences(bundled)}`;
  const packs = { player: { [`${FOLDER}LICENSE.txt`]: notices }, 'player-diagrams': {} };
  const names = new Set(['embed.html']);
  for (const name of names) {
    const text = readFileSync(`dist/${name}`, 'utf8');
    packs[name === 'mermaid.js' ? 'player-diagrams' : 'player'][FOLDER + name] = text;
    for (const [, address] of text.matchAll(/["'`]([\w./-]+\.(?:js|html))["'`]/g)) {
      const found = posix.join(posix.dirname(name), address);
      if (!found.startsWith('..') && !FOR_EXPORTING.test(found) && existsSync(`dist/${found}`)) names.add(found);
    }
  }
  return packs;
}
