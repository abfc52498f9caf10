import type { GuestReply, GuestMessage, GuestRequest, Relayed } from './protocol.js';
import { readMessage } from './read-message.js';

export interface Listener {
  answer(request: GuestRequest): Promise<unknown>;
  act(message: GuestMessage, byReader: boolean): void;
  /** The frame failed, or left, after it had started. */
  onStop(cause: string): void;
}

/** How long a frame may go without starting, not counting the time that it waits for files. */
const STALL_MS = 20_000;

/** Listens to a frame until `signal` aborts. Settles when the frame starts, or does not. */
export function listenToGuest(port: MessagePort, signal: AbortSignal, listener: Listener): Promise<void> {
  return new Promise((resolve, reject) => {
    let started = false;
    let waiting = 0;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const fail = (cause: string): void => (started ? listener.onStop(cause) : reject(new Error(cause)));
    const watch = (): void => {
      clearTimeout(timer);
      if (!started && !waiting && !signal.aborted)
        timer = setTimeout(fail, STALL_MS, 'Its scripts did not start in time.');
    };
    const reply = async (request: GuestRequest, id: number): Promise<void> => {
      waiting++;
      watch();
      port.postMessage({ id, value: await listener.answer(request) } satisfies GuestReply);
      waiting--;
      watch();
    };
    port.onmessage = ({ data }: MessageEvent<Relayed>) => {
      const message = signal.aborted ? undefined : readMessage(data.message);
      if (!message) return;
      switch (message.type) {
        case 'file':
        case 'formula':
          return void reply(message, message.id);
        case 'started':
          started = true;
          watch();
          return resolve();
        case 'failed':
          return fail(message.cause);
        case 'left':
          return fail('It tried to load another page in its frame.');
        default:
          listener.act(message, data.byReader);
      }
    };
    signal.addEventListener('abort', () => {
      watch();
      port.close();
      reject(new Error('It was closed.'));
    });
    watch();
  });
}
