import { unzipSync } from 'fflate';
import { frameIn } from '../support/frames.js';
import { play, record } from '../support/player.js';

export const SCRIPT = 'idevices/widget/widget.js';
export const widget = (html = '<p>Ready</p>', more = {}) => ({ id: 'w1', type: 'widget', html, ...more });

/** Plays one activity of a type that nobody knows, whose script is the body of a function. */
export async function playWidget({ script = () => {}, html, files, attributes, pages = [] } = {}) {
  const course = { pages: [{ blocks: [{ title: 'Puzzle', idevices: [widget(html)] }] }, ...pages] };
  const player = await play(course, attributes, { [SCRIPT]: onReady(script), ...files });
  return { player, scores: record(player, 'elpx-score'), frame: await frameIn(player) };
}

export const onReady = (script) => `document.addEventListener('DOMContentLoaded', ${script});`;

export const codes = (player) => player.diagnostics.map(({ code }) => code);

/** A tenth of a second of silence. */
export function wav() {
  const bytes = new Uint8Array(844).fill(128);
  bytes.set(new TextEncoder().encode('RIFF....WAVEfmt ....................data'));
  const view = new DataView(bytes.buffer);
  for (const [at, value] of [
    [4, 836],
    [16, 16],
    [20, 0x10001],
    [24, 8000],
    [28, 8000],
    [32, 0x80001],
    [40, 800],
  ])
    view.setUint32(at, value, true);
  return bytes;
}

export async function filesOf(sample, pattern) {
  const filter = ({ name }) => pattern.test(name) && !name.endsWith('/') && !name.endsWith('.map');
  return unzipSync(await sample.bytes(), { filter });
}
