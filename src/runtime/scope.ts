import type { Styles } from '../content/css/styles.js';
import { h } from '../content/dom.js';
import type { Scope } from '../content/environment.js';
import { FileUrls } from '../content/file-urls.js';
import { storedHref } from '../content/links.js';
import noticesCss from '../content/notices.css';
import { RemoteAccess } from '../content/remote-access.js';
import { entryUrl } from '../format/entry-url.js';
import { classifyLink } from '../format/links.js';
import { withSafeType } from '../format/media-types.js';
import { NameIndex } from '../format/name-index.js';
import { Namesakes } from '../format/namesakes.js';
import { type Destination, Outline } from '../format/outline.js';
import type { PackageFiles } from '../format/package-files.js';
import { classifyReference } from '../format/references.js';
import { playerCatalogue } from '../i18n/player/index.js';
import type { CourseData, RuntimeTasks } from '../publish/layout.js';
import { makeRecords } from './records.js';
import { pageStyles } from './styles.js';
import widgetsCss from './widgets.css';

/** The files lie beside the page, and a page opened from a disk may point at them but not read them. */
class AddressUrls extends FileUrls {
  override of(name: string): Promise<string> {
    return Promise.resolve(this.files.streamUrl!(name)!);
  }
}

/** Content would read a linked file in order to show it. Here the browser can simply follow the link. */
function followFileLinks(outline: Outline, urlOf: (reference: string) => string | undefined): void {
  const follow = (event: Event): void => {
    const link = event.composedPath().find((target) => target instanceof HTMLAnchorElement);
    const stored = link && !link.ariaHasPopup && storedHref(link);
    const url = stored && classifyLink(stored, outline).kind === 'file' && urlOf(stored);
    if (!url) return;
    Object.assign(link, { href: url, target: '_blank' });
    event.stopPropagation();
  };
  for (const type of ['click', 'auxclick', 'contextmenu']) document.addEventListener(type, follow, { capture: true });
}

/** What `content/` needs from whoever shows it, as an exported page can give it. */
export async function makeScope({ project, pageFiles, entries }: CourseData, tasks: RuntimeTasks): Promise<Scope> {
  const { root, pageId, packageTheme } = tasks;
  const { id, language } = project.metadata;
  const { signal } = new AbortController();
  const index = new NameIndex(entries);
  const namesakes = new Namesakes(index, project);
  // The export has settled every path, so one that leads nowhere is missing. A bare name it could not tell from text.
  const resolve = (reference: string, base?: string): string | undefined =>
    index.resolve(reference, base) ?? (base || reference.includes('/') ? undefined : namesakes.find(reference));
  const streamUrl = (name: string): string => root + entryUrl(name);
  const files: PackageFiles = {
    entries,
    streamUrl,
    resolve: (reference, base) => Promise.resolve(resolve(reference, base)),
    read: async (name) => withSafeType(name, await (await fetch(streamUrl(name))).blob()),
  };
  const urlOf = (reference: string): string | undefined => {
    const name = classifyReference(reference).kind === 'file' && resolve(reference);
    return name ? streamUrl(name) : undefined;
  };
  const pageFileOf = new Map(pageFiles);
  const hrefOf = ({ page, anchor }: Destination): string =>
    (page.id === pageId && anchor ? '' : root + pageFileOf.get(page.id)!) + (anchor ? `#${entryUrl(anchor)}` : '');
  const outline = new Outline(project);
  const styles = pageStyles(urlOf);
  styles.addOwn(widgetsCss, 'defaults');
  styles.addOwn(noticesCss, 'widgets');
  followFileLinks(outline, urlOf);

  return {
    project,
    outline,
    files,
    page: project.pages.find((page) => page.id === pageId)!,
    location: { pageId },
    signal,
    language,
    t: await playerCatalogue.load(language),
    urls: new AddressUrls(files, signal),
    styles: styles as Styles,
    remote: new RemoteAccess('allow', new Set()),
    records: makeRecords(id),
    frames: {
      document: (name, title) => Promise.resolve(h('iframe', { src: streamUrl(name), title })),
      activity: () => Promise.resolve(undefined),
    },
    overlay: document.body.appendChild(h('div')).attachShadow({ mode: 'open' }),
    // Teacher-only parts stay in the page, where the stylesheet hides them until the switch is on.
    teacher: true,
    theme: packageTheme ? 'package' : 'plain',
    themed: packageTheme && tasks.shared,
    scripts: 'off',
    printing: false,
    report: ({ message }) => console.warn(message),
    settle: (work) => void work.catch(console.warn),
    hrefOf,
    navigate: (destination) => location.assign(hrefOf(destination)),
    mayLeave: () => true,
  };
}
