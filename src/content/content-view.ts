import { warning } from '../format/diagnostics.js';
import type { Page } from '../format/model.js';
import { Styles } from './css/styles.js';
import { h, replaceContent, reveal } from './dom.js';
import type { ContentEnvironment, Scope } from './environment.js';
import { FileUrls } from './file-urls.js';
import { findAnchor } from './links.js';
import { PageAllowance } from './page-allowance.js';
import { renderPage } from './render-page.js';
import { loadTheme, type Theme } from './theme.js';

/** How long a page that is already visible waits for its pictures before it counts as shown. */
const SETTLE_MS = 2500;
const COLUMN = 'display:flex;flex-direction:column;flex:1 0 auto;min-width:0';

export interface ShowOptions {
  readonly printing?: boolean;
  /** Called at the moment the new page replaces the old. */
  readonly onSwap?: (scopeOf: (page: Page) => Scope) => void;
}

/** A root in which the pages of one package are shown, one after another. */
export class ContentView {
  /** The containment sits here, on an element that package CSS cannot select. */
  readonly element = h('div');
  readonly root: ShadowRoot;
  readonly theme: Promise<Theme>;
  readonly styles: Styles;
  readonly #overlay: ShadowRoot;
  readonly #allowance: PageAllowance;
  readonly #life = new AbortController();
  /** Widgets change classes and add elements, which may bring more of the theme's rules and images into use. */
  readonly #changes = new MutationObserver(() => void this.styles.fit());
  #shown?: AbortController;
  #coming?: AbortController;

  constructor(readonly environment: ContentEnvironment) {
    const host = h('div');
    const overlayHost = h('div');
    this.element.style.cssText = `all:initial;visibility:inherit;${COLUMN};container:elpx/inline-size;contain:layout paint style;isolation:isolate`;
    host.style.cssText = COLUMN;
    this.element.append(host, overlayHost);
    this.root = host.attachShadow({ mode: 'open' });
    this.#overlay = overlayHost.attachShadow({ mode: 'open' });
    this.#allowance = new PageAllowance(environment.files);
    const limited = { ...environment, files: this.#allowance.files };
    this.styles = new Styles(limited, this.root, this.element, this.#life.signal);
    this.theme = loadTheme(limited, this.styles);
    this.theme.catch(() => undefined);
    this.#changes.observe(this.root, { subtree: true, childList: true, attributeFilter: ['class'] });
  }

  /** Replaces what is shown. Resolves to false when a later call overtook this one. */
  async show(pages: readonly Page[], { printing = false, onSwap }: ShowOptions = {}): Promise<boolean> {
    this.#coming?.abort();
    const controller = new AbortController();
    this.#coming = controller;
    const { signal } = controller;
    const pending: Promise<unknown>[] = [];
    const theme = await this.theme;
    const { files } = this.#allowance;
    const urls = new FileUrls(files, signal);
    const scopeOf = (page: Page): Scope => {
      const location = { pageId: page.id };
      const fail = ({ message }: Error): void => {
        if (!signal.aborted) this.environment.report(warning('unreadable-file', message, location));
      };
      const { styles } = this;
      const settle = (work: Promise<unknown>): void => void pending.push(work.catch(fail));
      return {
        ...this.environment,
        files,
        page,
        location,
        signal,
        urls,
        styles,
        settle,
        printing,
        themed: theme.fromPackage,
        overlay: this.#overlay,
      };
    };
    if (signal.aborted) return false;
    this.#allowance.startPage();
    const rendered = await Promise.all(pages.map((page) => renderPage(scopeOf(page), theme)));
    if (signal.aborted) return false;

    this.#shown?.abort();
    this.#shown = controller;
    this.#coming = undefined;
    replaceContent(this.root, ...rendered);
    this.#changes.takeRecords();
    pending.push(this.styles.fit());
    requestAnimationFrame(() => this.#comeToRest());
    onSwap?.(scopeOf);
    await settled(pending, signal, printing ? 10 * SETTLE_MS : SETTLE_MS);
    return !signal.aborted;
  }

  /** Stops a page that is on its way, leaving the one that is shown. */
  cancel(): void {
    this.#coming?.abort();
  }

  get heading(): HTMLElement | null {
    return this.root.querySelector('.page-title');
  }

  /** Opens whatever hides an anchor, and returns it. */
  revealAnchor(anchor: string): Element | null {
    const element = findAnchor(this.root, anchor);
    if (element) reveal(element);
    return element;
  }

  dispose(): void {
    this.#coming?.abort();
    this.#shown?.abort();
    this.#life.abort();
    this.#changes.disconnect();
    this.root.replaceChildren();
    this.element.remove();
  }

  /** Firefox styles a new page before it knows the width, and a theme's transitions would slide it into place. */
  #comeToRest(): void {
    this.element.getBoundingClientRect();
    for (const animation of this.root.getAnimations()) if (animation instanceof CSSTransition) animation.finish();
  }
}

/** Waits for all the work, which may add more, but no longer than `limit`. */
async function settled(pending: Promise<unknown>[], signal: AbortSignal, limit: number): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const cutShort = new Promise((resolve) => {
    timer = setTimeout(resolve, limit);
    signal.addEventListener('abort', resolve);
  });
  const drain = async (): Promise<void> => {
    while (pending.length) await Promise.all(pending.splice(0));
  };
  await Promise.race([drain(), cutShort]);
  clearTimeout(timer);
}
