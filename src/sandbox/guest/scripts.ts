import { parseUrl } from '../../parse-url.js';
import { PACKAGE_ORIGIN } from '../protocol.js';
import { absoluteAddress, MISSING, readFile, referenceOf, replaceAsync, fileText, textUrl } from './files.js';

const IMPORT = /(\b(?:import|from)\s*(?:\(\s*)?)(["'])(\.{0,2}\/[^"'\n]+)\2/g;
const GOING =
  /(?<![\w$.])(?:(?:window|self|top|parent|document)\.)*location(?=\.(?:assign|replace|reload)\(|\.(?:href|hash)\s*=(?!=))/g;
const SETTING = /(?<![\w$.])(?:(?:window|self|top|parent|document)\.)+location(?=\s*=(?!=))/g;
const OWN_LOCATION = /\b(?:var|let|const)\s+location\b|[(,]\s*location\s*(?:[,)]|=>)/;
const SETTING_BARE = /location(?<=(?:^|[;{]\s*)location)(?=\s*=(?!=))/g;

/** A module at a blob URL has no folder, so imports are made absolute, and this import map says where each is. */
export const modules: Record<string, string> = {};

/** `location` cannot be stood in for, so the usual ways of turning to another page are pointed at `elpxLocation`. */
export function withRoutedLocation(code: string, isHandler = false): string {
  const isShadowed = OWN_LOCATION.test(code);
  const routed = code
    .replace(GOING, (name) => (isShadowed && name === 'location' ? name : 'elpxLocation'))
    .replace(SETTING, 'elpxLocation.href');
  return isHandler ? routed.replace(SETTING_BARE, 'elpxLocation.href') : routed;
}

const fetching = new Map<string, Promise<string>>();

async function fetchModule(reference: string): Promise<string> {
  const file = await readFile(reference);
  if (!file) return MISSING;
  return /\.m?js$/i.test(file.name) ? textUrl(await withImports(await fileText(file), file.address), 'js') : file.url;
}

/** Fetches a module and all that it imports. One that is under way is not waited for, since imports may form a cycle. */
export async function addModule(address: string): Promise<void> {
  const reference = referenceOf(address);
  if (!reference || fetching.has(address)) return;
  const url = fetchModule(reference);
  fetching.set(address, url);
  modules[address] = await url;
}

export async function withImports(code: string, base = absoluteAddress('')): Promise<string> {
  const located = code.replaceAll('import.meta.url', () => JSON.stringify(base));
  return replaceAsync(withRoutedLocation(located), IMPORT, async ([whole, start, quote, specifier]) => {
    const url = parseUrl(specifier!, base);
    if (url?.origin !== PACKAGE_ORIGIN) return whole;
    await addModule(url.href);
    return `${start}${quote}${url.href}${quote}`;
  });
}

export async function scriptUrl(reference: string, isModule: boolean): Promise<string> {
  const file = await readFile(reference);
  if (!file) return MISSING;
  if (isModule) {
    // One URL for each module, or one that is both an entry and an import would run twice.
    await addModule(file.address);
    return fetching.get(file.address)!;
  }
  // Scripts find each other with selectors on `src`, which the anchor satisfies.
  return `${textUrl(withRoutedLocation(await fileText(file)), 'js')}#/${reference}`;
}
