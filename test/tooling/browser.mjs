import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A name for this machine that browsers do not treat as a secure context. */
export const PLAIN_HTTP_HOST = 'plain.test';

const CHROME_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
const CHROME_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The Linux build that npm installed, with the libraries that it carries for machines that lack them. */
async function packagedChromium() {
  const { default: chromium, inflate } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  const env = { ...process.env };
  try {
    execFileSync(executablePath, ['--version'], { stdio: 'ignore' });
  } catch {
    await inflate(fileURLToPath(new URL('../../node_modules/@sparticuz/chromium/bin/al2023.tar.br', import.meta.url)));
    env.LD_LIBRARY_PATH = join(tmpdir(), 'al2023', 'lib');
  }
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH = join(tmpdir(), 'fonts');
  return { executablePath, headless: 'shell', env };
}

/** Puppeteer's launch options. Real packages link to outside sites, so no host but this machine resolves. */
export async function chromiumOptions() {
  const executablePath = process.env.CHROME_PATH || onPath(CHROME_NAMES) || CHROME_PLACES.find(existsSync);
  return {
    ...(executablePath ? { executablePath, headless: true } : await packagedChromium()),
    args: [
      `--host-resolver-rules=MAP ${PLAIN_HTTP_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1`,
      '--no-proxy-server',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-quic',
      '--disable-gpu',
      '--autoplay-policy=no-user-gesture-required',
      ...(process.getuid?.() === 0 || !executablePath ? ['--no-sandbox'] : []),
    ],
  };
}

/** The same for Firefox, which has no resolver rules: its name lookups are turned off, and the one test name is local. */
export function firefoxOptions() {
  const executablePath = process.env.FIREFOX_PATH || onPath(['firefox-esr', 'firefox']);
  if (!executablePath) throw new Error('Firefox is not on the PATH. Set FIREFOX_PATH.');
  return {
    browser: 'firefox',
    executablePath,
    headless: true,
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.dns.localDomains': PLAIN_HTTP_HOST,
      'network.trr.mode': 5,
      'network.proxy.type': 0,
      'media.autoplay.default': 0,
    },
  };
}
