/**
 * Which files go into a students' copy. A file has one of three claims:
 *
 * - exact: an address in visible content, or in a page or stylesheet that is in, spells out its name;
 * - likely: an address spells it loosely, a script names it, or it lies beside a web page that runs scripts;
 * - shipped: it is code, a font or a picture of the theme or of eXeLearning's libraries.
 *
 * The last two give way if withheld content uses the file. A file with no claim stays out.
 */
import { normalizePath } from '../../archive/archive.js';
import { decodeText } from '../../format/decode-text.js';
import { type Report, warning } from '../../format/diagnostics.js';
import type { EditionFile } from '../../format/edition.js';
import { baseName } from '../../format/file-names.js';
import { isAuthorsFile, loosened } from '../../format/name-index.js';
import { percentDecoded } from '../../format/outline.js';
import { bytesOf, type PackageFiles } from '../../format/package-files.js';
import { candidateNames, classifyReference, hashIn } from '../../format/references.js';
import { folderOf } from '../file-names.js';
import { OWN_THEME_MARK } from '../layout.js';
import { Contents } from './contents.js';
import { UnpackBudget, type PackagedFile, readPackagedFile } from './packaged-file.js';

/** What an export writes anew from the project, or has no use for. */
const GENERATED =
  /^(index\.html|content\.(xml|dtd)|screenshot\.png|search_index\.js|ims(manifest|lrm)\.xml|libs\/elpx[/-].*)$/i;
const ASSET =
  /\.(m?js|mts|css|map|json|wasm|xap|png|apng|jpe?g|gif|svg|webp|avif|ico|cur|bmp|woff2?|ttf|otf|eot|mp3|og[gav]|wav|m4a|mp4|webm|vtt|swf)$/i;
const NOTICE = /(^|[/._-])(licen[cs]es?|copying|copyright|ofl)([._-][^/]*)?$/i;
const CODE = /\.(m?js|css)$/i;
const WEB_PAGE = /\.x?html?$/i;
const DOCUMENT = /\.(x?html?|pdf|docx?|od[tspg]|rtf|xlsx?|pptx?|pages|md|tex|epub|elpx?|zip|rar|7z|bak)$/i;
/** Folders that hold the files of a whole course, and so are no one web page's own. */
const SHARED_FOLDER = /^((content\/)?(resources\/)?|custom\/)$/;

interface Reference {
  readonly address: string;
  /** The packaged file in which it stands. */
  readonly base?: string;
}

type Fit = 'exact' | 'respelled' | 'guessed';

/** The folders that hold a file, the nearest first. */
function foldersAbove(name: string): string[] {
  return [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index + 1)).reverse();
}

