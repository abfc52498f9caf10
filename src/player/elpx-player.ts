import { SignalWatcher } from '@lit-labs/preact-signals';
import { LitElement, type PropertyDeclarations, type TemplateResult, unsafeCSS } from 'lit';
import type { Diagnostic } from '../format/diagnostics.js';
import type { Limits } from '../format/limits.js';
import type { Project } from '../format/model.js';
import type { PackageSource } from '../format/open-package.js';
import type { PageSummary } from '../format/outline.js';
import type { SearchResult } from '../idevices/search.js';
import { Driver } from './driver.js';
import { type Choice, CHOICES, givenPassScore, optionsOf } from './options.js';
import type { PlayerState } from './state.js';
import { Store } from './store.js';
import shellCss from './views/shell.css';
import { Shell } from './views/shell.js';
import type { XapiOptions } from './xapi.js';

const Base: typeof LitElement = SignalWatcher(LitElement);

/**
 * Plays an eXeLearning package.
 *
 * @tagname elpx-player
 *
 * @attr {string} src - The address of a package, or of a `content.xml` with its files beside it.
 * @attr {string} page - The page shown, as an id or slug; a block or iDevice id scrolls to it. Reflected.
 * @attr controls
 * @attr teacher
 * @attr theme
 * @attr scripts
 * @attr remote
 * @attr loading
 * @attr download
 * @attr history
 * @attr resume
 * @attr strict
 * @attr {number} pass-score - The score that passes, from 0 to 100, in place of the author's mark.
 * @attr storage-key
 * @attr crossorigin
 * @attr {string} lang - The language of the interface. By default, the package's.
 *
 * @slot toolbar - The host's own buttons, at the end of the toolbar.
 * @slot notice - The host's own message, above everything else.
 *
 * @fires elpx-progress - Bytes of the package have arrived.
 * @fires elpx-load - The first page is on screen, or the course's address was renewed.
 * @fires elpx-error - The package could not be opened, or the server stopped accepting its address.
 * @fires elpx-navigate - Another page is on screen.
 * @fires elpx-link - The reader follows an outside link. Cancelable.
 * @fires elpx-state - `state` has changed.
 * @fires elpx-answer - Questions of a native activity were marked.
 * @fires elpx-score - An activity was marked.
 * @fires elpx-complete - Every graded activity is answered or, where there is none, every page is visited. Again if the verdict changes.
 * @fires elpx-xapi - The same story, as an xAPI statement.
 *
 * @csspart base - The frame around everything.
 * @csspart toolbar - The bar at the top.
 * @csspart title - The course's title in the toolbar.
 * @csspart button - Every button of the interface.
 * @csspart menu - The list of pages.
 * @csspart menu-item - A page in the list; the current one is also `current`.
 * @csspart panel - The search, reading, options and about panels.
 * @csspart content - The scrolling pane that holds the page.
 * @csspart pager - The bar with Previous and Next.
 * @csspart progress - The bar shown while loading.
 * @csspart poster - What `loading="click"` shows first.
 * @csspart error - The message shown when a package cannot be opened, or its address is refused.
 *
 * @cssprop --elpx-player-accent - Buttons, the current page and, in the plain theme, links.
 * @cssprop --elpx-player-on-accent - Text on the accent colour.
 * @cssprop --elpx-player-background - The toolbar, pager and panels.
 * @cssprop --elpx-player-menu-background - The list of pages.
 * @cssprop --elpx-player-color - Text of the interface.
 * @cssprop --elpx-player-border-color - Lines.
 * @cssprop --elpx-player-font - The font of the interface and of the plain theme.
 * @cssprop --elpx-player-radius - The rounding of the frame.
 * @cssprop --elpx-player-menu-width - The width of the list of pages.
 * @cssprop --elpx-player-sticky-top - Where the toolbar stops when the host page scrolls, for hosts with a fixed header.
 */
export class ElpxPlayer extends Base {
  static override styles = unsafeCSS(shellCss);

  static override properties: PropertyDeclarations = {
    ...Object.fromEntries(Object.keys(CHOICES).map((name) => [name, { reflect: true, useDefault: true }])),
    history: { type: Boolean, reflect: true },
    resume: { type: Boolean, reflect: true },
    strict: { type: Boolean, reflect: true },
    storageKey: { attribute: 'storage-key', reflect: true },
    crossOrigin: { attribute: 'crossorigin', reflect: true },
    limits: { attribute: false },
    xapi: { attribute: false },
    // Listed so that values set before the element was defined are picked up.
    src: { attribute: false, noAccessor: true },
    page: { attribute: false, noAccessor: true },
    passScore: { attribute: false, noAccessor: true },
    state: { attribute: false, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'src', 'page', 'pass-score', 'lang'];
  }

