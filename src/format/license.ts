import type { Metadata } from './model.js';

export interface License {
  readonly name: string;
  readonly url?: string;
  /** The classes by which themes choose a badge. */
  readonly classes: string;
}

const UNSTATED = /^(|none|prop?r?ietary license|not appropriate)$/;
const OTHER_URLS = new Map([
  ['gnu/gpl', 'https://www.gnu.org/licenses/gpl.html'],
  ['free software license gpl', 'https://www.gnu.org/licenses/gpl.html'],
  ['license gfdl', 'https://www.gnu.org/licenses/fdl.html'],
  ['free software license eupl', 'https://eupl.eu/'],
]);

function knownLicense(key: string): Omit<License, 'name'> {
  if (key.startsWith('creative commons: cc0'))
    return { url: 'https://creativecommons.org/publicdomain/zero/1.0/', classes: 'cc cc-0' };
  const version = /^creative commons: attribution.* (\d\.\d)$/.exec(key)?.[1];
  if (!version) return { url: OTHER_URLS.get(key), classes: '' };
  const terms = [
    ['non commercial', '-nc'],
    ['non derived', '-nd'],
    ['share alike', '-sa'],
  ] as const;
  const code = `by${terms.map(([words, suffix]) => (key.includes(words) ? suffix : '')).join('')}`;
  return {
    url: `https://creativecommons.org/licenses/${code}/${version}/`,
    classes: code === 'by' ? 'cc' : `cc cc-${code}`,
  };
}

/** The licence to show, if the author stated one. */
export function licenseOf({ license, licenseUrl }: Metadata): License | undefined {
  const key = license.toLowerCase().replace(/\s+/g, ' ');
  if (UNSTATED.test(key)) return undefined;
  const { url, classes } = knownLicense(key);
  return { name: license, url: url ?? (/^https?:\/\//i.test(licenseUrl) ? licenseUrl : undefined), classes };
}
