import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher, puppeteerCore } from '@web/test-runner-chrome';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { chromiumOptions, firefoxOptions } from './test/tooling/browser.mjs';
import { framesPlugin } from './test/tooling/frames.mjs';
import { mockServer } from './test/tooling/mock-server.mjs';
import { reporters } from './test/tooling/reporter.mjs';
import { samples } from './test/tooling/samples.mjs';

/** Lets pages of other origins, and sandboxed ones, load the built files. */
function distCors(context, next) {
  if (context.path.startsWith('/dist/')) context.set('access-control-allow-origin', '*');
  return next();
}

const launchOptions = process.env.ELPX_BROWSER === 'firefox' ? firefoxOptions() : await chromiumOptions();

export default {
  files: 'test/**/*.test.ts',
  nodeResolve: { browser: true },
  // Keyboard and focus tests need the one page that has focus.
  concurrency: 1,
  browsers: [
    chromeLauncher({
      puppeteer: puppeteerCore,
      launchOptions: { ...launchOptions, defaultViewport: { width: 1280, height: 900 } },
    }),
  ],
  middleware: [distCors, mockServer, samples],
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022' }),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    emulateMediaPlugin(),
    framesPlugin(),
  ],
  reporters: reporters(),
  testFramework: { config: { timeout: 60_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 1_200_000,
  filterBrowserLogs: ({ type }) => type !== 'debug',
};
