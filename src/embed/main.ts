import '../index.js';
import { parseJsonObject } from '../format/json.js';
import { parseUrl } from '../parse-url.js';
import { ElpxPlayer } from '../player/elpx-player.js';
import { connectParent } from './parent-window.js';
import { connectLms } from './scorm/connect.js';

const FLAGS = ['history', 'resume', 'strict'];

const player = document.querySelector('elpx-player')!;
// A SCORM export fixes its settings in the page, so that a student cannot ask for the teacher's view in the address.
const { settings } = document.documentElement.dataset;
const parameters = new URLSearchParams(settings ?? location.search);

for (const name of ElpxPlayer.observedAttributes) {
  const value = parameters.get(name);
  if (value !== null && !(FLAGS.includes(name) && /^(false|0)$/i.test(value))) player.setAttribute(name, value);
}
player.xapi = {
  actor: parseJsonObject(parameters.get('actor') ?? ''),
  registration: parameters.get('registration') ?? undefined,
  activityId: parameters.get('activity-id') ?? undefined,
};
player.addEventListener('elpx-load', ({ detail: { project } }) => {
  document.title = project.metadata.title || project.pages[0]!.title;
  document.documentElement.lang = player.lang || project.metadata.language;
});

const scormVersion = parameters.get('scorm') ?? undefined;
if (scormVersion !== 'off') connectLms(player, scormVersion);

// Neither `*` nor `null` parses, so a wildcard can never be asked for.
const origin = parseUrl(parameters.get('origin') ?? '')?.origin;
if (origin && origin !== 'null' && parent !== window) {
  const fitsContent = parameters.get('fit') !== 'frame';
  document.documentElement.classList.toggle('fit-content', fitsContent);
  connectParent(player, origin, fitsContent);
}
