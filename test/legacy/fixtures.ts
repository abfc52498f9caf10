import { zip } from '../support/zip.js';

class Instance {
  constructor(className, fields) {
    Object.assign(this, { className, fields });
  }
}

export const instance = (className, fields = {}) => new Instance(className, fields);
/** A Python byte string, given as it is stored. */
export const bytes = (stored) => ({ byteString: stored });
export const field = (html, more) =>
  instance('TextAreaField', { _instruc: 'Help', content_w_resourcePaths: html, ...more });
export const resource = (name) => instance('Resource', { _storageName: name });
export const idevice = (kind, fields) => instance(`${kind}Idevice`, { _title: kind, emphasis: 1, ...fields });
export const freeText = (html) => idevice('FreeText', { _title: 'Free Text', emphasis: 0, content: field(html) });
export const scripted = (folder, html, more) => idevice('Js', { _iDeviceDir: folder, fields: [field(html)], ...more });

/** A page, with the links back to it that real files have. */
export function node(title, idevices = [], children = [], more = {}) {
  const page = instance('Node', { _title: title, idevices, parent: null, children, ...more });
  for (const child of children) child.fields.parent = page;
  for (const item of idevices) item.fields.parentNode = page;
  return page;
}

const attribute = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Writes each object where it is first reached, as eXeLearning does, so the order of `fields` decides the nesting. */
export function legacyXml(root, fields = {}, version = '0.3') {
  const numbers = new Map();
  const pairs = (object) =>
    Object.entries(object).map(([key, value]) => `<string role="key" value="${key}"></string>\n${write(value)}`);
  const write = (value) => {
    if (value === null) return '<none></none>';
    if (typeof value === 'string') return `<unicode value="${attribute(value)}"></unicode>`;
    if (typeof value !== 'object') return `<${typeof value === 'number' ? 'int' : 'bool'} value="${Number(value)}"/>`;
    if (value.byteString) return `<string value="${attribute(value.byteString)}"></string>`;
    if (numbers.has(value)) return `<reference key="${numbers.get(value)}"></reference>`;
    const reference = `reference="${numbers.set(value, numbers.size + 1).size}"`;
    if (Array.isArray(value)) return `<list ${reference}>${value.map(write).join('')}</list>`;
    if (!(value instanceof Instance)) return `<dictionary ${reference}>${pairs(value).join('')}</dictionary>`;
    const state = `<dictionary>${pairs(value.fields).join('')}</dictionary>`;
    return `<instance class="exe.engine.module.${value.className}" ${reference}>${state}</instance>`;
  };
  const xml = write(instance('Package', { _title: 'Old course', _lang: 'en', ...fields, root }));
  return `<?xml version="1.0" encoding="utf-8"?>\n${xml.replace('>', ` version="${version}">`)}`;
}

export function elp(root, files = {}, fields = {}) {
  return zip({ ...files, 'content.data': 'x', 'content.xsd': '<x/>', 'contentv3.xml': legacyXml(root, fields) });
}

export const option = (text, isCorrect, feedback = '') =>
  instance('QuizOptionField', { answerTextArea: field(text), isCorrect, feedbackTextArea: field(feedback) });
export const question = (text, fields) => instance('Question', { questionTextArea: field(text), ...fields });
