import type { ProgressListener } from '../archive/archive.js';
import type { DiagnosticLocation, Report } from '../format/diagnostics.js';
import type { Idevice, Page, Project } from '../format/model.js';
import type { Destination, Outline } from '../format/outline.js';
import type { PackageFiles } from '../format/package-files.js';
import type { PlayerText } from '../i18n/player/index.js';
import type { Content } from '../idevices/shapes/content.js';
import type { MarkedAnswer } from '../idevices/shapes/marked-answer.js';
import type { Styles } from './css/styles.js';
import type { FileUrls } from './file-urls.js';
import type { RemoteAccess } from './remote-access.js';

/** What the reader has done in activities, kept by whoever shows the content. */
export interface ActivityRecords {
  /** The JSON value last stored under this key. It may have been tampered with, so check its shape. */
  restore(key: string): unknown;
  store(key: string, value: unknown): void;
  /** Reports questions that were just marked, before the score that they lead to. */
  answer?(idevice: Idevice, answers: readonly MarkedAnswer[]): void;
  /** Reports a marked activity's score, from 0 to 100. */
  score(idevice: Idevice, score: number): void;
  /** Calls `listener` now and at each change with the scores by iDevice id. */
  watchScores(listener: (scores: Readonly<Record<string, number>>) => void, signal: AbortSignal): void;
}

export interface ActivityFrame {
  readonly element: HTMLElement;
  /** The row of buttons under it. */
  readonly tools: HTMLElement;
  /** The frame starts once it is near the viewport. Rejects, with the cause, if the activity does not start. */
  readonly started: Promise<void>;
}

/** Makes the isolated frames in which a package's own scripts run. */
export interface FrameFactory {
  /** A frame showing an HTML file of the package. */
  document(name: string, title: string, scope: Scope): Promise<HTMLElement>;
  /** A frame that plays an iDevice with the package's scripts. Undefined when the package does not carry them. */
  activity(idevice: Idevice, scope: Scope): Promise<ActivityFrame | undefined>;
}

/** Everything that content needs from whoever shows it. */
export interface ContentEnvironment {
  readonly project: Project;
  readonly outline: Outline;
  readonly files: PackageFiles;
  readonly remote: RemoteAccess;
  readonly records: ActivityRecords;
  readonly frames: FrameFactory;
  /** The interface language, for catalogues that load later. */
  readonly language: string;
  readonly t: PlayerText;
  readonly report: Report;
  readonly teacher: boolean;
  /** The LMS's or the host's pass mark, which overrides the author's. */
  readonly passScore?: number;
  readonly theme: 'package' | 'plain';
  readonly scripts: 'sandbox' | 'off';
  /** Absent when the source file is not handed out. */
  readonly sourceFile?: (onProgress?: ProgressListener) => Promise<Blob>;
  readonly navigate: (destination: Destination) => void;
  readonly hrefOf: (destination: Destination) => string;
  /** Asked before an outside link is followed; false stops it. */
  readonly mayLeave: (url: string) => boolean;
}

/** The environment of one part of a rendered page. */
export interface Scope extends ContentEnvironment {
  readonly page: Page;
  readonly location: DiagnosticLocation;
  /** Aborts when the page is taken down. */
  readonly signal: AbortSignal;
  readonly urls: FileUrls;
  readonly styles: Styles;
  /** True when the package's theme and library stylesheets are in use, false under our plain theme. */
  readonly themed: boolean;
  /** True for a copy made for printing: show everything, and no buttons. */
  readonly printing: boolean;
  /** A root beyond the reach of package CSS, for dialogs, which are drawn above the host page. */
  readonly overlay: ShadowRoot;
  /** Lets the page appear, but holds back "it is on screen" a little while for this work. A failure is reported. */
  readonly settle: (work: Promise<unknown>) => void;
}

/** Brings one kind of effect to life in the stored HTML under `root`. */
export type Enhance = (root: HTMLElement, scope: Scope) => void | Promise<void>;

export type IdeviceMode = 'native' | 'sandbox' | 'static';

/** Fills an iDevice's node, and says in which mode. */
export type RenderIdevice = (node: HTMLElement, idevice: Idevice, scope: Scope) => IdeviceMode | Promise<IdeviceMode>;

/** Fills a node with a shape. `type` names the package's own stylesheet for it. */
export type ShowContent<Shape extends Content> = (
  node: HTMLElement,
  content: Shape,
  scope: Scope,
  type: string,
) => void | Promise<void>;

export interface Renderer {
  /** Today's name for the type. */
  readonly type: string;
  /** Content to read, as against an activity. */
  readonly isContent: boolean;
  readonly render: RenderIdevice;
}
