import { normalizePath } from '../archive/archive.js';
import { parseUrl } from '../parse-url.js';
import { percentDecoded } from './outline.js';

const RESOURCES = 'content/resources/';
const PLACEHOLDER = /^.*?(?:\{\{|%7B%7B)context_path(?:\}\}|%7D%7D)/is;

/** What a stored address points at. `unusable` covers scripts, a long-gone editor's blobs and the author's own disk. */
export type Reference =
  { readonly kind: 'file' | 'inline' | 'unusable' } | { readonly kind: 'remote'; readonly url: URL };

export function classifyReference(stored: string): Reference {
  // Browsers ignore these characters in addresses, so they cannot be allowed to disguise a scheme.
  const text = stored.replace(/^[\0- ]+|[\t\n\r]/g, '');
  if (/^data:/i.test(text)) return { kind: 'inline' };
  if (PLACEHOLDER.test(text) || /^asset:/i.test(text)) return { kind: 'file' };
  const address = text.replace(/^[\\/]{2}/, 'https://');
  if (/^https?:/i.test(address)) {
    const url = parseUrl(address);
    if (!url) return { kind: 'unusable' };
    // The desktop editor served uploads from its own temporary folder.
    return /^https?:\/\/(localhost|127\.0\.0\.1)(:\d+)?\/+files\/tmp\//i.test(address)
      ? { kind: 'file' }
      : { kind: 'remote', url };
  }
  return { kind: !text || /^[a-z][a-z\d+.-]*:/i.test(text) ? 'unusable' : 'file' };
}

/** The first 32 hex digits of the file's SHA-256, which is all that an `asset://` reference may give. */
export function hashIn(reference: string): string | undefined {
  return /^\s*asset:\/\/([\da-f-]{36})/i.exec(reference)?.[1]!.replaceAll('-', '').toLowerCase();
}

function pathIn(reference: string): string {
  const path = reference
    .trim()
    .replace(PLACEHOLDER, '')
    .replace(/^asset:\/\/(?:[^/]*\/)?/i, '');
  // Of a path in the editor's temporary folder, only the iDevice's folder and the file's name count.
  const temporary = /(?:^|\/)files\/tmp\/(.+)/is.exec(path)?.[1]!.split(/\/+/) ?? [];
  return temporary.length > 1 ? temporary.slice(-2).join('/') : path;
}

/**
 * The entry names that a reference may mean, likeliest first. `#`, `?` and `%` occur in real file names, so the
 * literal reading comes before the reading as a URL. `base` is the entry in which a relative reference stands.
 */
export function candidateNames(reference: string, base?: string): string[] {
  const path = pathIn(reference);
  const bare = path.replace(/[?#][^]*/, '');
  const spellings = [path, percentDecoded(path), bare, percentDecoded(bare), path.replace(/#[^#]*$/, '')];
  const relative = base !== undefined && path === reference.trim();
  const names = spellings.flatMap((spelling) => {
    // Rendered pages sit in `html/`, one folder down.
    const rooted = normalizePath(spelling.replace(/^[\\/]*(\.\.[\\/])?/, ''));
    const nearby = relative ? [normalizePath(base.slice(0, base.lastIndexOf('/') + 1) + spelling)] : [];
    if (!rooted) return nearby;
    const places = [rooted, RESOURCES + rooted, `content/${rooted}`, `resources/${rooted}`, `custom/${rooted}`];
    // The short form of a stored reference is far more often a resource than a file at the root.
    if (path !== reference.trim() && !/^(content|custom)\//.test(rooted)) places.unshift(RESOURCES + rooted);
    return [...nearby, ...places];
  });
  return [...new Set(names)].filter((name): name is string => Boolean(name));
}
