import { computed, type Signal, signal } from '@preact/signals-core';
import type { ElpxError } from '../errors.js';
import type { Diagnostic } from '../format/diagnostics.js';
import { playerCatalogue, type PlayerText } from '../i18n/player/index.js';
import type { Course } from './course.js';
import type { EventDetails } from './events.js';
import type { Options } from './options.js';

export type Status = 'empty' | 'loading' | 'poster' | 'ready' | 'failed';
export type Panel = 'search' | 'reading' | 'more' | 'about' | 'start-over';

/** Everything that the views of one player show. */
export class Store {
  readonly options: Signal<Options>;
  readonly status = signal<Status>('empty');
  readonly received = signal<EventDetails['elpx-progress'] | undefined>(undefined);
  readonly failure = signal<{ readonly error: ElpxError; readonly message: string } | undefined>(undefined);
  readonly course = signal<Course | undefined>(undefined);
  readonly diagnostics = signal<readonly Diagnostic[]>([]);
  readonly t = signal<PlayerText>(playerCatalogue.english);
  readonly announcement = signal('');

  readonly narrow = signal(false);
  /** Undefined until the reader chooses: open when there is room. */
  readonly menuChoice = signal<boolean | undefined>(undefined);
  readonly menuOpen = computed(
    () => this.menuChoice.value ?? (!this.narrow.value && (this.course.value?.pages.length ?? 0) > 1),
  );
  readonly panel = signal<Panel | undefined>(undefined);
  readonly fullscreen = signal(false);
  readonly textScale = signal(1);
  readonly easyFont = signal(false);
  readonly teacherSwitch = signal(false);

  readonly showsTeacherContent = computed(() => {
    const { teacher } = this.options.value;
    return teacher === 'on' || (teacher === 'toggle' && this.teacherSwitch.value);
  });

  /** The host's choice, else the package's, else that of the page around. */
  readonly wantedLanguage = computed(
    () =>
      this.options.value.lang ||
      this.course.value?.project.metadata.language ||
      document.documentElement.lang ||
      navigator.language,
  );

  constructor(options: Options) {
    this.options = signal(options);
  }
}
