import type { ProgressListener } from '../archive/archive.js';
import type { FailureReason, MessageValues } from '../errors.js';
import type { PackageService } from './service.js';

export type Method = Exclude<keyof PackageService, 'close'>;
export type ArgumentsOf<M extends Method> =
  Parameters<PackageService[M]> extends [ProgressListener, ...infer Rest] ? Rest : never;
export type ResultOf<M extends Method> = Awaited<ReturnType<PackageService[M]>>;

export type Request =
  | { readonly parts: Record<string, string> }
  | { readonly id: number; readonly method: Method; readonly args: unknown[] };

export type Reply = { readonly id: number } & (
  | { readonly result: unknown }
  | { readonly progress: [loaded: number, total: number | undefined] }
  | { readonly reason: FailureReason; readonly details: MessageValues }
);

/** The part of a Worker that the client uses, which the main-thread fallback imitates. */
export interface Channel {
  postMessage(request: Request): void;
  terminate(): void;
  onmessage: ((event: MessageEvent<Reply>) => void) | null;
  onerror: ((event: ErrorEvent) => void) | null;
}
