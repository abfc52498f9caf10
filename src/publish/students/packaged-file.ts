import { decodeText } from '../../format/decode-text.js';
import type { EditionFile } from '../../format/edition.js';
import { openPackage } from '../../format/open-package.js';
import { bytesOf, type PackageFiles } from '../../format/package-files.js';
import { mapAddresses } from '../../format/addresses.js';
import { Contents } from './contents.js';
import { mapEmbedded, mapLayers, type Visitor } from './layers.js';
import { studentProject } from './student-project.js';
import { hasMarkedTag, UnreadableContent, withoutCssComments, withoutWithheld } from './withheld-markup.js';

/** How much is unpacked in order to be searched: of one text, of all texts, and of all archives. */
const MOST_TEXT_BYTES = 16e6;
const MOST_BYTES = { texts: 64e6, archives: 200e6 };
const COURSE = /\.(elpx?|block|idevice)$|(^|\/)content(v3)?\.xml$/i;
const ARCHIVE = /\.(zip|epub|rar|7z|tar|t?gz)$/i;
/** A page of the site that was opened, whose menu and text are of the whole course. */
const RENDERED_PAGE = /^html\//i;

/** One of the author's files, as students may have it. */
export interface PackagedFile {
  /** Absent if students may not have the file. */
  readonly file?: EditionFile;
  /** What it names, before and after cleaning. */
  readonly before: Contents;
  readonly after: Contents;
  readonly runsScripts?: boolean;
  /** It may hold a copy of withheld content, and nothing here can tell. */
  readonly isUnchecked?: boolean;
}

interface Reader {
  readonly pattern: RegExp;
  readonly clean: (text: string) => string;
  readonly note: (text: string, contents: Contents) => void;
}

const CLEANING: Visitor = {
  text: (text) => (/<[a-z!]/i.test(text) ? withoutWithheld(text, 'fragment') : text),
  style: withoutCssComments,
};

function noteMarkup(html: string, contents: Contents): void {
  contents.texts.push(html);
  mapAddresses(html, (address) => void contents.addresses.add(address));
  mapEmbedded(html, contents);
}

const READERS: readonly Reader[] = [
  { pattern: /\.html?$/i, clean: (html) => mapEmbedded(withoutWithheld(html, 'page'), CLEANING), note: noteMarkup },
  { pattern: /\.(svg|xhtml?)$/i, clean: (xml) => withoutWithheld(xml, 'xml'), note: noteMarkup },
  { pattern: /\.css$/i, clean: withoutCssComments, note: (css, contents) => contents.style(css) },
  {
    pattern: /\.json$/i,
    clean: (json) => mapLayers(json, CLEANING),
    note: (json, found) => void mapLayers(json, found),
  },
  { pattern: /\.(m?js|xml|txt)$/i, clean: (code) => code, note: (code, contents) => contents.code(code) },
];

/** Whether an archive is a course with withheld content of its own; undefined if it does not open as one. */
async function withholds(file: EditionFile, files: PackageFiles): Promise<boolean | undefined> {
  try {
    const { project } = await openPackage(await files.read(file.name));
    return studentProject(project, () => undefined).withholds;
  } catch {
    return undefined;
  }
}

function rewritten(file: EditionFile, text: string, bytes: Uint8Array): EditionFile {
  // A byte order mark outranks whatever other encoding the file says it has.
  const isUtf8 = bytes.every((byte) => byte < 0x80) || /\.json$/i.test(file.name);
  const from = new Blob([isUtf8 ? text : `\ufeff${text.replace(/^(<\?xml[^>]*?)\sencoding=["'][\w-]*["']/, '$1')}`]);
  return { name: file.name, size: from.size, crc: -1, from };
}

/** What one export may still unpack. */
export class UnpackBudget {
  readonly #left = { ...MOST_BYTES };

  take(kind: keyof typeof MOST_BYTES, bytes: number): boolean {
    const isGranted = bytes <= this.#left[kind];
    if (isGranted) this.#left[kind] -= bytes;
    return isGranted;
  }
}

export async function readPackagedFile(
  file: EditionFile,
  files: PackageFiles,
  allowance: UnpackBudget,
): Promise<PackagedFile> {
  const { name } = file;
  const found = { before: new Contents(), after: new Contents() };
  if (RENDERED_PAGE.test(name) && /\.x?html?$/i.test(name)) return found;
  if (COURSE.test(name) || ARCHIVE.test(name)) {
    const verdict = allowance.take('archives', file.size) ? await withholds(file, files) : undefined;
    return (verdict ?? COURSE.test(name)) ? found : { ...found, file, isUnchecked: verdict === undefined };
  }
  const reader = READERS.find(({ pattern }) => pattern.test(name));
  if (!reader) return { ...found, file };
  if (file.size > MOST_TEXT_BYTES || !allowance.take('texts', file.size))
    return { ...found, file, isUnchecked: true, runsScripts: /html?$/i.test(name) };

  const bytes = await bytesOf(files, name).catch((error: { code?: string }) => {
    // A file that is merely out of reach must stop the export, as copying it would.
    if (error.code !== 'network') return undefined;
    throw error as Error;
  });
  if (!bytes) return found;
  const { text } = decodeText(bytes);
  try {
    reader.note(text, found.before);
    const kept = reader.clean(text);
    const after = kept === text ? found.before : found.after;
    if (kept !== text) reader.note(kept, after);
    return {
      ...found,
      after,
      file: kept === text ? file : rewritten(file, kept, bytes),
      runsScripts: /html?$/i.test(name) && /<script\b|\son\w+\s*=/i.test(kept),
      isUnchecked: after.isMarked || hasMarkedTag(kept),
    };
  } catch (error) {
    if (error instanceof UnreadableContent) return { ...found, after: new Contents() };
    throw error;
  }
}
