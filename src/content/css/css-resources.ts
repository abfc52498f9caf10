import { classifyReference } from '../../format/references.js';
import { parseUrl } from '../../parse-url.js';
import type { ContentEnvironment } from '../environment.js';
import { FileUrls } from '../file-urls.js';
import { nowOrLater } from '../retry.js';
import type { DeclaredFont } from './declared.js';
import { quoted } from './print.js';
import type { CssFiles } from './scope.js';

interface Resource {
  readonly selectors: Set<string>;
  readonly load: () => Promise<void>;
}

/** States and pseudo-elements cannot be queried, so the element that might have them is looked for. */
const UNQUERYABLE =
  /:not\(:[\w-]+\)|::[\w-]+(\([^)]*\))?|:(before|after|first-l\w+|hover|active|focus[\w-]*|visited|checked|target)\b/g;

let instances = 0;

/** An address in a stylesheet that was itself fetched from outside is relative to that. */
export function absolute(address: string, base: string): string {
  return /^https?:/i.test(base) ? (parseUrl(address, base)?.href ?? '') : address;
}

/** The images and fonts that stylesheets name. Themes name dozens, so each is read only once an element needs it. */
export class CssResources {
  readonly #fontPrefix = `elpx-${Math.random().toString(36).slice(2, 6)}${++instances}`;
  readonly #waiting = new Map<string, Resource>();
  readonly #imageNumbers = new Map<string, number>();
  readonly #families = new Set<string>();
  readonly #faces = new Map<string, (() => Promise<void>)[]>();
  readonly #declared = new Set<string>();
  readonly #urls: FileUrls;

  /** `holder` is an ancestor of the content, on which the image properties are set. */
  constructor(
    readonly environment: ContentEnvironment,
    readonly holder: HTMLElement,
    readonly signal: AbortSignal,
  ) {
    this.#urls = new FileUrls(environment.files, signal);
  }

  declareFont(font: DeclaredFont, base: string): void {
    const identity = JSON.stringify([font, base]);
    if (this.#declared.has(identity)) return;
    this.#declared.add(identity);
    const family = font.family.toLowerCase();
    this.#families.add(family);
    this.#faces.set(family, [...(this.#faces.get(family) ?? []), () => this.#addFace(font, base)]);
  }

  /** The files as seen from the stylesheet or page at `base`. */
  from(base: string): CssFiles {
    return {
      image: (address, selector) => {
        const key = `${base}\n${address}`;
        const isNew = !this.#imageNumbers.has(key);
        if (isNew) this.#imageNumbers.set(key, this.#imageNumbers.size);
        const property = `--elpx-image-${this.#imageNumbers.get(key)}`;
        if (isNew)
          this.#waiting.set(property, { selectors: new Set(), load: () => this.#setImage(property, address, base) });
        this.#waiting.get(property)?.selectors.add(selector);
        return property;
      },
      mayNameFont: (css) =>
        [...this.#families].some((family) => new RegExp(`[\\s:,]${/^\w*/.exec(family)![0]}(?!\\w)`, 'i').test(css)),
      font: (name, selector) => {
        const family = name.toLowerCase();
        if (!this.#families.has(family)) return undefined;
        const load = async (): Promise<void> =>
          void (await Promise.all(
            this.#faces
              .get(family)!
              .splice(0)
              .map((add) => add()),
          ));
        if (!this.#waiting.has(family)) this.#waiting.set(family, { selectors: new Set(), load });
        this.#waiting.get(family)!.selectors.add(selector);
        return this.#privateName(family);
      },
    };
  }

  async loadNeededBy(root: ParentNode): Promise<void> {
    const isUsed = (selector: string): boolean => {
      try {
        return !selector || root.querySelector(selector.replace(UNQUERYABLE, ':where(*)')) !== null;
      } catch {
        return true;
      }
    };
    const needed = [...this.#waiting].filter(([, { selectors }]) => [...selectors].some(isUsed));
    for (const [key] of needed) this.#waiting.delete(key);
    // A missing ornament is the theme's own fault, and spoils nothing else.
    await Promise.allSettled(needed.map(([, { load }]) => load()));
  }

  #privateName(family: string): string {
    return `${this.#fontPrefix}-${family.toLowerCase().replace(/[^a-z\d]/g, (other) => (other === ' ' ? '-' : `_${other.charCodeAt(0)}`))}`;
  }

  /** Calls `use` with a URL for the address, at once or when its host is allowed. False when there is no such file. */
  async #withUrl(address: string, base: string, use: (url: string) => void): Promise<boolean> {
    const { files, remote } = this.environment;
    const reference = classifyReference(absolute(address, base));
    if (reference.kind === 'remote') remote.whenAllowed(reference.url, this.signal, () => use(reference.url.href));
    else if (reference.kind === 'inline') use(address);
    else {
      const name = reference.kind === 'file' && (await files.resolve(address, base));
      if (!name) return false;
      use(await this.#urls.of(name));
    }
    return true;
  }

  async #setImage(property: string, address: string, base: string): Promise<void> {
    const use = (url: string): void => this.holder.style.setProperty(property, `url(${quoted(url)})`);
    await nowOrLater(() => this.#withUrl(address, base, use), this.signal);
  }

  async #addFace({ family, sources, descriptors }: DeclaredFont, base: string): Promise<void> {
    const add = (url: string): void => {
      const face = new FontFace(this.#privateName(family), `url(${quoted(url)})`, { ...descriptors, display: 'swap' });
      face.loaded.catch(() => undefined);
      document.fonts.add(face);
      this.signal.addEventListener('abort', () => document.fonts.delete(face));
    };
    await nowOrLater(async () => {
      for (const source of sources) if (await this.#withUrl(source, base, add)) return;
    }, this.signal);
  }
}
