import { signal } from '@preact/signals-core';
import { ContentView } from '../content/content-view.js';
import type { ContentEnvironment } from '../content/environment.js';
import { RemoteAccess } from '../content/remote-access.js';
import { retrying } from '../content/retry.js';
import { type ElpxError, toElpxError } from '../errors.js';
import { type Diagnostic, warning } from '../format/diagnostics.js';
import type { Page, Project } from '../format/model.js';
import type { ElpxPackage } from '../format/open-package.js';
import { type Destination, Outline, type PageSummary, summaryOf } from '../format/outline.js';
import { playerCatalogue } from '../i18n/player/index.js';
import type { SearchResult } from '../idevices/search.js';
import { frames } from '../sandbox/frames.js';
import type { WorkerPackage } from '../worker/worker-package.js';
import type { Emit, Happening } from './events.js';
import { Progress } from './progress.js';
import type { Store } from './store.js';
import type { XapiReporter } from './xapi.js';

export type CourseFiles = ElpxPackage & Pick<WorkerPackage, 'search' | 'original'>;

export interface Move {
  /** The reader asked for it, so focus and the host page's scroll position may follow. */
  readonly byReader?: boolean;
  /** Words to mark on the page. */
  readonly query?: string;
  /** The address bar already says so. */
  readonly fromHistory?: boolean;
}

/** The element, as an open course needs it. */
export interface CourseHost {
  readonly emit: Emit;
  /** The reader is on the way to this page. */
  readonly onDeparture: (destination: Destination, move: Move) => void;
  /** Brings `target`, or else the top of the new page, into view. */
  readonly scrollTo: (target: Element | undefined, move: Move) => void;
  readonly rendered: () => Promise<unknown>;
}

/** One open package: its pages, the reader's progress, and the view that shows them. */
export class Course {
  readonly project: Project;
  /** The project's title or, where it has none, its first page's. */
  readonly title: string;
  readonly outline: Outline;
  readonly pages: readonly PageSummary[];
  readonly progress: Progress;
  readonly page;
  readonly view = signal<ContentView | undefined>(undefined);
  /** False when the content is drawn in our plain theme. */
  readonly themed = signal(true);
  /** Where the reader came in, and so where Back ends. */
  entrance?: Destination;
  /** Called when no page can be drawn at all, as when a part of the player fails to download. */
  onFailure?: (error: ElpxError) => void;
  readonly closed = new AbortController();
  readonly #allowedHosts = new Set<string>();
  readonly #reported = new Set<string>();
  /** The view for the current options, which takes over from `view` with its first page. */
  #nextView?: { readonly key: string; readonly ready: Promise<ContentView> };
  #shown?: { readonly page: Page; readonly view: ContentView };
  #announced?: Page;
  #latest: Promise<void> = Promise.resolve();
  #moves = 0;
  #xapi?: Promise<XapiReporter>;

