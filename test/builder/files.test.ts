import { expect } from 'chai';
import { elpx, PNG } from '../support/fixtures.js';
import {
  build,
  choosing,
  click,
  expectAccessible,
  find,
  findAll,
  heading,
  idevicesOf,
  pictureFile,
  press,
  row,
  shows,
  titles,
  type,
  until,
  unzipped,
  use,
} from './support.js';

const IN = 'content/resources/';
const image = (name, alt = 'alt="A map"') => `<img src="{{context_path}}/${name}" ${alt}>`;
const listed = (builder) =>
  findAll(builder, '.file-list li').map((item) =>
    [item.querySelector('.about > span').textContent, item.querySelector('.badge')?.textContent ?? ''].join(' ').trim(),
  );
const lists = (builder, expected) =>
  until(() => listed(builder).join() === expected.join()).catch(() => expect(listed(builder)).to.eql(expected));
const view = (builder) => idevicesOf(builder.project)[0].htmlView;
const widthShown = (builder, width) => until(() => find(builder, '.idevice_node img')?.naturalWidth === width);

describe('The files panel', () => {
  async function open() {
    const builder = await build(image(`${IN}map.png`) + image(`${IN}lost%20one.png`), {
      [`${IN}map.png`]: PNG,
      [`${IN}old.pdf`]: 'pdf',
      'theme/style.css': 'p{}',
    });
    await use(builder, 'Files');
    await lists(builder, ['lost one.png Missing', 'map.png', 'old.pdf Not used']);
    return builder;
  }

  it('supplies a missing file and clears out unused ones', async () => {
    const builder = await open();
    await expectAccessible(builder);
    await choosing(await pictureFile('any.png'), () => use(builder, 'Options for lost one.png', 'Choose the file'));
    await lists(builder, ['lost one.png', 'map.png', 'old.pdf Not used']);
    await until(() => findAll(builder, '.idevice_node img')[1]?.naturalWidth === 64);
    await use(builder, 'Tidy up', 'Delete unused files (1)');
    await lists(builder, ['lost one.png', 'map.png']);
  });

  it('adds files under safe, free names, and the same file once', async () => {
    const builder = await open();
    const notes = new File(['notes'], 'my notes #1.txt');
    await choosing([await pictureFile('MAP.png'), notes], () => use(builder, 'Add files'));
    await until(() => listed(builder).length === 5);
    await choosing(notes, () => use(builder, 'Add files'));
    const { names } = await unzipped(await builder.export());
    expect(names.filter((name) => name.startsWith(IN))).to.have.members(
      ['map.png', 'old.pdf', 'MAP_1.png', 'my_notes_1.txt'].map((name) => IN + name),
    );
  });

  it('renames a file with its references, and refuses a name that is taken', async () => {
    const builder = await open();
    builder.apply({ type: 'add-file', name: `${IN}taken.png`, data: new Blob([PNG]) });
    await use(builder, 'Options for map.png', 'Rename');
    await type('Taken\n');
    await shows(builder, 'already in use', 'dialog');
    await press('Control+a');
    await type('world\n');
    expect(view(builder)).to.include(`${IN}world.png`).and.not.include('map.png');
    await widthShown(builder, 1);
  });

  it('replaces a file, following its new ending, and undoes that', async () => {
    const builder = await open();
    await choosing(await pictureFile('photo.jpg'), () => use(builder, 'Options for map.png', 'Replace'));
    await widthShown(builder, 64);
    expect(view(builder)).to.include(`${IN}map.jpg`);
    builder.undo();
    await widthShown(builder, 1);
    expect(builder.dirty).to.equal(false);
  });

  it('warns when a deleted file was in use, and then lists it as missing', async () => {
    const builder = await open();
    await use(builder, 'Options for map.png', 'Delete');
    await shows(builder, 'although the course uses it', '.notice');
    await lists(builder, ['map.png Missing', 'lost one.png Missing', 'old.pdf Not used']);
  });

  it('finds where a file is used, and lifts per-iDevice folders', async () => {
    const name = '20251201144328OJLHKR/map.png';
    const builder = await build(
      { generation: 3, pages: [{}, { title: 'Atlas', html: image(name) }] },
      { [IN + name]: PNG },
    );
    await use(builder, 'Files', 'Options for map.png', 'Show where');
    await heading(builder, 'Atlas');
    await use(builder, 'Tidy up', 'Gather files');
    expect(view(builder)).to.include(`{{context_path}}/${IN}map.png`);
    await widthShown(builder, 1);
  });
});

describe('The problems list', () => {
  it('leads to each problem, and empties as they are mended', async () => {
    const filler = { html: '<p style="height:2000px">Long</p>' };
    const pages = [
      { html: image(`${IN}map.png`, '') },
      { title: 'Far', blocks: [filler, { html: '<a href="exe-node:gone">Gone</a>' }] },
    ];
    const builder = await build({ pages }, { [`${IN}map.png`]: PNG });
    await use(builder, 'Problems 2');
    await shows(builder, 'A picture has no description', '.problems');
    await expectAccessible(find(builder, '.sidebar'));
    await use(builder, 'A link leads nowhere');
    await until(() => find(builder, '#p2-b2-i1[data-elpx-selected]')?.getBoundingClientRect().bottom < innerHeight);
    builder.apply({ type: 'add-page', id: 'gone', title: 'Back again' });
    builder.apply({ type: 'set-text', ideviceId: 'p1-b1-i1', html: image(`${IN}map.png`) });
    await shows(builder, 'No problems found', '.sidebar');
  });
});

describe('Taking from another package', () => {
  const other = async (files) =>
    new File(
      [
        elpx(
          {
            pages: [
              { title: 'Skipped' },
              { title: 'Unit', html: `<a href="exe-node:p3">On</a>${image(`${IN}map.png`)}` },
              { title: 'Part', parent: 'p2' },
            ],
          },
          files,
        ),
      ],
      'other.elpx',
    );

  it('inserts the chosen pages after the current one, with their links and files', async () => {
    const builder = await build({ pages: [{ title: 'Mine' }, { title: 'Last' }] }, { [`${IN}map.png`]: PNG });
    const map = new Uint8Array(await (await pictureFile('map.png')).arrayBuffer());
    await choosing(await other({ [`${IN}map.png`]: map }), () => use(builder, 'More options', 'Insert pages'));
    await use(builder, 'Select none', 'Unit');
    await expectAccessible(builder);
    await use(builder, 'Insert (2)');
    await widthShown(builder, 64);
    expect(titles(builder)).to.eql(['Mine', 'Unit', '-Part', 'Last']);
    expect(view(builder)).to.include(`exe-node:${builder.project.pages[2].id}`);
    await click(await row(builder, 'Mine'));
    await press('Control+z');
    expect(builder.dirty).to.equal(false);
  });

  it('takes a theme, and explains a package that has none or is not one', async () => {
    const builder = await build('Words');
    const take = (file) => choosing(file, () => use(builder, 'More options', 'Use another'));
    await take(new File(['nonsense'], 'notes.elpx'));
    await shows(builder, 'not an eXeLearning package', '.notice');
    await take(await other());
    await shows(builder, 'carries no theme', '.notice');
    expect(builder.dirty).to.equal(false);
    await take(await other({ 'theme/style.css': '.page-title { color: rgb(1, 2, 3) }' }));
    await until(() => getComputedStyle(find(builder, '.page-title')).color === 'rgb(1, 2, 3)');
  });
});
