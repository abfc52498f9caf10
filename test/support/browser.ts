import { emulateMedia } from '@web/test-runner-commands';

const IS_FIREFOX = navigator.userAgent.includes('Firefox');

let running;
let isDark = false;

beforeEach(function () {
  running = this.currentTest;
});

afterEach(async () => {
  if (isDark) await preferScheme('light');
});

/** Ends the running test as skipped. Only for what Firefox's driver cannot do, which `reason` names. */
export function skipInFirefox(reason) {
  if (!IS_FIREFOX) return;
  console.info(`Skipped "${running.title}": ${reason}`);
  running.skip();
}

/** Has the browser prefer 'light' or 'dark' until the test ends. */
export async function preferScheme(colorScheme) {
  if (isDark === (colorScheme === 'dark')) return;
  skipInFirefox('WebDriver BiDi cannot change the preferred colour scheme.');
  isDark = !isDark;
  await emulateMedia({ colorScheme });
}
