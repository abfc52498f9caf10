import { hostedPage, wrapperPage } from 'built:sandbox';
import { h } from '../content/dom.js';
import { asText, isJsonObject } from '../format/json.js';
import { trusted } from '../trusted-types.js';
import { FRAME_FEATURES, SANDBOX_FLAGS } from './protocol.js';

export interface Wrapper {
  readonly frame: HTMLIFrameElement;
  readonly port: MessagePort;
}

/** A script that was blocked says nothing, so a loaded page gets this long to speak. */
const SILENCE_MS = 1500;
const LIMIT_MS = 30_000;

/** Once the inline frame has failed where the file worked, the host's policy is not tried again. */
let needsHostedPage = false;

function attempt(holder: HTMLElement, title: string, hosted: boolean, signal: AbortSignal): Promise<Wrapper> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const frame = h('iframe', { title, sandbox: SANDBOX_FLAGS, allow: FRAME_FEATURES, referrerpolicy: 'no-referrer' });
    if (hosted) frame.src = hostedPage();
    else frame.srcdoc = trusted().createHTML(wrapperPage);

    const waiting = new AbortController();
    const options = { signal: waiting.signal };
    let runs = false;
    const fail = (cause: string): void => {
      if (waiting.signal.aborted) return;
      waiting.abort();
      frame.remove();
      reject(new Error(`The sandbox could not start from ${hosted ? hostedPage() : 'an inline frame'}: ${cause}.`));
    };
    const onMessage = ({ source, data, ports: [port] }: MessageEvent<unknown>): void => {
      if (source !== frame.contentWindow || !isJsonObject(data) || data.type !== 'elpx-sandbox') return;
      runs = true;
      if (data.refusal) return fail(asText(data.refusal));
      if (!port) return;
      waiting.abort();
      resolve({ frame, port });
    };
    addEventListener('message', onMessage, options);
    const onLoad = (): unknown => setTimeout(() => runs || fail('it is missing, or a policy blocks it'), SILENCE_MS);
    frame.addEventListener('load', onLoad, options);
    // In Firefox, a frame that the policy blocks never loads.
    const onViolation = ({ blockedURI }: SecurityPolicyViolationEvent): unknown =>
      hosted && blockedURI && frame.src.startsWith(blockedURI) && onLoad();
    addEventListener('securitypolicyviolation', onViolation, options);
    signal.addEventListener('abort', () => fail('it was closed'), options);
    setTimeout(() => fail('it did not answer'), LIMIT_MS);
    holder.append(frame);
  });
}

/** Adds a wrapper to `holder`: an inline one or, where the host's policy is too strict for that, `sandbox.html`. */
export async function openWrapper(holder: HTMLElement, title: string, signal: AbortSignal): Promise<Wrapper> {
  const inline = needsHostedPage ? undefined : await attempt(holder, title, false, signal).catch(() => undefined);
  if (inline) return inline;
  const hosted = await attempt(holder, title, true, signal);
  needsHostedPage = true;
  return hosted;
}
