import type { Bytes } from '../../archive/archive.js';
import { warning } from '../../format/diagnostics.js';
import { bytesOf } from '../../format/package-files.js';
import { classifyReference } from '../../format/references.js';
import type { ContentEnvironment } from '../environment.js';
import { isNetworkFailure, nowOrLater } from '../retry.js';
import { absolute, CssResources } from './css-resources.js';
import { fontsIn, importsIn } from './declared.js';
import { Framework } from './framework.js';
import { underMediaQueries } from './media-queries.js';
import { parseCss, type Statement } from './parse.js';
import { scopeCss } from './scope.js';
import type { Token } from './tokens.js';

/** The cascade, weakest first: the order of an exported page, between our defaults and our corrections. */
const TIERS = [
  'defaults',
  'framework',
  'idevice',
  'library',
  'base',
  'theme',
  'widgets',
  'custom',
  'page',
  'corrections',
] as const;
export type Tier = (typeof TIERS)[number];

/** A package's stylesheet: a file, or text from `content.xml`. */
export type SheetSource = ({ readonly address: string } | { readonly text: string }) & { readonly media?: string };

interface Slot {
  readonly tier: Tier;
  sheet?: CSSStyleSheet;
}

interface Parsed {
  readonly statements: Statement[];
  readonly base: string;
  readonly media: readonly Token[][];
}

const MAX_IMPORTS = 64;
const PAGE_BASE = 'index.html';
const ownSheets = new Map<string, CSSStyleSheet>();

async function textOf(buffer: ArrayBuffer | Bytes): Promise<string> {
  const utf8 = new TextDecoder().decode(buffer);
  if (!utf8.includes('\ufffd')) return utf8;
  return (await import('../../format/decode-text.js')).decodeText(new Uint8Array(buffer)).text;
}

