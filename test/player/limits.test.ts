import { expect } from 'chai';
import { contentXml, elpx, PNG } from '../support/fixtures.js';
import { click, content, control, find, findAll, mount, play, savedBy, until } from '../support/player.js';
import { zip } from '../support/zip.js';

/** A picture that unpacks to a megabyte, nearly all of it padding. */
const SWOLLEN = new Uint8Array(1 << 20);
SWOLLEN.set(PNG);
const NAMES = ['a', 'b', 'c', 'd'];
const picture = (name) => `<img alt="" src="{{context_path}}/${name}.png">`;
const shown = (player) => findAll(content(player), 'img').filter(({ naturalWidth }) => naturalWidth).length;

async function playWithin(pageGrowth, pages, data = SWOLLEN) {
  const player = Object.assign(mount(), { limits: { pageGrowth } });
  await player.load(elpx({ pages }, Object.fromEntries(NAMES.map((name) => [`content/resources/${name}.png`, data]))));
  return player;
}

describe('what one page may unpack', () => {
  it('ends at the limit, which is named, and starts afresh on the next page', async () => {
    const player = await playWithin(2.5e6, [{ html: NAMES.map(picture).join('') }, { html: picture('d').repeat(5) }]);
    await until(() => shown(player) === 2 && player.diagnostics.length === 2);
    expect(player.diagnostics[0].message).to.include('(pageGrowth)');
    await player.next();
    await until(() => shown(player) === 5);
  });

  it('always has room for as much as the package itself weighs', async () => {
    const player = await playWithin(0, [{ html: NAMES.map(picture).join('') }], { data: SWOLLEN, stored: true });
    await until(() => shown(player) === 4);
  });

  it('is less for a stylesheet, which is parsed', async () => {
    const player = Object.assign(mount(), { limits: { pageGrowth: 2.5e6 } });
    await player.load(elpx('<p>Words</p>', { 'theme/style.css': 'p{color:red}'.repeat(50_000) }));
    expect(player.diagnostics[0].message).to.include('theme/style.css').and.include('(pageGrowth)');
  });

  it('does not keep the reader from saving a file', async () => {
    const player = await playWithin(0, [{ html: '<a download href="{{context_path}}/a.png">Save</a>' }]);
    expect((await savedBy(() => click(control(player, 'Save', 'a')))).blob.size).to.equal(SWOLLEN.length);
  });
});

describe('a package whose names are in capitals', () => {
  it('has its theme and its pictures', async () => {
    const player = await play(
      zip({
        'CONTENT.XML': contentXml({ pages: [{ html: `<p>Words</p>${picture('a')}` }] }),
        'CONTENT/RESOURCES/A.PNG': PNG,
        'THEME/STYLE.CSS': 'p{color:rgb(1,2,3)}',
      }),
    );
    expect(getComputedStyle(find(content(player), '.idevice_node p')).color).to.equal('rgb(1, 2, 3)');
    await until(() => shown(player) === 1);
  });
});
