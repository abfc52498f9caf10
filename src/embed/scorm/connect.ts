/** Joins a SCORM session to the page: its life cycle, its storage and the line that tells the student. */
import { h } from '../../content/dom.js';
import { lmsCatalogue } from '../../i18n/lms/index.js';
import type { ElpxPlayer } from '../../player/elpx-player.js';
import { findScormApi } from './api.js';
import { localCopies, removeOldCopies } from './local-copy.js';
import { type LmsNotice, ScormSession } from './session.js';

const PROBE_TIMEOUT_MS = 10_000;

/** Returns a function that shows a notice above the course, or clears it. */
function addNoticeLine(player: ElpxPlayer): (notice: LmsNotice | undefined) => void {
  const line = player.appendChild(h('div', { slot: 'notice', role: 'status' }));
  let wanted: LmsNotice | undefined;
  const draw = async (): Promise<void> => {
    const language = player.lang || player.project?.metadata.language || navigator.language;
    const t = await lmsCatalogue.load(language);
    const isUrgent = wanted?.startsWith('unsent');
    line.lang = lmsCatalogue.languageFor(language);
    if (!wanted) return line.replaceChildren();
    const heading = h('strong', {}, t(isUrgent ? 'lms.notSent' : 'lms.notCounted'));
    line.replaceChildren(h('p', { class: isUrgent && 'urgent' }, heading, ' ', t(`lms.${wanted}`)));
  };
  // This also fetches the words while there is still a connection.
  player.addEventListener('elpx-load', () => void draw());
  return (notice) => {
    if (notice === wanted) return;
    wanted = notice;
    void draw();
  };
}

/** Asks for this page, which the LMS serves. Where that has never worked, as in an offline app, it proves nothing. */
function makeProbe(): () => Promise<boolean> {
  let hasWorked = false;
  return async () => {
    const signal = AbortSignal.timeout(PROBE_TIMEOUT_MS);
    try {
      await fetch(location.href, { method: 'HEAD', cache: 'no-store', redirect: 'manual', signal });
      hasWorked = true;
      return true;
    } catch {
      return !hasWorked;
    }
  };
}

/** Reports to the LMS around this page. With a `version`, one is expected, and the student is told if there is none. */
export function connectLms(player: ElpxPlayer, version?: string): void {
  const api = findScormApi(version);
  if (!api && !version) return;
  const notify = addNoticeLine(player);
  if (api?.call('start') !== 'true') return notify('noLms');

  removeOldCopies();
  const session = new ScormSession(player, api, {
    // A signed address has another query at each visit.
    place: `${location.pathname} ${player.src.split('?')[0]}`,
    copies: localCopies,
    scoringClass: import('../../player/scoring.js').then(
      ({ Scoring }) => Scoring,
      () => undefined,
    ),
    now: Date.now,
    after(milliseconds, action) {
      const timer = setTimeout(action, milliseconds);
      return () => clearTimeout(timer);
    },
    isReachable: makeProbe(),
    notify,
  });
  document.addEventListener('visibilitychange', () => document.hidden && session.save());
  addEventListener('online', () => void session.retry());
  addEventListener('pagehide', ({ persisted }) => (persisted ? session.save() : session.finish()));
  // Browsers cancel the requests that an LMS makes during `pagehide`, though not those made just before.
  addEventListener('beforeunload', () => session.save());
}
