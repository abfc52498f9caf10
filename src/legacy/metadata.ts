import { crc32 } from '../archive/crc32.js';
import type { Project } from '../format/model.js';
import { propertiesOf } from '../format/settings.js';
import type { Value } from './graph.js';
import type { MarkupConverter } from './markup-converter.js';

const SWITCHES = {
  pp_addPagination: 'addPagination',
  pp_addSearchBox: 'addSearchBox',
  pp_addExeLink: 'addExeLink',
  pp_addAccessibilityToolbar: 'addAccessibilityToolbar',
  exportSource: 'exportSource',
};

/** Saved answers are kept under this id, so it is the same at every opening. */
function idOf(identity: readonly string[]): string {
  const halves = [identity, identity.toReversed()].map((parts) => crc32(new TextEncoder().encode(parts.join('\n'))));
  return `elp-${halves.map((half) => half.toString(16).padStart(8, '0')).join('')}`;
}

export function storedMetadataOf(
  project: Value,
  pageTitles: readonly string[],
  markup: MarkupConverter,
): Pick<Project, 'preferences' | 'resources' | 'properties'> {
  const catalogued = (key: string): string => project.get('dublinCore').get(key).text.trim();
  const own = (key: string): string => project.get(key).text.trim();
  const title = own('title') || catalogued('title') || own('name') || (pageTitles[0] ?? '');
  const author = own('author') || catalogued('creator');
  const switches = Object.entries(SWITCHES)
    .filter(([, key]) => project.get(key).element)
    .map(([name, key]) => [name, String(project.get(key).flag)] as const);
  // Copies of a project share its identifier, and the oldest projects have none.
  const odeId = idOf([catalogued('identifier') || pageTitles.join('\n'), title, author, own('name')]);
  return {
    preferences: propertiesOf({ theme: 'base' }),
    resources: propertiesOf({ odeId, odeVersionId: odeId }),
    properties: propertiesOf({
      pp_title: title,
      pp_lang: (own('lang') || catalogued('language') || 'en').replaceAll('_', '-'),
      pp_author: author,
      pp_license: [own('newlicense'), own('license')].find((license) => license && license !== 'None') ?? '',
      pp_description: own('description') || catalogued('description'),
      pp_keywords: catalogued('subject'),
      footer: markup.html(own('footer')),
      pp_extraHeadContent: markup.html(own('extraHeadContent')),
      ...Object.fromEntries(switches),
    }),
  };
}
