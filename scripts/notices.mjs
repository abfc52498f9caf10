import { readdirSync, readFileSync } from 'node:fs';

export const RULE = '\n\n--------\n\n';

/** The licence of every library whose code is in these modules. */
export function licences(moduleIds) {
  const folders = [...moduleIds].flatMap(
    (id) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/'))?.[0] ?? [],
  );
  const notices = [...new Set(folders)].map((folder) => {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name}\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8').trim() : license}`;
  });
  return [...new Set(notices)].sort().join(RULE);
}

/** The modules of every bundle built so far. */
export const bundled = new Set();

export function noteBundled() {
  return {
    name: 'note-bundled',
    renderChunk(_, { moduleIds }) {
      for (const id of moduleIds) if (!id.startsWith('\0')) bundled.add(id);
    },
  };
}

/** For the last build, when `bundled` is whole. */
export function thirdPartyNotices() {
  return {
    name: 'third-party-notices',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source: `${licences(bundled)}\n` });
    },
  };
}
