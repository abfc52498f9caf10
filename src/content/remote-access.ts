export type RemoteMode = 'ask' | 'allow' | 'block';

/** Decides which outside hosts a package may load from. */
export class RemoteAccess {
  readonly #waiting = new Set<{ host: string; load: () => void }>();

  /** `allowedHosts` belongs to the caller, so that the reader's choices outlast this object. */
  constructor(
    readonly mode: RemoteMode,
    readonly allowedHosts: Set<string>,
  ) {}

  allows({ host }: URL): boolean {
    return this.mode === 'allow' || (this.mode === 'ask' && this.allowedHosts.has(host));
  }

  /** The reader's consent. It loads everything that was waiting for this host. */
  allow({ host }: URL): void {
    if (this.mode !== 'ask') return;
    this.allowedHosts.add(host);
    for (const waiting of this.#waiting) if (waiting.host === host && this.#waiting.delete(waiting)) waiting.load();
  }

  whenAllowed(url: URL, signal: AbortSignal, load: () => void): void {
    if (this.allows(url)) return load();
    const waiting = { host: url.host, load };
    this.#waiting.add(waiting);
    signal.addEventListener('abort', () => this.#waiting.delete(waiting));
  }
}
