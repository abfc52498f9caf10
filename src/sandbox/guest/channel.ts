import type { GuestReply, GuestMessage, GuestRequest } from '../protocol.js';

let port: MessagePort | undefined;
let lastId = 0;
const waiting = new Map<number, (value: unknown) => void>();

export function connect(given: MessagePort): void {
  port = given;
  port.onmessage = ({ data: { id, value } }: MessageEvent<GuestReply>) => {
    waiting.get(id)?.(value);
    waiting.delete(id);
  };
}

export function send(message: GuestMessage): void {
  port?.postMessage(message);
}

export function sendRequest(request: GuestRequest): Promise<unknown> {
  return new Promise((resolve) => {
    lastId++;
    waiting.set(lastId, resolve);
    send({ ...request, id: lastId });
  });
}
