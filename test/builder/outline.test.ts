import { setViewport } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  build,
  click,
  drag,
  expectAccessible,
  find,
  findAll,
  focused,
  fromMenu,
  heading,
  layout,
  named,
  press,
  row,
  shows,
  titles,
  type,
  until,
  use,
} from './support.js';

const PAGES = { pages: [{ title: 'Rocks' }, { title: 'Granite', parent: 'p1' }, { title: 'Water' }, { title: 'Air' }] };
const CONTENTS = {
  pages: [
    {
      title: 'One',
      blocks: [
        {
          title: 'First',
          idevices: [
            { id: 'a', html: 'Alpha' },
            { id: 'b', html: 'Beta' },
          ],
        },
        { title: 'Second', idevices: [{ id: 'c', html: 'Gamma' }] },
      ],
    },
    { title: 'Two' },
  ],
};

describe('The outline', () => {
  it('adds pages and subpages, and names them on the spot', async () => {
    const builder = await build(PAGES);
    await use(builder, 'Add page');
    await type('Soil <b>\n');
    await fromMenu(builder, 'Water', 'Add subpage');
    await type('Ice\n');
    expect(titles(builder)).to.eql(['Rocks', '-Granite', 'Soil <b>', 'Water', '-Ice', 'Air']);
    await heading(builder, 'Ice');
    expect(focused()).to.equal(await row(builder, 'Ice'));
  });

  it('renames with F2, and keeps the name on Escape or when it is emptied', async () => {
    const builder = await build(PAGES);
    await click(await row(builder, 'Water'));
    await press('F2');
    await type('Sea');
    await press('Escape', 'F2', 'Backspace', 'Enter');
    expect(builder.dirty).to.equal(false);
    await press('F2');
    await type('Sea\n');
    expect(titles(builder)[2]).to.equal('Sea');
  });

  it('duplicates and deletes a branch, and offers to undo', async () => {
    const builder = await build(PAGES);
    await fromMenu(builder, 'Rocks', 'Duplicate');
    expect(titles(builder)).to.eql(['Rocks', '-Granite', 'Rocks (copy)', '-Granite', 'Water', 'Air']);
    await click(await row(builder, 'Rocks'));
    await press('Delete');
    expect(titles(builder)).to.eql(['Rocks (copy)', '-Granite', 'Water', 'Air']);
    expect(focused()).to.equal(await row(builder, 'Rocks (copy)'));
    await use(await shows(builder, 'with its subpage.', '.notice'), 'Undo');
    expect(titles(builder)).to.have.length(6);
    await heading(builder, 'Rocks');
  });

  it('refuses to delete the last page, and says why', async () => {
    const builder = await build({ pages: PAGES.pages.slice(0, 2) });
    await click(await row(builder, 'Rocks'));
    await press('Delete');
    await shows(builder, 'at least one page', '.notice');
    expect(builder.dirty).to.equal(false);
  });

  it('reorders and nests pages by keyboard, announcing each move', async () => {
    const builder = await build(PAGES);
    await click(await row(builder, 'Rocks'));
    await press('End', 'Alt+ArrowUp', 'Alt+ArrowRight', 'Alt+ArrowUp');
    expect(titles(builder)).to.eql(['Rocks', '-Air', '-Granite', 'Water']);
    expect(find(builder, '.unseen[aria-live]').textContent).to.equal('“Air” is now number 1 in “Rocks”.');
    await press('Alt+ArrowLeft');
    expect(titles(builder)).to.eql(['Rocks', '-Granite', 'Air', 'Water']);
    expect(focused()).to.equal(await row(builder, 'Air'));
    await press('Control+z', 'Control+z', 'Control+Shift+z');
    expect(titles(builder)).to.eql(['Rocks', '-Air', '-Granite', 'Water']);
  });

  it('reorders and nests pages by dragging, but never into themselves', async () => {
    const builder = await build(PAGES);
    await drag(await row(builder, 'Rocks'), await row(builder, 'Granite'), 0.5);
    await drag(await row(builder, 'Air'), await row(builder, 'Rocks'), 0.1, { drop: false });
    expect(builder.dirty).to.equal(false);
    await drag(await row(builder, 'Air'), await row(builder, 'Rocks'), 0.1);
    expect(titles(builder)).to.eql(['Air', 'Rocks', '-Granite', 'Water']);
    await drag(await row(builder, 'Rocks'), await row(builder, 'Water'), 0.5);
    expect(titles(builder)).to.eql(['Air', 'Water', '-Rocks', '--Granite']);
  });

  it('moves a page with neither dragging nor keys', async () => {
    const builder = await build(PAGES);
    await fromMenu(builder, 'Air', 'Move to…');
    await use(builder, 'Granite');
    await expectAccessible(builder);
    await use(builder, 'Before it');
    expect(titles(builder)).to.eql(['Rocks', '-Air', '-Granite', 'Water']);
  });

  it('steps an iDevice through blocks and on to the next page', async () => {
    const builder = await build(CONTENTS);
    await click(await row(builder, 'Beta'));
    await press('Alt+ArrowDown');
    expect(layout(builder)).to.eql([[['a'], ['b', 'c']], []]);
    await press('Alt+ArrowDown', 'Alt+ArrowDown');
    expect(layout(builder)).to.eql([[['a'], ['c']], [['b']]]);
    await heading(builder, 'Two');
    expect(focused()).to.equal(await row(builder, 'Beta'));
  });

  it('drags blocks and iDevices within a page and on to another', async () => {
    const builder = await build(CONTENTS);
    await drag(await row(builder, 'Gamma'), await row(builder, 'Alpha'), 0.8);
    expect(layout(builder)).to.eql([[['a', 'c', 'b'], []], []]);
    await drag(await row(builder, 'First'), await row(builder, 'Two'), 0.5);
    expect(layout(builder)).to.eql([[[]], [['a', 'c', 'b']]]);
  });

  it('renames, duplicates and deletes blocks and iDevices', async () => {
    const builder = await build(CONTENTS);
    await fromMenu(builder, 'Second', 'Rename');
    await type('Last\n');
    await fromMenu(builder, 'Last', 'Duplicate');
    await fromMenu(builder, 'Alpha', 'Delete');
    await fromMenu(builder, 'Beta', 'Duplicate');
    const { blocks } = builder.project.pages[0];
    expect(blocks.map(({ title, idevices }) => [title, ...idevices.map(({ htmlView }) => htmlView)])).to.eql([
      ['First', 'Beta', 'Beta'],
      ['Last', 'Gamma'],
      ['Last', 'Gamma'],
    ]);
  });

  it('draws only the rows in sight of 5,000 pages, and reaches them all', async () => {
    const builder = await build({ pages: Array.from({ length: 5000 }, () => ({ html: 'Words' })) });
    await click(await row(builder, 'Page 1'));
    await press('End', 'Alt+ArrowUp');
    expect(titles(builder).slice(-2)).to.eql(['Page 5000', 'Page 4999']);
    expect(focused().getAttribute('aria-posinset')).to.equal('4999');
    await row(builder, 'Page 4990');
    find(builder, '.tree-scroller').scrollTop = 2500 * 36;
    await click(await row(builder, 'Page 2505'));
    await heading(builder, 'Page 2505');
    expect(findAll(builder, '[role=treeitem]').length).to.be.below(100);
  });

  it('is a drawer on a phone, with nothing wider than the screen', async () => {
    await setViewport({ width: 360, height: 700 });
    const builder = await build(CONTENTS);
    await until(() => !find(builder, '.sidebar'));
    await expectAccessible(builder);
    expect((await named(builder, 'More options')).getBoundingClientRect().right).to.be.at.most(360);
    await use(builder, 'Pages, files and problems');
    await expectAccessible(builder);
    await click(await row(builder, 'Two'));
    await heading(builder, 'Two');
    expect(find(builder, '.sidebar')).to.equal(undefined);
  });
});
