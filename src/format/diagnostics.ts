export type Severity = 'error' | 'warning' | 'info';

export interface DiagnosticLocation {
  readonly pageId?: string;
  readonly blockId?: string;
  readonly ideviceId?: string;
  /** A file in the package. */
  readonly entry?: string;
}

/** Something that was repaired, skipped or could not be shown. The rest of the package still works. */
export interface Diagnostic {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly location: DiagnosticLocation;
}

export type Report = (diagnostic: Diagnostic) => void;

export function warning(code: string, message: string, location: DiagnosticLocation = {}): Diagnostic {
  return { code, severity: 'warning', message, location };
}
