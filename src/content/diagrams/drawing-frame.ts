import { address } from 'built:mermaid';
import { escapeMarkup } from '../../format/markup.js';
import { trusted } from '../../trusted-types.js';
import { h } from '../dom.js';
import type { Drawing } from './frame-script.js';

/** A script that was blocked says nothing, so a loaded frame gets this long to speak. */
const SILENCE_MS = 3000;

/**
 * Mermaid draws in a live document in order to measure text, with styles and pictures that the diagram's source
 * chooses. So it gets a document of its own, whose policy lets nothing load or run but our files. The two talk by
 * messages, since under a sandboxed host they share no origin.
 */
function openFrame(frame: HTMLIFrameElement): Promise<MessagePort> {
  const waiting = new AbortController();
  const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src ${new URL(address()).origin}`;
  return new Promise<MessagePort>((resolve, reject) => {
    frame.srcdoc = trusted().createHTML(
      `<!doctype html><meta http-equiv="Content-Security-Policy" content="${escapeMarkup(policy)}">` +
        `<body><script src="${escapeMarkup(address())}" charset="utf-8"></script>`,
    );
    const onMessage = ({ source, ports: [port] }: MessageEvent): unknown =>
      source === frame.contentWindow && port && resolve(port);
    addEventListener('message', onMessage, { signal: waiting.signal });
    frame.onload = () => setTimeout(reject, SILENCE_MS, new Error('The diagram library could not be loaded.'));
    document.body.append(frame);
  }).finally(() => waiting.abort());
}

async function ask(port: MessagePort, source: string): Promise<string> {
  const { port1, port2 } = new MessageChannel();
  port.postMessage(source, [port2]);
  const { data } = await new Promise<MessageEvent<Drawing>>((resolve) => {
    port1.onmessage = resolve;
  });
  port1.close();
  if ('failure' in data) throw new Error(data.failure);
  return data.svg;
}

let open: { frame: HTMLIFrameElement; port: Promise<MessagePort>; users: number } | undefined;

/** A diagram as SVG, which is as untrusted as its source. The frame lasts while diagrams are waiting. */
export async function drawDiagram(source: string): Promise<string> {
  if (!open) {
    const frame = h('iframe', { 'aria-hidden': 'true', tabindex: -1 });
    frame.style.cssText = 'all:initial;position:fixed;top:0;left:0;width:900px;height:600px;visibility:hidden';
    open = { frame, port: openFrame(frame), users: 0 };
  }
  const used = open;
  used.users++;
  try {
    return await ask(await used.port, source);
  } finally {
    if (!--used.users) {
      used.frame.remove();
      open = undefined;
    }
  }
}
