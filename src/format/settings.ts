import { asFlag, asText, readJsonProperties } from './json.js';
import type { BlockSettings, IdeviceSettings, Metadata, PageSettings, Project, Property } from './model.js';

/** Some builds stored a missing value as the word for it. */
function cleaned(value = ''): string {
  const text = value.trim();
  return text === 'undefined' || text === 'null' ? '' : text;
}

/** For a repeated key, eXeLearning takes the first in project metadata and the last everywhere else. */
function firstOf(properties: readonly Property[], key: string): string {
  return cleaned(properties.find((property) => property.key === key)?.value);
}

function lastOf(properties: readonly Property[], key: string): string {
  return cleaned(properties.findLast((property) => property.key === key)?.value);
}

export function metadataOf({ preferences, resources, properties }: Omit<Project, 'metadata' | 'pages'>): Metadata {
  const text = (key: string): string => firstOf(properties, key);
  return {
    id: firstOf(resources, 'odeId'),
    title: text('pp_title'),
    subtitle: text('pp_subtitle'),
    author: text('pp_author'),
    description: text('pp_description'),
    language: text('pp_lang').replaceAll('_', '-') || 'en',
    license: text('pp_license') || text('license'),
    licenseUrl: text('pp_licenseUrl'),
    theme: firstOf(preferences, 'theme') || text('pp_style') || text('pp_theme') || 'base',
    globalFont: text('pp_globalFont') || 'default',
    footer: text('footer'),
    extraHead: text('pp_extraHeadContent'),
    customStyles: text('pp_customStyles'),
    showsCredit: asFlag(text('pp_addExeLink'), true),
    showsPageCounter: asFlag(text('pp_addPagination'), false),
  };
}

export function pageSettingsOf(title: string, properties: readonly Property[]): PageSettings {
  const text = (key: string): string => lastOf(properties, key);
  return {
    heading: (asFlag(text('editableInPage'), false) && text('titlePage')) || title,
    headingHidden: asFlag(text('hidePageTitle'), false),
    visible: asFlag(text('visibility'), true),
    highlighted: asFlag(text('highlight'), false),
    description: text('description'),
  };
}

export function ideviceSettingsOf(properties: readonly Property[], jsonProperties = ''): IdeviceSettings {
  // These keys override the properties when the JSON has them. It seldom does, and parsing it all would slow opening.
  const json = /visibility|teacherOnly|cssClass/.test(jsonProperties) ? readJsonProperties(jsonProperties) : undefined;
  const value = (key: string): unknown => json?.[key] ?? lastOf(properties, key);
  return {
    visible: asFlag(value('visibility'), true),
    teacherOnly: asFlag(value('teacherOnly'), false),
    cssClass: cleaned(asText(value('cssClass'))),
    identifier: lastOf(properties, 'identifier'),
  };
}

export function blockSettingsOf(properties: readonly Property[]): BlockSettings {
  return {
    ...ideviceSettingsOf(properties),
    collapsible: asFlag(lastOf(properties, 'allowToggle'), true),
    minimized: asFlag(lastOf(properties, 'minimized'), false),
  };
}

export function propertiesOf(values: Readonly<Record<string, string>>): Property[] {
  return Object.entries(values).map(([key, value]) => ({ key, value }));
}
