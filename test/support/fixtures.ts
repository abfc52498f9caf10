import { zip } from './zip.js';

/** A picture one pixel square. */
export const PNG = Uint8Array.from(
  atob('iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=='),
  (byte) => byte.charCodeAt(0),
);

export const escapeXml = (text) => String(text).replace(/[&<>\r]/g, (character) => `&#${character.charCodeAt(0)};`);
const tag = (name, inner) => `<${name}>${inner}</${name}>`;
const field = (name, text) => tag(name, escapeXml(text));
const pairs = (wrapper, item, properties = {}) =>
  tag(
    wrapper,
    (Array.isArray(properties) ? properties : Object.entries(properties))
      .map(([key, value]) => tag(item, field('key', key) + field('value', value)))
      .join(''),
  );

/**
 * A content.xml from a compact description.
 *   course:  {pages, properties, odeId, generation: 3 | 4}
 *   page:    {id, title, parent, order, properties} with `blocks`, or `idevices`, or `html`
 *   block:   {id, title, icon, properties} with `idevices`, or `html`
 *   iDevice: {id, type, html, json, properties}
 * Ids default to p1, p1-b1 and p1-b1-i1.
 */
export function contentXml({ pages, properties, odeId = 'course-1', generation = 4 }) {
  const payload = (name, text) =>
    generation === 3 ? field(name, text) : tag(name, `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`);
  const idevice = (owners, blockId) => (given, at) => {
    const { id = `${blockId}-i${at + 1}`, type = 'text', html = '', json = '' } = given;
    const stored =
      payload('htmlView', html) + payload('jsonProperties', typeof json === 'string' ? json : JSON.stringify(json));
    const rest =
      field('odeComponentsOrder', given.order ?? at) +
      pairs('odeComponentsProperties', 'odeComponentsProperty', given.properties);
    return tag('odeComponent', owners + field('odeIdeviceId', id) + field('odeIdeviceTypeName', type) + stored + rest);
  };
  const block = (pageId) => (given, at) => {
    const { id = `${pageId}-b${at + 1}`, title = '', icon = '', idevices = [{ html: given.html }] } = given;
    const owners = field('odePageId', pageId) + field('odeBlockId', id);
    const own = field('blockName', title) + field('iconName', icon) + field('odePagStructureOrder', given.order ?? at);
    const components = tag('odeComponents', idevices.map(idevice(owners, id)).join(''));
    return tag(
      'odePagStructure',
      owners + own + pairs('odePagStructureProperties', 'odePagStructureProperty', given.properties) + components,
    );
  };
  const page = (given, at) => {
    const { id = `p${at + 1}`, title = `Page ${at + 1}`, parent = '', html, idevices } = given;
    const blocks = given.blocks ?? (html === undefined && !idevices ? [] : [{ html, idevices }]);
    const own =
      field('odePageId', id) +
      field('odeParentPageId', parent) +
      field('pageName', title) +
      field('odeNavStructureOrder', given.order ?? at);
    const children = tag('odePagStructures', blocks.map(block(id)).join(''));
    return tag(
      'odeNavStructure',
      own + pairs('odeNavStructureProperties', 'odeNavStructureProperty', given.properties) + children,
    );
  };
  const opening =
    generation === 3
      ? '<ode>'
      : '<!DOCTYPE ode SYSTEM "content.dtd">\n<ode xmlns="http://www.intef.es/xsd/ode" version="2.0">';
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    opening,
    pairs('odeResources', 'odeResource', { odeId }),
    pairs(
      'odeProperties',
      'odeProperty',
      Array.isArray(properties) ? properties : { pp_title: 'Test course', pp_lang: 'en', ...properties },
    ),
    tag('odeNavStructures', pages.map(page).join('\n')),
    '</ode>',
  ].join('\n');
}

/** A package with content.xml last, as eXeLearning writes it. A string stands for a course of one page. */
export function elpx(course, files = {}) {
  return zip({
    ...files,
    'content.xml': contentXml(typeof course === 'string' ? { pages: [{ html: course }] } : course),
  });
}
