import { Scorm12API } from 'scorm-again/scorm12';
import { Scorm2004API } from 'scorm-again/scorm2004';
import { framed } from './hosts.js';
import { until } from './player.js';
import { replace } from './resources.js';

const VERSIONS = {
  1.2: {
    Api: Scorm12API,
    global: 'API',
    prefix: 'LMS',
    calls: ['Initialize', 'GetValue', 'SetValue', 'Commit', 'Finish'],
  },
  2004: {
    Api: Scorm2004API,
    global: 'API_1484_11',
    prefix: '',
    calls: ['Initialize', 'GetValue', 'SetValue', 'Commit', 'Terminate'],
  },
};

/** An LMS on this page, which keeps one student's attempt from launch to launch and notes each call that gives an error. */
export function lms(version) {
  const { Api, global, prefix, calls } = VERSIONS[version];
  const site = {
    errors: [],
    calls: [],
    /** What has been committed, by element. */
    kept: {},
    async launch(url) {
      const api = new Api({ logLevel: 5 });
      const written = {};
      api.loadFromFlattenedJSON(
        Object.fromEntries(Object.entries(site.kept).filter(([element]) => !/exit|session_time/.test(element))),
      );
      const watched =
        (name) =>
        (...values) => {
          const result = api[prefix + name](...values);
          const error = api[`${prefix}GetLastError`]();
          if (error !== '0') site.errors.push(`${name}(${values}): ${error}`);
          if (name === 'SetValue') written[values[0]] = values[1];
          if (name === 'Commit') Object.assign(site.kept, written);
          site.calls.push(name);
          return result;
        };
      replace(window, global, Object.fromEntries(calls.map((name) => [prefix + name, watched(name)])));
      const { frame } = framed(url);
      const player = await until(() => frame.contentDocument.querySelector('elpx-player[page]'));
      await until(() => player.state.visited.length && written['cmi.suspend_data']);
      const leave = async () => {
        frame.src = 'about:blank';
        await until(() => site.calls.at(-1) === calls.at(-1));
      };
      return { player, frame, leave };
    },
  };
  return site;
}
