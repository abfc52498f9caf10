/** Reading packages with no DOM: the same in a page, a worker and Node. */
import { type ElpxPackage, type OpenOptions, openPackage as open, type PackageSource } from './format/open-package.js';

/** Reads a package's directory and `content.xml`; other files are read when asked for. Rejects with an `ElpxError`. */
export const openPackage: (source: PackageSource, options?: OpenOptions) => Promise<ElpxPackage> = open;

export { ElpxError, type ElpxErrorCode } from './errors.js';
export type { Diagnostic, DiagnosticLocation, Severity } from './format/diagnostics.js';
export { defaultLimits, type Limits } from './format/limits.js';
export type {
  Block,
  BlockSettings,
  Idevice,
  IdeviceSettings,
  Metadata,
  Page,
  PageSettings,
  Project,
  Property,
} from './format/model.js';
export { visiblePages } from './format/outline.js';
export type { ElpxPackage, OpenOptions, PackageSource };
