import { expect } from 'chai';
import { elpx } from '../support/fixtures.js';
import { noise } from '../support/zip.js';
import {
  build,
  choosing,
  click,
  drag,
  find,
  focused,
  fromMenu,
  idevicesOf,
  named,
  play,
  press,
  row,
  shows,
  type,
  until,
  unzipped,
  use,
} from './support.js';

function text(body) {
  const html = `<div class="exe-text-template"><div class="textIdeviceContent"><div class="exe-text-activity"><div>${body}</div></div></div></div>`;
  return { html, json: { textTextarea: body } };
}

const LINKED = {
  pages: [
    { title: 'A', idevices: [text('<p><a href="exe-node:p2">Onward</a></p>')] },
    { title: 'B', html: 'Arrived' },
    { title: 'C' },
  ],
};

describe('Faults reported in other editors', () => {
  it('changes no id but the version’s when a package is opened and exported', async () => {
    const builder = await build(LINKED);
    const { project } = builder;
    await builder.load(await builder.export());
    const idsOf = ({ pages, metadata }) => [
      metadata.id,
      pages.map(({ id, blocks }) => [
        id,
        blocks.map((block) => [block.id, block.idevices.map((idevice) => idevice.id)]),
      ]),
    ];
    expect(idsOf(builder.project)).to.eql(idsOf(project));
  });

  it('keeps a link working when its page is renamed after an export', async () => {
    const builder = await build(LINKED);
    await builder.load(await builder.export());
    await fromMenu(builder, 'B', 'Rename');
    await type('Beyond\n');
    const file = await builder.export();
    const site = await unzipped(file);
    expect(site.text('content.xml')).to.include('exe-node:p2').and.not.include('.html');
    expect(site.text('index.html')).to.match(/href="html\/beyond\.html"[^>]*>Onward/);
    expect(site.names).not.to.include('html/b.html');
    builder.remove();
    const player = await play(file);
    await click(await named(player, 'Onward', 'a'));
    await shows(player, 'Arrived');
  });

  it('moves a game whose jsonProperties is empty without touching its body', async () => {
    const game = {
      type: 'guess',
      html: '<div class="adivina-IDevice"><div class="adivina-DataGame js-hidden">%E9%B0%EF</div> <br/></div>',
    };
    const builder = await build({ pages: [{ idevices: [game, { html: 'Stays' }] }, { title: 'Games' }] });
    await drag(await row(builder, 'Guess'), await row(builder, 'Games'), 0.5);
    await builder.load(await builder.export());
    expect(builder.project.pages[1].blocks[0].idevices[0]).to.include({
      id: 'p1-b1-i1',
      htmlView: game.html,
      jsonProperties: '',
    });
  });

  it('changes both stored fields when a link is edited, here to an anchor', async () => {
    const builder = await build({ pages: LINKED.pages.with(2, { title: 'C', html: '<h2 id="end">The end</h2>' }) });
    await click(find(builder, '.idevice_node a'));
    await until(() => focused().isContentEditable);
    await use(builder, 'Link', 'Choose a page', 'C');
    const places = await until(() => find(builder, '.dialog-body select'));
    places.focus();
    await press('End');
    await use(builder, 'Choose', 'Apply');
    await until(() => builder.dirty);
    const [{ htmlView, jsonProperties }] = idevicesOf(builder.project);
    for (const stored of [htmlView, JSON.parse(jsonProperties).textTextarea])
      expect(stored).to.include('href="exe-node:p3#end"').and.not.include('p2');
  });

  it('stores an added video as it is, and reopens the export', async () => {
    const builder = await build(elpx('Words'));
    const video = noise(100_000).fill(7, 1000);
    await choosing(new File([video], 'clip.mp4'), () => use(builder, 'Files', 'Add files'));
    await until(() => builder.dirty);
    const file = await builder.export();
    expect((await unzipped(file)).entries['content/resources/clip.mp4']).to.eql(video);
    expect(await file.text()).to.include('\x07'.repeat(99_000));
    await builder.load(file);
    await use(builder, 'Files');
    await shows(builder, 'clip.mp4', '.file-list');
  });
});
