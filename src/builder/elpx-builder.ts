import { SignalWatcher } from '@lit-labs/preact-signals';
import { LitElement, type PropertyDeclarations, type PropertyValues, type TemplateResult, unsafeCSS } from 'lit';
import type { Edit } from '../edits/edit.js';
import type { Limits } from '../format/limits.js';
import type { Project } from '../format/model.js';
import type { PackageSource } from '../format/open-package.js';
import dialogsCss from './dialogs/dialogs.css';
import type { ExportOptions } from './events.js';
import { exportSession } from './exporting.js';
import { Opener } from './opener.js';
import outlineCss from './outline/outline.css';
import inspectorCss from './panels/inspector.css';
import panelsCss from './panels/panels.css';
import type { Session } from './session.js';
import { Store } from './store.js';
import { watchHostPage } from './surroundings.js';
import controlsCss from './views/controls.css';
import fieldsCss from './views/fields.css';
import { keepingFocus } from './views/focus.js';
import shellCss from './views/shell.css';
import { Shell } from './views/shell.js';

const Base: typeof LitElement = SignalWatcher(LitElement);

/**
 * Edits an eXeLearning package, or makes a new one.
 *
 * @tagname elpx-builder
 *
 * @attr {string} src - The address of a package to open.
 * @attr crossorigin
 * @attr {string} lang - The language of the interface. By default, the host page's.
 *
 * @slot toolbar - The host's own buttons, before Export.
 *
 * @fires elpx-progress - Bytes of the package have arrived.
 * @fires elpx-load - A project is open and its first page is on screen.
 * @fires elpx-error - A package could not be opened.
 * @fires elpx-change - The project was edited, or an edit was undone or redone.
 * @fires elpx-export - The user exported a file. Cancel it to take the file instead of a download.
 *
 * @csspart base - The frame around everything.
 * @csspart toolbar - The bar at the top.
 * @csspart button - Every button of the interface.
 * @csspart sidebar - The outline, files and problems.
 * @csspart content - The scrolling pane that holds the page.
 * @csspart inspector - The settings panel.
 * @csspart dialog - Every dialog.
 */
export class ElpxBuilder extends Base {
  static override styles = [controlsCss, fieldsCss, shellCss, outlineCss, panelsCss, inspectorCss, dialogsCss].map(
    (css) => unsafeCSS(css),
  );

  static override properties: PropertyDeclarations = {
    crossOrigin: { attribute: 'crossorigin', reflect: true },
    limits: { attribute: false },
    // Listed so that a value set before the element was defined is picked up.
    src: { attribute: false, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'src', 'lang'];
  }

  /** `use-credentials` sends cookies to another origin. */
  declare crossOrigin: string | null | undefined;
  /** Overrides the limits on a package's size, from the next load. */
  declare limits: Partial<Limits> | undefined;

  readonly #store = new Store(this, (name, detail) =>
    this.dispatchEvent(
      new CustomEvent(name, { detail, bubbles: true, composed: true, cancelable: name === 'elpx-export' }),
    ),
  );
  readonly #opener = new Opener(this.#store, () => ({
    limits: this.limits,
    credentials: this.crossOrigin?.toLowerCase() === 'use-credentials' ? 'include' : 'same-origin',
  }));
  readonly #shell = new Shell(this.#store, this.#opener);
  /** Aborts when the element leaves the document. */
  #presence?: AbortController;
  #srcPending = false;

  /** The address of a package to open. */
  get src(): string {
    return this.getAttribute('src') ?? '';
  }

  set src(address: string | null | undefined) {
    if (address) this.setAttribute('src', address);
    else this.removeAttribute('src');
  }

  /** The project as edited so far. It is frozen, and each edit makes a new one. */
  get project(): Project | null {
    return this.#settledSession()?.project.peek() ?? null;
  }

  /** Whether there are changes that no complete `.elpx` export holds. */
  get dirty(): boolean {
    return this.#settledSession()?.dirty.peek() ?? false;
  }

  /** Opens a package. If that fails, or the user would rather not lose their work, the open project stays. */
  load(source: PackageSource): Promise<void> {
    this.#srcPending = false;
    return this.#opener.load(source);
  }

  /** Starts a new project of one empty page. */
  create(): Promise<void> {
    this.#srcPending = false;
    return this.#opener.create();
  }

  /** Applies an edit as one step of the history. Throws an `EditError`, and changes nothing, if it cannot be applied. */
  apply(edit: Edit): void {
    this.#requireSession().apply(edit);
  }

  /** False when there is nothing to undo. */
  undo(): boolean {
    return this.#store.session.peek()?.undo() ?? false;
  }

  /** False when there is nothing to redo. */
  redo(): boolean {
    return this.#store.session.peek()?.redo() ?? false;
  }

  /** Writes the project to a file, which is the caller's: nothing is downloaded. Waits for a load in progress. */
  async export(options: ExportOptions = {}): Promise<File> {
    this.#openSrc();
    if (this.#store.busy.peek()) await this.#opener.settled;
    return exportSession(this.#requireSession(), options);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'src') this.#srcPending ||= value !== old;
    else if (name === 'lang') this.#store.lang.value = value ?? '';
    this.requestUpdate();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#presence) return;
    this.#presence = new AbortController();
    watchHostPage(this.#store, this.#presence.signal);
    void this.#opener.refreshDrafts();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Moving the element disconnects it for an instant, and must cost nothing.
    queueMicrotask(() => this.isConnected || void this.#release());
  }

  /** @internal */
  protected override willUpdate(): void {
    if (this.isConnected) this.#openSrc();
  }

  /** @internal */
  protected override update(changes: PropertyValues): void {
    keepingFocus(this.shadowRoot!, () => super.update(changes));
  }

  /** @internal */
  protected override render(): TemplateResult {
    return this.#shell.render();
  }

  #openSrc(): void {
    // A failure is shown and announced; nobody waits on the promise.
    if (this.#srcPending && this.src) this.load(this.src).catch(() => undefined);
  }

  /** The open project, with what is being typed in it. */
  #settledSession(): Session | undefined {
    const session = this.#store.session.peek();
    session?.flushEditor?.();
    return session;
  }

  #requireSession(): Session {
    const session = this.#store.session.peek();
    if (!session) throw new DOMException('No project is open: call load() or create() first.', 'InvalidStateError');
    return session;
  }

  /** Frees the worker and the page. The project and its history stay, in case the element comes back. */
  async #release(): Promise<void> {
    this.#presence?.abort();
    this.#presence = undefined;
    this.#store.dialogs.dismissAll();
    const session = this.#settledSession();
    this.#shell.release();
    await session?.keeper.flush();
    await session?.keeper.copying;
    if (!this.isConnected) session?.source.release();
  }
}
