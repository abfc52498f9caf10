import { normalizePath } from '../archive/archive.js';
import { mapCssAddresses } from '../format/addresses.js';
import { type Report, warning } from '../format/diagnostics.js';
import { editionFiles } from '../format/edition-files.js';
import type { Edition, EditionFile } from '../format/edition.js';
import { percentDecoded } from '../format/outline.js';
import { classifyReference } from '../format/references.js';
import { slugsOf } from '../format/slugs.js';
import { filesUsedBy } from '../idevices/addresses.js';
import { canonicalType } from '../idevices/catalogue.js';
import { PAGE_SCRIPTS } from '../idevices/scripts.js';
import { folderOf } from './file-names.js';
import { BASE_CSS, ENTRY_INDEX, MANIFEST, OWN_THEME_MARK } from './layout.js';
import { textOrEmpty, type ExportSource } from './source.js';

const CONVENTIONAL = [
  ...['content.dtd', 'screenshot.png', 'index.html', BASE_CSS, OWN_THEME_MARK, ...PAGE_SCRIPTS],
  ...['config.xml', 'style.css', 'style.js', 'screenshot.png'].map((name) => `theme/${name}`),
];
const PICTURE_IN_SCRIPT = /(?<![\w-])[\w-]+\.(?:png|gif|svg|jpe?g|webp|mp3)\b/g;
const AT_ONCE = 6;

async function listedNames(source: ExportSource): Promise<string[] | undefined> {
  for (const index of [ENTRY_INDEX, MANIFEST]) {
    const text = (await source.archive.has(index)) ? await textOrEmpty(source, index) : '';
    try {
      const { files } = JSON.parse(text.slice(text.search(/\{\s*"/), text.lastIndexOf('}') + 1)) as {
        files: unknown[];
      };
      return files.filter((name): name is string => typeof name === 'string' && !name.endsWith('/'));
    } catch {
      // No list here.
    }
  }
  return undefined;
}

/** The files that a page, a stylesheet or an iDevice's script names. */
function namedIn(name: string, text: string): string[] {
  const addresses: string[] = [];
  if (name.endsWith('.css')) mapCssAddresses(text, (address) => void addresses.push(address));
  else if (name.endsWith('.js')) addresses.push(...(text.match(PICTURE_IN_SCRIPT) ?? []));
  else
    for (const [, address] of text.matchAll(/<(?:script|link|img)\b[^<>]*?\b(?:src|href)="([^"]+)"/g))
      addresses.push(address!);
  const folder = folderOf(name);
  return addresses
    .filter((address) => classifyReference(address).kind === 'file')
    .map((address) => folder + percentDecoded(address.replace(/[?#].*/s, '')));
}

function guessedNames({ pages }: ExportSource['project']): string[] {
  const blocks = pages.flatMap((page) => page.blocks);
  const types = blocks.flatMap(({ idevices }) => idevices.map(({ type }) => canonicalType(type)));
  return [
    ...CONVENTIONAL,
    ...[...slugsOf(pages).values()].slice(1).map((slug) => `html/${slug}.html`),
    ...types.flatMap((type) => ['js', 'css', 'html'].map((ending) => `idevices/${type}/${type}.${ending}`)),
    ...blocks.flatMap(({ icon }) => (icon ? ['png', 'svg'].map((ending) => `theme/icons/${icon}.${ending}`) : [])),
  ];
}

/** A served folder cannot be listed. This adds to an edition what its index names or, failing that, what can be traced. */
export async function withServedFiles(
  edition: Edition,
  source: ExportSource,
  report: Report,
  pause: () => Promise<void>,
): Promise<Edition> {
  const listed = await listedNames(source);
  const pending = [
    ...(listed ?? guessedNames(source.project)),
    ...(await filesUsedBy(edition.project, editionFiles(edition, source))),
  ];
  const promised = new Set(listed);
  const seen = new Set<string>();
  const found = new Map<string, EditionFile>();
  const visit = async (wanted: string): Promise<void> => {
    const name = normalizePath(wanted);
    if (!name || seen.has(name) || edition.files.has(name)) return;
    seen.add(name);
    if (!(await source.archive.has(name))) {
      if (promised.has(wanted)) report(warning('missing-file', `The server does not have “${name}”.`, { entry: name }));
      return;
    }
    // The size is unknown until it is downloaded; all that matters before then is that it is not empty.
    found.set(name, { name, size: 1, crc: -1, from: name });
    if (!listed && /\.css$|^(index|html\/.*)\.html$|^(idevices|theme)\/.*\.js$/.test(name))
      pending.push(...namedIn(name, await textOrEmpty(source, name)));
  };
  while (pending.length) {
    await Promise.all(pending.splice(0, AT_ONCE).map(visit));
    await pause();
  }
  if (!listed) {
    const message = 'The server cannot list this folder, so files that no page, style or iDevice names are left out.';
    report(warning('unlisted-folder', message));
  }
  return { ...edition, files: new Map([...found, ...edition.files]) };
}
