import type { ProgressListener } from '../archive/archive.js';
import { ElpxError, toElpxError } from '../errors.js';
import type { ArgumentsOf, Channel, Method, Reply, ResultOf } from './protocol.js';
import { startWorker } from './start-worker.js';

interface Call {
  readonly resolve: (result: never) => void;
  readonly reject: (error: ElpxError) => void;
  readonly onProgress?: ProgressListener;
}

/** One worker for one package, so that closing it stops its downloads and frees its memory at a stroke. */
export class WorkerClient {
  /** Called when nothing more can be read: the worker died, or the file changed or vanished. */
  onLost?: (error: ElpxError) => void;
  onMainThread = false;
  readonly #calls = new Map<number, Call>();
  #lastId = 0;
  #ended?: ElpxError;

  #channel?: Promise<Channel>;

  /** Starts the worker ahead of the first call. */
  start(): void {
    void this.#connect();
  }

  call<M extends Method>(method: M, args: ArgumentsOf<M>, onProgress?: ProgressListener): Promise<ResultOf<M>> {
    return new Promise((resolve, reject) => {
      if (this.#ended) throw this.#ended;
      const id = ++this.#lastId;
      this.#calls.set(id, { resolve, reject, onProgress });
      this.#connect()
        .then((channel) => channel.postMessage({ id, method, args }))
        .catch((error) => reject(toElpxError(error)));
    });
  }

  close(cause = new ElpxError('aborted')): void {
    this.#ended ??= cause;
    for (const call of this.#calls.values()) call.reject(cause);
    this.#calls.clear();
    this.#channel?.then(
      (channel) => channel.terminate(),
      () => undefined,
    );
  }

  #connect(): Promise<Channel> {
    if (this.#channel) return this.#channel;
    this.#channel = startWorker().then(({ channel, onMainThread }) => {
      this.onMainThread = onMainThread;
      channel.onmessage = ({ data }) => this.#receive(data);
      channel.onerror = (event) => {
        event.preventDefault();
        const error = new ElpxError('internal', { problem: event.message || 'worker' });
        this.close(error);
        this.onLost?.(error);
      };
      return channel;
    });
    this.#channel.catch((error) => this.close(toElpxError(error)));
    return this.#channel;
  }

  #receive(reply: Reply): void {
    const call = this.#calls.get(reply.id);
    if ('progress' in reply) return call?.onProgress?.(...reply.progress);
    this.#calls.delete(reply.id);
    if ('result' in reply) return call?.resolve(reply.result as never);
    const error = new ElpxError(reply.reason, reply.details);
    call?.reject(error);
    if (error.reason === 'file-changed' || error.reason === 'file-unreadable') this.onLost?.(error);
  }
}
