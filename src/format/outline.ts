import type { Block, Idevice, Page, Project } from './model.js';
import { slugify, slugsOf } from './slugs.js';

export interface PageSummary {
  readonly id: string;
  readonly title: string;
  readonly parentId: string | null;
  readonly depth: number;
}

export interface Destination {
  readonly page: Page;
  /** An id or anchor name on that page. */
  readonly anchor?: string;
}

/** The pages that a reader sees. A hidden page hides its descendants; the first page always shows. */
export function visiblePages({ pages }: Project): Page[] {
  const shown = new Set<string | null>([null]);
  return pages.filter(
    (page, position) => (!position || (page.settings.visible && shown.has(page.parentId))) && shown.add(page.id),
  );
}

export function summaryOf({ id, title, parentId, depth }: Page): PageSummary {
  return Object.freeze({ id, title, parentId, depth });
}

/** eXeLearning turns these settings into classes, so an author who types the class gets the same effect. */
const TEACHER_CLASS = /(^|\s)teacher-only(\s|$)/i;
const HIDING_CLASS = /(^|\s)(novisible|exe-hidden|js-hidden)(\s|$)/i;

export function withoutHidingClasses(cssClass: string): string {
  return cssClass
    .split(/\s+/)
    .filter((name) => !HIDING_CLASS.test(name))
    .join(' ');
}

export function isTeacherOnly({ settings }: Block | Idevice): boolean {
  return settings.teacherOnly || TEACHER_CLASS.test(settings.cssClass);
}

export function isShown(part: Block | Idevice, toTeacher: boolean): boolean {
  return part.settings.visible && !HIDING_CLASS.test(part.settings.cssClass) && (toTeacher || !isTeacherOnly(part));
}

export function percentDecoded(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

/** Finds visible pages by everything that a link, a host or an address bar may call them. */
export class Outline {
  readonly pages: readonly Page[];
  readonly #positions: Map<string, number>;
  readonly #slugs: Map<string, string>;
  readonly #bySlug = new Map<string, Page>();
  readonly #byContentId = new Map<string, Destination>();

  constructor(project: Project) {
    this.pages = visiblePages(project);
    this.#positions = new Map(this.pages.map((page, position) => [page.id, position]));
    this.#slugs = slugsOf(project.pages);
    for (const page of this.pages.toReversed()) {
      // The first page's file is `index`, but people know it by its title.
      this.#bySlug.set(slugify(page.title), page);
      for (const { id, settings } of page.blocks.flatMap((block) => [block, ...block.idevices])) {
        if (settings.identifier) this.#byContentId.set(settings.identifier, { page, anchor: id });
        this.#byContentId.set(id, { page, anchor: id });
      }
    }
    for (const page of this.pages) this.#bySlug.set(this.slugOf(page), page);
  }

  positionOf(pageId: string): number {
    return this.#positions.get(pageId) ?? -1;
  }

  page(id: string): Page | undefined {
    return this.pages[this.positionOf(id)];
  }

  slugOf(page: Page): string {
    return this.#slugs.get(page.id)!;
  }

  pageWithSlug(slug: string): Page | undefined {
    return this.#bySlug.get(slug) ?? this.#bySlug.get(slugify(slug.replaceAll('_', '-')) || slug);
  }

  /** The page and id of a block or iDevice. */
  content(id: string): Destination | undefined {
    return this.#byContentId.get(id);
  }

  /** Takes a page id, a slug, or a block or iDevice id, each optionally followed by `#anchor`. */
  find(target: string): Destination | undefined {
    const [, name = '', anchor] = /^(?:exe-node:)?([^#]*)(?:#(.+)?)?$/is.exec(target.trim()) ?? [];
    const named = (key: string): Destination | undefined => {
      const page = this.page(key) ?? (this.content(key) ? undefined : this.#bySlug.get(key));
      return page ? { page } : this.content(key);
    };
    const found = name ? (named(name) ?? named(percentDecoded(name))) : undefined;
    return found && anchor ? { page: found.page, anchor: percentDecoded(anchor) } : found;
  }
}