/** Some generators put the resources at the root of the package. */
function respelled(name: string): string {
  return loosened(name).replace(/^(content\/)?resources\//, '');
}

/** `isOwn` says that the name was found with no namesake allowed. */
function fitOf({ address, base }: Reference, name: string, isOwn = false): Fit {
  const isRelative = base !== undefined && !/context_path|^asset:/i.test(address);
  // In a packaged file, a browser looks beside that file and nowhere else.
  const paths = [address.trim(), percentDecoded(address.trim().replace(/[?#][^]*/, ''))];
  const meant = isRelative ? paths.map((path) => normalizePath(folderOf(base) + path) ?? '') : candidateNames(address);
  if (meant.includes(name)) return 'exact';
  if (meant.some((candidate) => respelled(candidate) === respelled(name))) return 'respelled';
  return hashIn(address) && isOwn ? 'exact' : 'guessed';
}

function referencesIn(addresses: Iterable<string>, base?: string): Reference[] {
  return Array.from(addresses, (address) => ({ address, base }));
}

export class StudentFiles {
  readonly #kept = new Map<string, EditionFile>();
  /** What only withheld content uses. */
  readonly #withheld = new Set<string>();
  /** Files that visible content asks for and does not get, with the reason. */
  readonly #refused = new Map<string, 'guessed-file' | 'withheld-file'>();
  readonly #likely = new Set<string>();
  readonly #withheldReferences: Reference[] = [];
  readonly #allowance = new UnpackBudget();
  readonly #scriptedFolders = new Set<string>();

  constructor(
    readonly table: ReadonlyMap<string, EditionFile>,
    readonly files: PackageFiles,
    readonly exactFiles: PackageFiles,
    readonly report: Report,
    readonly pause: () => Promise<void>,
  ) {}

  /** `visible` is what students are shown, `whole` what the course held, and `types` those of the iDevices that stay. */
  async choose(visible: Contents, whole: Contents, types: ReadonlySet<string>): Promise<Map<string, EditionFile>> {
    this.#noteWithheld(whole, visible);
    await this.#admitNamed(referencesIn(visible.addresses), false);
    // A bare name in stored data is more likely a title than an address.
    await this.#noteMentions([...visible.mentions].filter((mention) => mention.includes('/')));
    await this.#admitLikely();
    await this.#admitNeighbours();
    await this.#admitShipped(types);
    this.#reportLeftOut();
    return new Map(
      [...this.table.keys()].flatMap((name) => (this.#kept.has(name) ? [[name, this.#kept.get(name)!]] : [])),
    );
  }

  async #resolve({ address, base }: Reference): Promise<string | undefined> {
    if (address.startsWith('#') || classifyReference(address).kind !== 'file') return undefined;
    await this.pause();
    const name = await this.files.resolve(address, base);
    return name && !GENERATED.test(name) ? name : undefined;
  }

  #noteWithheld(before: Contents, after: Contents, base?: string): void {
    const gone = [
      ...[...before.addresses].filter((address) => !after.addresses.has(address)),
      ...[...before.mentions].filter((mention) => !after.mentions.has(mention) && (base ?? mention).includes('/')),
    ];
    for (const reference of referencesIn(gone, base)) this.#withheldReferences.push(reference);
  }

  /** Follows what withheld content names, however loosely. */
  async #traceWithheld(): Promise<void> {
    for (let next = this.#withheldReferences.pop(); next; next = this.#withheldReferences.pop()) {
      const name = await this.#resolve(next);
      if (!name || this.#kept.has(name) || this.#withheld.has(name)) continue;
      this.#withheld.add(name);
      if (!WEB_PAGE.test(name) && !CODE.test(name) && !/\.svg$/i.test(name)) continue;
      const { before } = await this.#read(name);
      // A script's addresses count from its page, which is usually in the same folder or the one above.
      for (const base of [name, folderOf(name).slice(0, -1)].slice(0, CODE.test(name) ? 2 : 1))
        this.#noteWithheld(before, new Contents(), base);
    }
  }

  #read(name: string): Promise<PackagedFile> {
    return readPackagedFile(this.table.get(name)!, this.files, this.#allowance);
  }

  /** Lets in what these references name exactly, and what that names in turn. */
  async #admitNamed(references: Reference[], yieldsToWithheld: boolean): Promise<void> {
    for (const reference of references) {
      const name = await this.#resolve(reference);
      if (!name || this.#kept.has(name) || this.#refused.get(name) === 'withheld-file') continue;
      const fit = fitOf(reference, name, name === (await this.exactFiles.resolve(reference.address, reference.base)));
      if (fit === 'respelled') this.#likely.add(name);
      else if (fit === 'guessed' || (yieldsToWithheld && this.#withheld.has(name)))
        this.#refused.set(name, 'guessed-file');
      else for (const next of await this.#admit(name)) references.push(next);
    }
  }

  /** Lets one file in, cleaned, and returns its references. */
  async #admit(name: string): Promise<Reference[]> {
    const { file, before, after, runsScripts, isUnchecked } = await this.#read(name);
    this.#noteWithheld(before, after, name);
    if (!file) {
      this.#refused.set(name, 'withheld-file');
      return [];
    }
    this.#kept.set(name, file);
    if (isUnchecked) this.#reportUnchecked(name, 'could not be searched for teacher-only content');
    if (runsScripts && !SHARED_FOLDER.test(folderOf(name))) this.#scriptedFolders.add(folderOf(name));
    // A script's addresses count from the page that loads it.
    const pageFolders = /\.m?js$/i.test(name) ? foldersAbove(name).filter((at) => this.#scriptedFolders.has(at)) : [];
    if (isAuthorsFile(name)) for (const base of [name, ...pageFolders]) await this.#noteMentions(after.mentions, base);
    return referencesIn(after.addresses, name);
  }

  async #noteMentions(mentions: Iterable<string>, base?: string): Promise<void> {
    for (const reference of referencesIn(mentions, base)) {
      const name = await this.#resolve(reference);
      if (name && fitOf(reference, name) === 'exact') this.#likely.add(name);
    }
  }

  async #admitLikely(): Promise<void> {
    // The set grows as the files that are let in name others.
    for (const name of this.#likely) {
      await this.#traceWithheld();
      if (this.#kept.has(name) || this.#refused.get(name) === 'withheld-file') continue;
      if (this.#withheld.has(name)) {
        this.#refused.set(name, 'guessed-file');
        continue;
      }
      await this.#admitNamed(await this.#admit(name), true);
      if (this.#kept.has(name) && isAuthorsFile(name))
        this.#reportUnchecked(name, 'is named only by a script or by a misspelt address');
    }
    this.#likely.clear();
    await this.#traceWithheld();
  }

  /**
   * A web page's scripts may work out the names of what they load. They get the rest of their folder, apart from
   * documents, and from any folder in which a withheld or unlinked page may be the one that loads it.
   */
  async #admitNeighbours(): Promise<void> {
    const others = [...this.table.keys()].filter((name) => !this.#kept.has(name));
    const isOthersPage = (name: string): boolean =>
      WEB_PAGE.test(name) && (this.#withheld.has(name) || !this.#scriptedFolders.has(folderOf(name)));
    const foreign = new Set(others.filter(isOthersPage).map(folderOf));
    const isNeighbour = (name: string): boolean => {
      if (DOCUMENT.test(name) || this.#withheld.has(name) || this.#refused.has(name)) return false;
      const nearest = foldersAbove(name).find((folder) => foreign.has(folder) || this.#scriptedFolders.has(folder));
      return nearest !== undefined && !foreign.has(nearest);
    };
    for (const name of others.filter(isNeighbour)) {
      await this.#admit(name);
      if (this.#kept.has(name)) this.#reportUnchecked(name, 'only because a web page beside it may load it');
    }
  }

  async #admitShipped(types: ReadonlySet<string>): Promise<void> {
    const isShipped = (name: string): boolean => {
      const [top = '', second = ''] = name.split('/');
      const type = top === 'idevices' ? second : this.table.has(`${top}/${top}.js`) ? top : undefined;
      if (type === undefined ? isAuthorsFile(name) || top === 'html' : !types.has(type)) return false;
      if (GENERATED.test(name) || this.#refused.get(name) === 'withheld-file') return false;
      const isOwnFile = name === OWN_THEME_MARK || baseName(name) === 'config.xml' || baseName(name) === `${type}.html`;
      return isOwnFile || ASSET.test(name) || (NOTICE.test(name) && !DOCUMENT.test(name.replace(/\.md$/, '')));
    };
    const shipped = [...this.table.keys()].filter(isShipped);
    // A picture that withheld content borrowed from the theme is still the theme's, if its styles use it or it is an icon.
    const borrowed = shipped.filter(
      (name) => this.#withheld.has(name) && !CODE.test(name) && !name.startsWith('theme/icons/'),
    );
    const withheld = new Set(borrowed);
    for (const name of shipped)
      if (!withheld.has(name) && !this.#kept.has(name)) this.#kept.set(name, this.table.get(name)!);
    for (const name of shipped.filter(
      (sheet) => sheet.endsWith('.css') && (withheld.size || sheet.startsWith('theme/')),
    )) {
      const styles = new Contents();
      styles.style(decodeText(await bytesOf(this.files, name).catch(() => new Uint8Array())).text);
      await this.#admitNamed(referencesIn(styles.addresses, name), false);
    }
  }

  #reportUnchecked(entry: string, reason: string): void {
    this.report(warning('unchecked-file', `“${entry}” is included, but ${reason}.`, { entry }));
  }

  #reportLeftOut(): void {
    for (const entry of this.table.keys()) {
      if (this.#kept.has(entry)) continue;
      const refusal = this.#refused.get(entry);
      if (refusal === 'guessed-file')
        this.report(
          warning('guessed-file', `“${entry}” is left out, since no visible address names it exactly.`, { entry }),
        );
      else if (refusal)
        this.report(warning('withheld-file', `“${entry}” is left out, since it may hold withheld content.`, { entry }));
      else if (
        !this.#withheld.has(entry) &&
        !GENERATED.test(entry) &&
        !/^(html|idevices)\/|(^|\/)\.[^/]*$/.test(entry)
      ) {
        const message = `“${entry}” is not used, and is left out of the students’ copy.`;
        this.report({ code: 'unused-file', severity: 'info', message, location: { entry } });
      }
    }
  }
}
