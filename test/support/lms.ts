import { framed } from './hosts.js';
import { mockLms } from './mock-lms.js';
import { until } from './player.js';
import { replace } from './resources.js';

/** A mock LMS on this page, which launches courses in a frame. */
export function lms(version, options) {
  const site = mockLms(version, options);
  return Object.assign(site, {
    /** Starts a visit, without waiting for the course. */
    open(url, how) {
      replace(window, site.global, site.api(how));
      const { frame } = framed(url);
      const notice = () => frame.contentDocument.querySelector('[slot=notice]')?.textContent ?? '';
      const leave = async () => {
        const gone = new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
        frame.src = 'about:blank';
        await gone;
        frame.remove();
      };
      return { frame, notice, leave };
    },
    async launch(url, how) {
      const visit = site.open(url, how);
      const player = await until(() => visit.frame.contentDocument.querySelector('elpx-player[page]'));
      await until(() => player.state.visited.length);
      // Resolves once the page that the attempt names is on screen.
      await player.search('');
      await player.goTo(player.page);
      return { ...visit, player };
    },
  });
}
