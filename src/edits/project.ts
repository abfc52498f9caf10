import type { Project } from '../format/model.js';
import { metadataOf } from '../format/settings.js';
import type { EditOf } from './edit.js';
import { withProperty } from './values.js';

/** Other keys under which some builds store the same thing. They are kept in step where they exist. */
const TWINS = new Map([
  ['theme', ['pp_theme', 'pp_style']],
  ['pp_license', ['license']],
]);

export function setProjectProperty(
  project: Project,
  { key, value }: Omit<EditOf<'set-project-property'>, 'type'>,
): Project {
  let { preferences, properties } = project;
  if (key === 'theme') preferences = withProperty(preferences, key, value);
  else properties = withProperty(properties, key, value);
  for (const twin of TWINS.get(key) ?? []) {
    if (properties.some((property) => property.key === twin)) properties = withProperty(properties, twin, value);
  }
  // The stored address was that of the old licence.
  if (key === 'pp_license' && value !== project.metadata.license)
    properties = withProperty(properties, 'pp_licenseUrl', null);
  return { ...project, preferences, properties, metadata: metadataOf({ ...project, preferences, properties }) };
}
