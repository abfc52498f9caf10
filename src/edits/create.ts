import type { Edition } from '../format/edition.js';
import { freshId } from '../format/fresh-id.js';
import { deepFreeze } from '../format/model.js';
import { metadataOf, propertiesOf } from '../format/settings.js';
import { makePage } from './pages.js';
import { requiredText, storableText } from './values.js';

export interface NewProject {
  readonly title?: string;
  readonly language?: string;
  /** The title of the one page that it starts with. */
  readonly pageTitle?: string;
}

export function createEdition({
  title = 'Untitled course',
  language = 'en',
  pageTitle = 'Home',
}: NewProject = {}): Edition {
  const stored = {
    preferences: propertiesOf({ theme: 'base' }),
    resources: propertiesOf({ odeId: freshId(), odeVersionId: freshId(), exe_version: '3.0' }),
    properties: propertiesOf({
      pp_title: storableText(title, 'title'),
      pp_lang: requiredText(language, 'language'),
      pp_addExeLink: 'false',
      pp_addPagination: 'false',
      pp_addSearchBox: 'true',
      pp_addAccessibilityToolbar: 'false',
      exportSource: 'true',
    }),
  };
  const pages = [makePage(freshId(), requiredText(pageTitle, 'pageTitle'))];
  return { project: deepFreeze({ metadata: metadataOf(stored), pages, ...stored }), files: new Map() };
}