  /** Menu and toolbar, previous and next only, or content only. */
  declare controls: Choice<'controls'>;
  /** Whether teacher-only content is left out, offered by a switch, or shown. */
  declare teacher: Choice<'teacher'>;
  /** The package's own look, or ours. */
  declare theme: Choice<'theme'>;
  /** Whether a package's own scripts may run in the sandbox. */
  declare scripts: Choice<'scripts'>;
  /** Whether content from other sites loads after a click, at once, or never. */
  declare remote: Choice<'remote'>;
  /** When `src` opens: at once, when scrolled near, or after a click on its poster. */
  declare loading: Choice<'loading'>;
  /** `off` removes the links that hand out the source file. */
  declare download: Choice<'download'>;
  /** Keeps the page in the URL's hash. */
  declare history: boolean;
  /** Keeps `state` in `localStorage`. */
  declare resume: boolean;
  /** Refuses a package that breaks the format's published rules, from the next load. */
  declare strict: boolean;
  /** Keeps readers who share a browser apart under `resume`. */
  declare storageKey: string | null;
  /** `use-credentials` sends cookies to another origin. */
  declare crossOrigin: string | null;
  /** Overrides the limits on a package's size, from the next load. */
  declare limits: Partial<Limits> | undefined;
  /** Who and what the `elpx-xapi` statements are about. */
  declare xapi: XapiOptions | undefined;

  readonly #store: Store;
  readonly #driver: Driver;
  readonly #shell: Shell;

  constructor() {
    super();
    for (const [name, [byDefault]] of Object.entries(CHOICES)) Object.assign(this, { [name]: byDefault });
    Object.assign(this, {
      history: false,
      resume: false,
      strict: false,
      storageKey: null,
      crossOrigin: null,
    });
    this.#store = new Store(optionsOf(this));
    this.#driver = new Driver(this, this.#store);
    this.#shell = new Shell(this, this.#store, this.#driver.loader);
  }

  /** The address of a package, or of a `content.xml` with its files beside it. */
  get src(): string {
    return this.getAttribute('src') ?? '';
  }

  set src(address: string | null | undefined) {
    if (address) this.setAttribute('src', address);
    else this.removeAttribute('src');
  }

  /** The id of the page shown. Takes whatever `goTo` takes. */
  get page(): string {
    return this.getAttribute('page') ?? '';
  }

  set page(target: string | null | undefined) {
    if (target) this.setAttribute('page', target);
    else this.removeAttribute('page');
  }

  /** The score that passes, in place of the author's mark. It reads 50 while none is given. */
  get passScore(): number {
    return givenPassScore(this) ?? 50;
  }

  set passScore(mark: number | null | undefined) {
    if (mark === null || mark === undefined) this.removeAttribute('pass-score');
    else this.setAttribute('pass-score', String(mark));
  }

  /** The visible pages, in reading order. */
  get pages(): readonly PageSummary[] {
    return this.#store.course.peek()?.pages ?? [];
  }

  /** The whole model, hidden pages and unsanitized HTML included. */
  get project(): Project | null {
    return this.#store.course.peek()?.project ?? null;
  }

  /** What was repaired, skipped or found missing so far. */
  get diagnostics(): readonly Diagnostic[] {
    return this.#store.diagnostics.peek();
  }

  /** The reader's page, visited pages, scores and answers, as JSON. Set it to restore them, or to null to start over. */
  get state(): PlayerState | null {
    return this.#store.course.peek()?.progress.state.peek() ?? null;
  }

  set state(state: PlayerState | null) {
    this.#driver.restore(JSON.parse(JSON.stringify(state ?? {})));
  }

  /** Opens a package. Resolves when its first page is on screen; a newer load aborts an older one. */
  load(source: PackageSource): Promise<void> {
    return this.#driver.load(source);
  }

  /** Shows a page, block or iDevice, by id or slug, with an optional `#anchor`. Resolves to false if there is none. */
  goTo(target: string): Promise<boolean> {
    return this.#driver.move((course) => course.find(target));
  }

  /** Shows the next page. Resolves to false on the last one. */
  next(): Promise<boolean> {
    return this.#driver.move((course) => course.neighbour(1));
  }

  /** Shows the previous page. Resolves to false on the first one. */
  previous(): Promise<boolean> {
    return this.#driver.move((course) => course.neighbour(-1));
  }

  /** The pages that hold every word of the query, ignoring case and accents. */
  async search(query: string): Promise<SearchResult[]> {
    return (await this.#driver.readyCourse())?.search(query) ?? [];
  }

  /** Opens the browser's print dialog for the current page or the whole course. */
  async print(scope: 'page' | 'all' = 'page'): Promise<void> {
    const course = await this.#driver.readyCourse();
    if (course) await (await import('./print.js')).printCourse(course, scope);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'src') this.#driver.srcWasSet(value !== old);
    else if (name === 'page') this.#driver.pageWasSet();
    this.requestUpdate();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#driver.connect();
    this.#shell.restoreScroll();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Moving the element disconnects it for an instant, and must cost nothing.
    queueMicrotask(() => this.isConnected || this.#driver.release());
  }

  /** @internal */
  protected override willUpdate(): void {
    this.#driver.applyChanges();
  }

  /** @internal */
  protected override render(): TemplateResult {
    return this.#shell.render();
  }
}