  constructor(
    readonly files: CourseFiles,
    readonly store: Store,
    readonly host: CourseHost,
    state?: unknown,
  ) {
    const { project } = files;
    const outline = new Outline(project);
    this.project = project;
    this.outline = outline;
    this.title = project.metadata.title || project.pages[0]!.title;
    this.pages = Object.freeze(outline.pages.map(summaryOf));
    store.diagnostics.value = files.diagnostics;
    this.progress = new Progress(
      { project, outline, options: store.options, emit: this.#emit, report: this.report, closed: this.closed.signal },
      state,
    );
    this.page = signal(outline.page(this.progress.state.peek().page)!);
  }

  readonly report = (diagnostic: Diagnostic): void => {
    const identity = JSON.stringify(diagnostic);
    if (this.closed.signal.aborted || this.#reported.has(identity)) return;
    this.#reported.add(identity);
    this.store.diagnostics.value = [...this.store.diagnostics.peek(), diagnostic];
  };

  readonly #emit: Emit = (name, detail) => {
    if (this.closed.signal.aborted) return false;
    if (/navigate|score|complete/.test(name)) this.#tellInXapi([name, detail] as Happening);
    return this.host.emit(name, detail);
  };

  find(target: string): Destination | undefined {
    const destination = this.outline.find(target);
    if (!destination) this.report(warning('unknown-page', `No visible page, block or iDevice is called “${target}”.`));
    return destination;
  }

  neighbour(step: number): Destination | undefined {
    const page = this.outline.pages[this.outline.positionOf(this.page.value.id) + step];
    return page && { page };
  }

  search(query: string): Promise<SearchResult[]> {
    return this.files.search(query, this.store.showsTeacherContent.peek());
  }

  /** Replaces the reader's progress, and shows the page that it names. */
  async restore(state: unknown): Promise<void> {
    this.progress.replace(state);
    this.page.value = this.outline.page(this.progress.state.peek().page)!;
    await this.refresh(true);
  }

  /** What to open the course with again, after it was closed by something other than the reader. */
  bookmark(): unknown {
    return this.progress.bookmark(this.page.peek().id);
  }

  /** How a page is named in an address. */
  hashOf({ page, anchor }: Destination): string {
    const slug = this.outline.slugOf(page);
    const name = /[a-z]/.test(slug) && this.outline.find(slug)?.page === page ? slug : page.id;
    return `#${encodeURIComponent(name)}${anchor ? `/${encodeURIComponent(anchor)}` : ''}`;
  }

  /** Resolves when a page is on screen: this one, or one asked for meanwhile. */
  async show(destination: Destination, move: Move = {}): Promise<void> {
    this.entrance ??= destination;
    this.page.value = destination.page;
    this.host.onDeparture(destination, move);
    this.#latest = this.#show(destination, move, ++this.#moves).catch((thrown) => {
      if (!this.closed.signal.aborted) this.onFailure?.(toElpxError(thrown));
    });
    for (let awaited; awaited !== this.#latest;) {
      awaited = this.#latest;
      await awaited;
    }
  }

  /** Draws the page again if an option that shapes it has changed, or regardless when `forced`. */
  async refresh(forced = false): Promise<void> {
    if (!this.#nextView || (!forced && this.#nextView.key === this.#viewKey())) return;
    if (forced) this.#nextView = { ...this.#nextView, key: '' };
    await this.show({ page: this.page.peek() }, { fromHistory: true });
  }

  async environment(): Promise<ContentEnvironment> {
    const { store, files, project, outline } = this;
    const { theme, scripts, remote, download, passScore } = store.options.peek();
    const teacher = store.showsTeacherContent.peek();
    const language = playerCatalogue.languageFor(store.wantedLanguage.peek());
    return {
      project,
      outline,
      files,
      frames,
      language,
      theme,
      scripts,
      teacher,
      passScore,
      t: await playerCatalogue.load(language),
      remote: new RemoteAccess(remote, this.#allowedHosts),
      records: this.progress,
      report: this.report,
      sourceFile: download === 'auto' ? files.original : undefined,
      navigate: (destination) => void this.show(destination, { byReader: true }),
      hrefOf: (destination) => this.hashOf(destination),
      mayLeave: (url) => this.#emit('elpx-link', { url }),
    };
  }

  close(): void {
    this.closed.abort();
    this.view.peek()?.dispose();
    void this.#nextView?.ready.then((view) => view.dispose());
  }

  #tellInXapi(happening: Happening): void {
    const state = this.progress.state.peek();
    this.#xapi ??= retrying(() => import('./xapi.js'), this.closed.signal).then(
      ({ XapiReporter }) => new XapiReporter(this),
    );
    this.#xapi.then(
      (xapi) => xapi.tell(happening, state),
      ({ message }: Error) => this.report(warning('action-failed', `No xAPI statements can be made: ${message}`)),
    );
  }

  #viewKey(): string {
    const { options, showsTeacherContent, wantedLanguage } = this.store;
    const { theme, scripts, remote, download, passScore } = options.peek();
    return [theme, scripts, remote, download, passScore, showsTeacherContent.peek(), wantedLanguage.peek()].join();
  }

  #currentView(): Promise<ContentView> {
    const key = this.#viewKey();
    if (this.#nextView?.key !== key) {
      void this.#nextView?.ready.then((view) => (view === this.view.peek() ? view.cancel() : view.dispose()));
      this.#nextView = { key, ready: this.environment().then((environment) => new ContentView(environment)) };
    }
    return this.#nextView.ready;
  }

  async #show({ page, anchor }: Destination, move: Move, turn: number): Promise<void> {
    const isOvertaken = (): boolean => turn !== this.#moves || this.closed.signal.aborted;
    const view = await this.#currentView();
    const theme = await view.theme;
    if (isOvertaken()) return;

    const isRedraw = this.#shown?.page === page;
    if (isRedraw && this.#shown?.view === view) {
      view.cancel();
      if (!anchor && move.byReader) this.host.scrollTo(undefined, move);
    } else {
      const onSwap = (): void => {
        if (this.view.peek() !== view) this.view.peek()?.dispose();
        const isFirst = !this.#shown;
        this.#shown = { page, view };
        this.view.value = view;
        this.themed.value = theme.fromPackage;
        this.store.t.value = view.environment.t;
        this.store.status.value = 'ready';
        if (!isFirst && !isRedraw) this.host.scrollTo(undefined, move);
      };
      await view.show([page], { onSwap });
    }
    await this.host.rendered();
    // Until asked, WebKit measures without the sheets that a root adopted while outside the document.
    view.root.styleSheets.item(0);
    const marker =
      move.query === undefined ? undefined : await import('../content/highlight.js').catch(() => undefined);
    if (isOvertaken()) return;

    const target = marker?.highlight(view.root, move.query!) ?? (anchor ? view.revealAnchor(anchor) : undefined);
    if (target || anchor) this.host.scrollTo(target ?? undefined, move);
    this.progress.visit(page.id);
    if (page === this.#announced && !anchor) return;
    const index = this.outline.positionOf(page.id);
    const position = view.environment.t('pageOf', { page: index + 1, total: this.pages.length });
    if (this.#announced) this.store.announcement.value = `${page.title}. ${position}`;
    this.#announced = page;
    this.#emit('elpx-navigate', { pageId: page.id, title: page.title, index, ...(anchor && { anchor }) });
  }
}
