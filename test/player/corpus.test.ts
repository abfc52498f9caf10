import { expect } from 'chai';
import { strFromU8, unzipSync } from 'fflate';
import { slugsOf } from '../../src/format/slugs.js';
import { mockSite } from '../support/mock-site.js';
import { content, findAll, mount, once, play, until } from '../support/player.js';
import { itForEachSample } from '../support/samples.js';
import { bytesOf } from '../support/zip.js';

/** Hidden data, formulas and diagrams are not words to look for. */
const NOT_PROSE =
  'script, style, .js-hidden, .novisible, .teacher-only, .mermaid, .exe-math, .exe-math-rendered, audio, video, object';
const PROSE_TYPES = '.idevice_node:is(.text, .udl-content)';

const wordsOf = (text) =>
  text
    .replace(/\\\([^]*?\\\)|\\\[[^]*?\\\]|\$\$[^]*?\$\$|\\begin[^]*\\end\S*|\\(eq)?ref\S*/g, ' ')
    .match(/\p{L}{4,}/gu) ?? [];

function renderedPages(files, project) {
  const slugs = slugsOf(project.pages);
  return (id) => {
    const bytes = files[slugs.get(id) === 'index' ? 'index.html' : `html/${slugs.get(id)}.html`];
    return bytes && new DOMParser().parseFromString(strFromU8(bytes).replaceAll('<', ' <'), 'text/html');
  };
}

/** The package's own first page in a frame, styled but with no script running. */
async function ownPage(files) {
  const site = mockSite();
  const sheets = Object.keys(files).filter((name) => name.endsWith('.css'));
  await Promise.all(sheets.map((name) => site.put(name, files[name], { type: 'text/css' })));
  const frame = mount('iframe', { width: 1200, sandbox: 'allow-same-origin' });
  const html = strFromU8(files['index.html']).replace(
    /<script[^]*?<\/script>|<(img|iframe|embed|source|audio)\b[^>]*>|<\/iframe>/g,
    '',
  );
  frame.src = await site.put('index.html', html, { type: 'text/html' });
  await once(frame, 'load');
  frame.contentDocument.documentElement.classList.add('js');
  frame.contentDocument.body.classList.add('js');
  return frame.contentDocument;
}

/** The look of body text and of a block's title, measured on a block added for the purpose. */
function lookOf(root) {
  const box =
    '<article class="box"><header class="box-head no-icon"><h1 class="box-title">T</h1></header><div class="box-content"><div class="idevice_node text"><p>P</p></div></div></article>';
  const holder = root.querySelector('.page-content') ?? root.querySelector('main');
  holder.insertAdjacentHTML('beforeend', box);
  return [...holder.lastElementChild.querySelectorAll('h1, p')].map((element) => {
    const { fontFamily, color, fontSize, fontWeight } = getComputedStyle(element);
    return { fontFamily: fontFamily.replace(/"?elpx-[^,]*, /g, ''), color, fontSize, fontWeight };
  });
}

describe('real packages', () => {
  const PACKAGES = /^corpus\/packages\/(v[34]|third)/;
  const pagesAndStyles = async (blob) =>
    unzipSync(await bytesOf(blob), { filter: (file) => /\.(html|css)$/.test(file.name) });

  itForEachSample('%s shows the words and pictures of each page', PACKAGES, async (sample) => {
    const blob = await sample.blob();
    const files = await pagesAndStyles(blob);
    const player = await play(blob, { scripts: 'off' });
    const renderedPage = renderedPages(files, player.project);
    for (const { id, title } of player.pages) {
      await player.goTo(id);
      const shown = content(player);
      await until(() => findAll(shown, '.idevice_node img').every((image) => image.naturalWidth));
      const stored = player.project.pages
        .find((page) => page.id === id)
        .blocks.filter(({ settings }) => settings.visible && !settings.teacherOnly)
        .flatMap(({ idevices }) => idevices);
      for (const { id: nodeId, htmlView, settings } of stored.filter(
        ({ settings }) => settings.visible && !settings.teacherOnly,
      )) {
        const node = shown.querySelector(`[id="${nodeId}"]`);
        expect(node, `${title}: ${nodeId} ${JSON.stringify(settings)}`).not.to.equal(null);
        if (!node.matches(PROSE_TYPES)) continue;
        const reference =
          renderedPage(id)?.getElementById(nodeId) ??
          new DOMParser().parseFromString(htmlView.replaceAll('<', ' <'), 'text/html').body;
        for (const element of reference.querySelectorAll(NOT_PROSE)) element.remove();
        expect(
          wordsOf(reference.textContent).filter((word) => !node.textContent.includes(word)),
          title,
        ).to.deep.equal([]);
        expect(node.querySelectorAll('img, .elpx-notice').length, title).to.be.at.least(
          reference.querySelectorAll('img').length,
        );
      }
    }
    const packaged = new Set();
    unzipSync(await bytesOf(blob), { filter: (file) => !packaged.add(file.name.split('/').at(-1)) });
    const wronglyMissing = ({ code, message }) => code === 'missing-file' && packaged.has(/([^/“]*)”/.exec(message)[1]);
    expect(
      player.diagnostics.filter((found) => wronglyMissing(found) || /^(broken|unreadable)/.test(found.code)),
    ).to.deep.equal([]);
  });

  itForEachSample('%s has the look of its own page, if it has one', PACKAGES, async function (sample) {
    const blob = await sample.blob();
    const files = await pagesAndStyles(blob);
    if (!files['index.html'] || !files['theme/style.css']) return this.skip();
    const player = await play(blob, { controls: 'none', scripts: 'off', style: 'width:1200px' });
    expect(lookOf(content(player))).to.deep.equal(lookOf(await ownPage(files)));
  });
});
