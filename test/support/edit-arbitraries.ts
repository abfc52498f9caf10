import fc from 'fast-check';
import { applyEdit } from '../../src/edits/apply.js';

const text = fc
  .array(fc.constantFrom('a', 'Ñ', '中', '😀', ' ', '\r\n', '\v', '<b>', '&', '"', ']]>', '\ud800'), { maxLength: 6 })
  .map((parts) => `T${parts.join('')}`);

/** Each recipe makes an edit that suits whatever edition it meets, from a way of picking, some text and a position. */
const RECIPES = [
  ({ page, text, index }) => ({ type: 'add-page', title: text, parentId: index % 2 ? page() : null, index }),
  ({ page, text }) => ({ type: 'rename-page', pageId: page(), title: text }),
  ({ page, index }) => ({ type: 'move-page', pageId: page(), parentId: index % 2 ? page() : null, index }),
  ({ page }) => ({ type: 'duplicate-page', pageId: page() }),
  ({ page }) => ({ type: 'delete-page', pageId: page() }),
  ({ page, pick, index }) => ({
    type: 'set-page-property',
    pageId: page(),
    key: pick(['visibility', 'highlight', 'editableInPage']),
    value: index % 2 === 0,
  }),
  ({ page, text, index }) => ({ type: 'add-block', pageId: page(), title: text, index }),
  ({ block, text }) => ({ type: 'rename-block', blockId: block(), title: text }),
  ({ block }) => ({ type: 'set-block-icon', blockId: block(), icon: 'book' }),
  ({ block, page, index }) => ({ type: 'move-block', blockId: block(), pageId: page(), index }),
  ({ block }) => ({ type: 'duplicate-block', blockId: block() }),
  ({ block }) => ({ type: 'delete-block', blockId: block() }),
  ({ block, pick, index }) => ({
    type: 'set-block-property',
    blockId: block(),
    key: pick(['teacherOnly', 'minimized']),
    value: index % 2 === 0,
  }),
  ({ block, text, index }) => ({ type: 'add-idevice', blockId: block(), ideviceType: 'text', htmlView: text, index }),
  ({ idevice, page, text }) => ({
    type: 'set-text',
    ideviceId: idevice(),
    html: `<a href="exe-node:${page()}">${text}</a>`,
  }),
  ({ idevice, text }) => ({
    type: 'set-idevice-content',
    ideviceId: idevice(),
    htmlView: text,
    jsonProperties: JSON.stringify({ textTextarea: text }),
  }),
  ({ idevice, block, index }) => ({ type: 'move-idevice', ideviceId: idevice(), blockId: block(), index }),
  ({ idevice }) => ({ type: 'duplicate-idevice', ideviceId: idevice() }),
  ({ idevice }) => ({ type: 'delete-idevice', ideviceId: idevice() }),
  ({ idevice, text }) => ({ type: 'set-idevice-property', ideviceId: idevice(), key: 'cssClass', value: text }),
  ({ pick, text }) => ({ type: 'set-project-property', key: pick(['pp_title', 'pp_author', 'footer']), value: text }),
  ({ pick, text }) => ({
    type: 'add-file',
    name: `content/resources/${pick(['ñ 1.png', 'a#b.txt', 'x/50%.mp3'])}`,
    data: new Blob([text]),
  }),
  ({ file, text }) => ({ type: 'replace-file', name: file(), data: new Blob([text]) }),
  ({ file, index }) => ({ type: 'rename-file', name: file(), newName: `content/resources/nuevo ${index}.png` }),
  ({ file }) => ({ type: 'delete-file', name: file() }),
  () => ({ type: 'flatten' }),
];

const step = fc.record({
  recipe: fc.noBias(fc.nat(RECIPES.length - 1)),
  picks: fc.array(fc.nat(99), { minLength: 2, maxLength: 2 }),
  text,
  index: fc.nat(3),
});

/** Plans for `runPlan`. */
export const editPlans = fc.array(step, { minLength: 1, maxLength: 14, size: 'max' });

/** Applies a plan's edits in turn, passing over those that are rightly refused. Gives the edits and the last edition. */
export function runPlan(start, plan, apply = applyEdit) {
  let edition = start;
  const edits = [];
  for (const { recipe, picks, text, index } of plan) {
    const left = [...picks];
    const pick = (items) => items[left.pop() % items.length] ?? 'none';
    const { pages } = edition.project;
    const blocks = pages.flatMap((page) => page.blocks);
    const idOf = (nodes) => () => pick(nodes.map(({ id }) => id));
    const file = () => pick([...edition.files.keys()].filter((name) => name.startsWith('content/resources/')));
    const edit = RECIPES[recipe]({
      pick,
      text,
      index,
      file,
      page: idOf(pages),
      block: idOf(blocks),
      idevice: idOf(blocks.flatMap(({ idevices }) => idevices)),
    });
    try {
      edition = apply(edition, edit);
      edits.push(edit);
    } catch (error) {
      if (error.name !== 'EditError') throw error;
    }
  }
  return { edits, edition };
}
