import { build, click, control, find, findAll, idevicesOf, once, pause, until } from '../builder/support.js';

export const RESOURCES = '{{context_path}}/content/resources';
export const SURFACE = '[data-elpx-surface]';

export const textIdevice = (html, json = {}) => ({
  html: `<div class="exe-text-template">${html}</div>`,
  json: { ideviceId: 'it', textTextarea: html, ...json },
});

/** Clicks an iDevice of the shown page, and gives what a test needs of its editor. */
export async function openEditor(builder, id) {
  const drawn = await until(() => find(builder, `.idevice_node[id="${id}"]`));
  drawn.click();
  const node = await until(() => find(builder, `[id="${id}"]:has(> elpx-editor-part)`));
  const stored = () => idevicesOf(builder.project).find((idevice) => idevice.id === id);
  const json = () => JSON.parse(stored().jsonProperties);
  return { builder, node, stored, json, surface: find(node, SURFACE), body: () => json().textTextarea };
}

/** A builder with one iDevice open for editing. A string stands for a text. */
export async function edit(idevice, { files = {}, properties, attributes } = {}) {
  const given = typeof idevice === 'string' ? textIdevice(idevice) : idevice;
  const pages = [{ idevices: [{ id: 'it', ...given }] }, { title: 'Second page', html: '<p id="spot">Spot</p>' }];
  return openEditor(await build({ pages, properties }, files, attributes), 'it');
}

/** Selects by the words around: `a|b` is a caret, and `a[b]c` a selection. An end sticks to the word beside it. */
export async function selectIn(surface, pattern) {
  const walker = document.createTreeWalker(surface, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  const all = nodes.map(({ data }) => data.replaceAll('\xa0', ' ')).join('');
  const found = all.indexOf(pattern.replace(/[[\]|]/g, ''));
  if (found < 0) throw new Error(`“${pattern}” is not in “${all}”.`);
  const pointAt = (offset, leansBack) => {
    for (const node of nodes) {
      if (offset < node.length + Number(leansBack)) return [node, offset];
      offset -= node.length;
    }
  };
  const start = pointAt(found + pattern.search(/[[|]/), pattern.indexOf('|') > 0);
  const end = pattern.includes(']') ? pointAt(found + pattern.indexOf(']') - 1, true) : start;
  const noticed = once(document, 'selectionchange');
  surface.focus();
  getSelection().setBaseAndExtent(...start, ...end);
  // No event comes when the selection was already there.
  await Promise.race([noticed, pause(500)]);
  await pause();
}

export const tool = (node, label) => click(find(node, `[role="toolbar"] [aria-label="${label}"]`));

export const pressButton = async (root, text) => click(await until(() => control(root, text, 'button, summary')));

/** The newest open dialog, once it has this heading. */
export const dialog = (builder, heading) =>
  until(() => findAll(builder, 'dialog[open]').find((open) => open.querySelector('h2')?.textContent.includes(heading)));

/** The box or editor with this name. */
export function fieldOf(root, name, index = 0) {
  const named = findAll(root, `input, textarea, select, ${SURFACE}`).filter((field) =>
    (field.getAttribute('aria-label') ?? field.closest('label')?.textContent.trim())?.startsWith(name),
  );
  if (!named.at(index)) throw new Error(`There is no field called “${name}”.`);
  return named.at(index);
}

export function choose(select, text) {
  select.selectedIndex = [...select.options].findIndex((option) => option.text.trim() === text);
  select.dispatchEvent(new Event('change', { bubbles: true }));
}

export function transfer(data, files = []) {
  const carried = new DataTransfer();
  for (const [type, text] of Object.entries(data)) carried.setData(type, text);
  for (const file of files) carried.items.add(file);
  return carried;
}

export function paste(surface, data, files) {
  const event = new Event('paste', { bubbles: true, cancelable: true, composed: true });
  surface.dispatchEvent(Object.assign(event, { clipboardData: transfer(data, files) }));
}

/** HTML without the line breaks that only lay out its source. */
export const flat = (html) => html.replaceAll('\n', '');
