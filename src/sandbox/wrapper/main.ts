import { launchGuest } from '../launch-guest.js';
import { policyFor } from '../policy.js';
import type { Greeting, Launch, Relayed } from '../protocol.js';
import { forbiddenNeed } from './probe.js';

/** A `file:` page also calls its origin null, but only a sandboxed one is denied cookies. */
function isIsolated(): boolean {
  try {
    void document.cookie;
    return false;
  } catch {
    return origin === 'null';
  }
}

function hold(launch: Launch, player: MessagePort): void {
  const policy = Object.assign(document.createElement('meta'), {
    httpEquiv: 'Content-Security-Policy',
    content: policyFor(launch),
  });
  document.head.append(policy);

  const frame = Object.assign(document.createElement('iframe'), { title: launch.title });
  // With `position: fixed`, focusing a control inside would not scroll the player to it.
  frame.style.cssText = 'position:absolute;inset:0;width:100%;height:100%;border:0';
  // A gesture activates a frame's ancestors but not its descendants, so a click elsewhere in the player is not seen here.
  const relay = (message: unknown): void =>
    player.postMessage({
      message,
      byReader: navigator.userActivation?.isActive ?? document.hasFocus(),
    } satisfies Relayed);
  const cutOff = (): void => {
    guest.close();
    frame.remove();
    relay({ type: 'left' });
  };
  const guest = launchGuest(frame, launch, cutOff);
  guest.onmessage = ({ data }) => relay(data);
  player.onmessage = ({ data }) => guest.postMessage(data);
  addEventListener(
    'securitypolicyviolation',
    ({ effectiveDirective }) => effectiveDirective === 'frame-src' && cutOff(),
  );
  addEventListener('focus', () => frame.focus());
  document.body.append(frame);
}

async function greet(): Promise<void> {
  const greeting: Greeting = { type: 'elpx-sandbox' };
  parent.postMessage(greeting, '*');
  const need = isIsolated() && (await forbiddenNeed());
  if (need !== undefined) {
    const refusal = need ? `its Content Security Policy forbids ${need}` : 'it is not in a sandboxed frame';
    return parent.postMessage({ ...greeting, refusal }, '*');
  }
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }: MessageEvent<Launch>) => hold(data, port1);
  parent.postMessage(greeting, '*', [port2]);
}

// `sandbox.html` holds this script twice.
if (parent !== window && document.body.toggleAttribute('data-started')) void greet();
