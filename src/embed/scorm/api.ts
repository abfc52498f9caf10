type Method = (...values: string[]) => unknown;

type ElementRole =
  'status' | 'success' | 'entry' | 'mode' | 'credit' | 'learner' | 'passMark' | 'location' | 'score' | 'time' | 'exit';

/** What differs between SCORM 1.2 and 2004. */
export interface Dialect {
  readonly version: '1.2' | '2004';
  readonly global: string;
  readonly methods: Readonly<Record<'start' | 'get' | 'set' | 'commit' | 'finish', string>>;
  readonly elements: Readonly<Record<ElementRole, string>>;
  /** Turns the LMS's pass mark into a percentage. */
  readonly passMarkScale: number;
  /** The nearest to no status that content may set. */
  readonly unstarted: string;
  readonly suspendLimit: number;
  readonly locationLimit: number;
  readonly duration: (seconds: number) => string;
}

function twoDigits(value: number): string {
  return String(Math.floor(value)).padStart(2, '0');
}

const DIALECTS: readonly Dialect[] = [
  {
    version: '2004',
    global: 'API_1484_11',
    methods: { start: 'Initialize', get: 'GetValue', set: 'SetValue', commit: 'Commit', finish: 'Terminate' },
    elements: {
      status: 'cmi.completion_status',
      success: 'cmi.success_status',
      credit: 'cmi.credit',
      learner: 'cmi.learner_id',
      passMark: 'cmi.scaled_passing_score',
      entry: 'cmi.entry',
      mode: 'cmi.mode',
      location: 'cmi.location',
      score: 'cmi.score',
      time: 'cmi.session_time',
      exit: 'cmi.exit',
    },
    passMarkScale: 100,
    unstarted: 'unknown',
    suspendLimit: 64_000,
    locationLimit: 1000,
    duration: (seconds) =>
      `PT${Math.floor(seconds / 3600)}H${Math.floor(seconds / 60) % 60}M${(seconds % 60).toFixed(2)}S`,
  },
  {
    version: '1.2',
    global: 'API',
    methods: {
      start: 'LMSInitialize',
      get: 'LMSGetValue',
      set: 'LMSSetValue',
      commit: 'LMSCommit',
      finish: 'LMSFinish',
    },
    elements: {
      status: 'cmi.core.lesson_status',
      success: 'cmi.core.lesson_status',
      credit: 'cmi.core.credit',
      learner: 'cmi.core.student_id',
      passMark: 'cmi.student_data.mastery_score',
      entry: 'cmi.core.entry',
      mode: 'cmi.core.lesson_mode',
      location: 'cmi.core.lesson_location',
      score: 'cmi.core.score',
      time: 'cmi.core.session_time',
      exit: 'cmi.core.exit',
    },
    passMarkScale: 1,
    unstarted: 'browsed',
    suspendLimit: 4096,
    locationLimit: 255,
    duration: (seconds) =>
      `${twoDigits(Math.min(9999, seconds / 3600))}:${twoDigits((seconds / 60) % 60)}:${twoDigits(seconds % 60)}.${twoDigits((seconds * 100) % 100)}`,
  },
];

export interface ScormApi {
  readonly dialect: Dialect;
  readonly call: (method: keyof Dialect['methods'], ...values: string[]) => string;
}

function ancestorsOf(start: Window | null | undefined): Window[] {
  const windows = start ? [start] : [];
  for (let at = start; at && at.parent !== at; at = at.parent) windows.push(at.parent);
  return windows;
}

function callOf(api: Record<string, Method>, { methods }: Dialect): ScormApi['call'] {
  return (method, ...values) => {
    try {
      const result = api[methods[method]]!(...(values.length ? values : [''])) as string | null | undefined;
      return String(result ?? '');
    } catch {
      // An LMS's script may throw when its request fails, or when its window has closed. That is a refusal.
      return '';
    }
  };
}

/** The API of this version that `holder` offers. */
export function apiIn(holder: object, version: Dialect['version']): ScormApi | undefined {
  const dialect = DIALECTS.find((one) => one.version === version)!;
  try {
    const api = (holder as Record<string, Record<string, Method> | undefined>)[dialect.global];
    return api?.[dialect.methods.start] && { dialect, call: callOf(api, dialect) };
  } catch {
    // A window of another origin. The LMS may still be above it.
    return undefined;
  }
}

/** The nearest API in a parent or opener. Some LMSs offer both versions, and then `preferred` decides. */
export function findScormApi(preferred?: string): ScormApi | undefined {
  const windows = [...ancestorsOf(window), ...ancestorsOf(top?.opener as Window | null)];
  const found = windows.flatMap((holder) => DIALECTS.flatMap(({ version }) => apiIn(holder, version) ?? []));
  return found.find(({ dialect }) => dialect.version === preferred) ?? found[0];
}