function makeSheet(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

/** One of our own stylesheets, parsed once for every root that uses it. */
export function ownSheet(css: string): CSSStyleSheet {
  if (!ownSheets.has(css)) ownSheets.set(css, makeSheet(css));
  return ownSheets.get(css)!;
}

/** The stylesheets of one content root. */
export class Styles {
  readonly resources: CssResources;
  readonly #slots = new Set<Slot>();
  readonly #files = new Map<string, Promise<boolean>>();
  #fitFramework?: () => void;

  constructor(
    readonly environment: ContentEnvironment,
    readonly root: ShadowRoot,
    holder: HTMLElement,
    readonly signal: AbortSignal,
  ) {
    this.resources = new CssResources(environment, holder, signal);
  }

  /** Adopts CSS that we wrote. Below `framework` the package's rules win over it; in `widgets`, it wins over the theme. */
  addOwn(css: string, tier: Tier): void {
    const sheet = ownSheet(css);
    if ([...this.#slots].some((slot) => slot.sheet === sheet)) return;
    this.#slots.add({ tier, sheet });
    this.#adopt();
  }

  /** Adopts a stylesheet of the package by its entry name, once. Resolves to whether it exists and has rules. */
  addFile(name: string, tier: Tier): Promise<boolean> {
    if (!this.#files.has(name))
      this.#files.set(
        name,
        this.add([[tier, { address: name }]]).then(([found]) => found!),
      );
    return this.#files.get(name)!;
  }

  /** Adopts the package's Bootstrap, of which `fit` brings in as much as the content needs. */
  addFramework(address: string): Promise<void> {
    return this.#loadNowOrLater(() => this.#adoptFramework(address), this.signal);
  }

  async #adoptFramework(address: string): Promise<void> {
    const found = await this.#read(address, PAGE_BASE, new Set(), 'framework');
    if (!found) return;
    const framework = new Framework(found.text);
    const sheet = new CSSStyleSheet();
    this.#slots.add({ tier: 'framework', sheet });
    this.#adopt();
    this.#fitFramework = () => {
      const css = framework.cssFor(this.root);
      if (css !== undefined) sheet.replaceSync(scopeCss(parseCss(css), this.resources.from(found.base)));
    };
  }

  /** Brings in the rules, images and fonts that the root's elements now need. */
  fit(): Promise<void> {
    this.#fitFramework?.();
    return this.resources.loadNeededBy(this.root);
  }

  /** Adopts sheets together, since one may use the fonts of another. They stay until `until` aborts. */
  async add(sources: readonly (readonly [Tier, SheetSource])[], until = this.signal): Promise<boolean[]> {
    const slots = sources.map(([tier]): Slot => ({ tier }));
    for (const slot of slots) this.#slots.add(slot);
    until.addEventListener('abort', () => {
      for (const slot of slots) this.#slots.delete(slot);
      this.#adopt();
    });
    await this.#loadNowOrLater(() => this.#fill(slots, sources), until);
    return slots.map(({ sheet }) => sheet !== undefined);
  }

  /** Sheets that come late find a page on screen, whose images and fonts they still have to ask for. */
  async #loadNowOrLater(load: () => Promise<void>, until: AbortSignal): Promise<void> {
    let isLate = false;
    await nowOrLater(async () => {
      await load();
      if (isLate) void this.fit();
    }, until);
    isLate = true;
  }

  async #fill(slots: Slot[], sources: readonly (readonly [Tier, SheetSource])[]): Promise<void> {
    const loaded = await Promise.all(
      sources.map(([tier, source]) =>
        this.#parse(source, PAGE_BASE, source.media ? [parseCss(source.media)[0]?.tokens ?? []] : [], new Set(), tier),
      ),
    );
    for (const { statements, base } of loaded.flat())
      for (const font of fontsIn(statements)) this.resources.declareFont(font, base);
    const texts = loaded.map((parts) =>
      parts
        .map(({ statements, base, media }) =>
          media.reduce((css, list) => underMediaQueries(list, css), scopeCss(statements, this.resources.from(base))),
        )
        .join(''),
    );
    slots.forEach((slot, at) => {
      slot.sheet = texts[at] ? makeSheet(texts[at]) : undefined;
    });
    this.#adopt();
  }

  /** Scopes the declarations of a `style` attribute. */
  inline(declarations: string): string {
    return scopeCss(parseCss(declarations), this.resources.from(PAGE_BASE), '');
  }

  #adopt(): void {
    const slots = [...this.#slots].sort((a, b) => TIERS.indexOf(a.tier) - TIERS.indexOf(b.tier));
    this.root.adoptedStyleSheets = slots.flatMap(({ sheet }) => sheet ?? []);
  }

  /** A sheet, preceded by those it imports. */
  async #parse(source: SheetSource, from: string, media: Token[][], seen: Set<string>, tier: Tier): Promise<Parsed[]> {
    const found =
      'text' in source
        ? { text: source.text, base: from }
        : await this.#read(absolute(source.address, from), from, seen, tier);
    if (!found) return [];
    const statements = parseCss(found.text);
    const imported = await Promise.all(
      importsIn(statements).map(({ address, media: own }) =>
        this.#parse({ address }, found.base, own.length ? [own, ...media] : media, seen, tier),
      ),
    );
    return [...imported.flat(), { statements, base: found.base, media }];
  }

  async #read(
    address: string,
    from: string,
    seen: Set<string>,
    tier: Tier,
  ): Promise<{ text: string; base: string } | undefined> {
    const { files, remote, report } = this.environment;
    const reference = classifyReference(address);
    try {
      if (reference.kind === 'remote' && !remote.allows(reference.url)) {
        remote.whenAllowed(reference.url, this.signal, () => void this.addFile(address, tier));
        return undefined;
      }
      const base =
        reference.kind === 'remote'
          ? reference.url.href
          : reference.kind === 'file' && (await files.resolve(address, from));
      if (!base || seen.has(base) || seen.add(base).size > MAX_IMPORTS) return undefined;
      const bytes =
        reference.kind === 'remote'
          ? (await fetch(base, { credentials: 'omit', signal: this.signal })).arrayBuffer()
          : bytesOf(files, base);
      return { text: await textOf(await bytes), base };
    } catch (error) {
      if (!this.signal.aborted)
        report(
          warning('unreadable-file', `The stylesheet “${address}” could not be read: ${(error as Error).message}`, {
            entry: address,
          }),
        );
      if (isNetworkFailure(error)) throw error;
      return undefined;
    }
  }
}
