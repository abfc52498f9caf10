import { expect } from 'chai';
import { preferScheme } from '../support/browser.js';
import { elpx, PNG } from '../support/fixtures.js';
import { mockSite } from '../support/mock-site.js';
import { content, expectAccessible, find, mount, nextFrame, play, until } from '../support/player.js';
import { trackResources } from '../support/resources.js';
import { bytesOf, noise } from '../support/zip.js';

const THEME = 'theme/style.css';
const FONT = await bytesOf(
  await fetch('/node_modules/@fontsource/atkinson-hyperlegible/files/atkinson-hyperlegible-latin-400-normal.woff2'),
);
const styleOf = (player, selector = '#x') => getComputedStyle(find(player, selector));
const PARAGRAPH = '<p id="x">Words</p>';

describe('a package’s theme', () => {
  it('cascades in the order of an exported page', async () => {
    const names = [
      'libs/bootstrap/bootstrap.min.css',
      'idevices/text/text.css',
      'content/css/base.css',
      'theme/a.css',
      THEME,
    ];
    const ranks = [0, 1, 2, 3, 4, 5, 6, 7];
    const rule = (rank) =>
      `#x{${ranks
        .slice(rank)
        .map((at) => `--r${at}:${rank}`)
        .join(';')}}`;
    const properties = { pp_customStyles: rule(5), pp_extraHeadContent: `<meta name="a"><style>${rule(6)}</style>` };
    const files = Object.fromEntries(names.map((name, rank) => [name, rule(rank)]).reverse());
    const player = await play(
      { properties, pages: [{ html: `<style>${rule(7)}</style>${PARAGRAPH}` }, { html: PARAGRAPH }] },
      {},
      files,
    );
    const winners = () => ranks.map((at) => styleOf(player).getPropertyValue(`--r${at}`)).join('');
    expect(winners()).to.equal('01234567');
    await player.next();
    expect(winners(), 'a page’s own styles go with it').to.equal('01234566');
  });

  it('shows a page at rest, and animates only what changes afterwards', async () => {
    const files = {
      [THEME]: '#x{top:0;position:relative;transition:top 600s}@media(min-width:500px){#x{top:90px}}#x.on{top:9px}',
    };
    const player = await play({ pages: [{ html: PARAGRAPH }, { html: PARAGRAPH }] }, {}, files);
    for (const page of ['p1', 'p2']) {
      await player.goTo(page);
      await nextFrame();
      expect(styleOf(player).top).to.equal('90px');
    }
    find(player, '#x').className = 'on';
    await nextFrame();
    expect(find(player, '#x').getAnimations()).to.have.length(1);
  });

  it('follows imports, and survives a loop, a gap and broken rules', async () => {
    const files = {
      [THEME]: '@import "css/a.css";@import url(gone.css);}{ p{top:;;( ',
      'theme/css/a.css': '@import "../style.css";#x{color:rgb(1,2,3);background:url(../a.png)}',
      'theme/a.png': PNG,
    };
    const player = await play(PARAGRAPH, {}, files);
    expect(styleOf(player).color).to.equal('rgb(1, 2, 3)');
    expect(styleOf(player).backgroundImage).to.include('blob:');
  });

  it('reads only the pictures that the page uses, when it uses them', async () => {
    const site = mockSite();
    const padding = { data: noise(200_000), stored: true };
    const files = {
      [THEME]: '#x.on:not(:hover){background:url(big.png)}',
      padding,
      'theme/big.png': padding,
      more: padding,
    };
    const player = await play(new URL(await site.put('a.elpx', elpx(PARAGRAPH, files))));
    expect((await site.requests()).reduce((sum, { bytes }) => sum + bytes, 0)).to.be.below(150_000);
    find(player, '#x').className = 'on';
    await until(() => styleOf(player).backgroundImage.includes('blob:'));
  });

  it('takes its widths from the element and its rem from its own root', async () => {
    mount('style').textContent = 'html{font-size:40px}';
    const css = 'html{font-size:10px}#x{font-size:2rem;width:50vw}@media (max-width:500px){#x{font-size:3rem}}';
    const player = await play(PARAGRAPH, { controls: 'none', style: 'width:800px' }, { [THEME]: css });
    expect(styleOf(player)).to.include({ fontSize: '20px', width: '400px' });
    player.style.width = '400px';
    expect(styleOf(player)).to.include({ fontSize: '30px', width: '200px' });
  });

  it('inherits nothing from the host', async () => {
    mount('style').textContent =
      '*{color:red!important;letter-spacing:9px!important;text-transform:uppercase;font:italic 40px/3 cursive!important;direction:rtl}';
    const player = await play(PARAGRAPH, {}, { [THEME]: 'p{margin:0}' });
    const untouched = { letterSpacing: 'normal', textTransform: 'none', fontStyle: 'normal', direction: 'ltr' };
    expect(styleOf(player)).to.include({ ...untouched, color: 'rgb(0, 0, 0)', fontSize: '16px' });
    expect(styleOf(player, '.title')).to.include({ ...untouched, fontSize: '15px' });
  });

  it('lends the document its fonts under private names, and takes them back', async () => {
    const live = trackResources();
    const css =
      '@font-face{font-family:"Host Font";src:url(f.eot?#x),url(f.woff2)}@font-face{font-family:Unused;src:url(f.woff2)}body{font-family:Host Font}';
    const player = await play(PARAGRAPH, {}, { [THEME]: css, 'theme/f.woff2': FONT });
    const [face, ...others] = document.fonts;
    expect(others).to.deep.equal([]);
    expect(face.family).to.match(/^"?elpx-.+-host-font/);
    expect(styleOf(player).fontFamily).to.include(face.family.replaceAll('"', ''));
    await until(() => face.status === 'loaded');
    player.remove();
    await until(() => live().fonts === 0 && live().urls === 0);
  });

  it('gives way to the global font', async () => {
    const files = {
      [THEME]: '#x{font-family:serif}',
      'fonts/global/andika/Andika-Regular.woff2': FONT,
      'fonts/global/andika/Andika-BoldItalic.woff2': FONT,
    };
    const player = await play({ properties: { pp_globalFont: 'andika' }, pages: [{ html: PARAGRAPH }] }, {}, files);
    expect(styleOf(player).fontFamily).to.match(/^"?elpx-.+-andika"?, "?andika/);
    expect([...document.fonts].map(({ weight, style }) => `${weight} ${style}`)).to.have.members([
      '400 normal',
      '700 italic',
    ]);
  });

  it('has the heading where its script would have put it', async () => {
    const player = await play('', {}, { [THEME]: 'p{}', 'theme/style.js': 'theme.movePageTitle()' });
    expect(find(player, '.page-title').parentElement.className).to.equal('page-content');
  });

  it('does not stretch a short page to the window', async () => {
    const player = await play(
      PARAGRAPH,
      { controls: 'none' },
      { [THEME]: 'html,body{height:100%}.exe-content{min-height:100vh}' },
    );
    expect(player.offsetHeight).to.be.below(300);
  });
});

describe('the plain theme', () => {
  it('replaces the package’s, and can be switched while reading', async () => {
    const player = await play(PARAGRAPH, { theme: 'plain' }, { [THEME]: '#x{color:rgb(1,2,3)}' });
    expect(styleOf(player).color).not.to.equal('rgb(1, 2, 3)');
    player.theme = 'package';
    await until(() => find(player, '#x') && styleOf(player).color === 'rgb(1, 2, 3)');
  });

  it('lays columns side by side only where there is room', async () => {
    const player = await play(
      '<div class="exe-layout-2-cols"><div class="exe-col">A</div><div class="exe-col" id="x">B</div></div>',
      { controls: 'none' },
    );
    expect(find(player, '#x').offsetTop).to.equal(find(player, '.exe-col').offsetTop);
    player.style.width = '320px';
    expect(find(player, '#x').offsetTop).to.be.above(find(player, '.exe-col').offsetTop);
  });

  for (const colorScheme of ['light', 'dark']) {
    it(`keeps an author’s colours readable in ${colorScheme}`, async () => {
      await preferScheme(colorScheme);
      const html =
        '<p style="color:#000">Black</p><p style="background-color:#ffc">Paper <a href="#">link</a> <b style="color:navy">navy</b></p><p class="exe-block-info">Note</p>';
      const player = await play({ pages: [{ blocks: [{ title: 'Box', html }] }, {}] });
      expect(getComputedStyle(content(player)).backgroundColor === 'rgb(255, 255, 255)').to.equal(
        colorScheme === 'light',
      );
      await expectAccessible(player);
    });
  }
});
