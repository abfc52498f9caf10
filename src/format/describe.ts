import { fromBase64 } from './base64.js';
import { licenseOf } from './license.js';
import type { ElpxPackage } from './open-package.js';
import { type PageSummary, summaryOf, visiblePages } from './outline.js';

export interface PackageDescription {
  readonly title: string;
  readonly author: string;
  readonly description: string;
  readonly language: string;
  readonly license?: { readonly name: string; readonly url?: string };
  /** The visible pages, in reading order. */
  readonly outline: readonly PageSummary[];
  readonly thumbnail?: Blob;
}

function storedScreenshot({ project }: ElpxPackage): Blob | undefined {
  const stored = project.properties.find(({ key }) => key === 'pp_screenshot')?.value ?? '';
  const base64 = /^data:image\/png;base64,([\w+/]{2,})=*$/.exec(stored.trim())?.[1];
  if (!base64 || base64.includes('_') || base64.length % 4 === 1) return undefined;
  return new Blob([fromBase64(base64)], { type: 'image/png' });
}

export async function describe(opened: ElpxPackage): Promise<PackageDescription> {
  const { metadata } = opened.project;
  const { title, author, description, language } = metadata;
  const license = licenseOf(metadata);
  return {
    title,
    author,
    description,
    language,
    license: license && { name: license.name, url: license.url },
    outline: visiblePages(opened.project).map(summaryOf),
    thumbnail: await opened.read('screenshot.png').catch(() => storedScreenshot(opened)),
  };
}
