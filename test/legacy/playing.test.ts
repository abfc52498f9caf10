import { expect } from 'chai';
import { strFromU8, unzipSync } from 'fflate';
import { student } from '../activities/support.js';
import { PNG } from '../support/fixtures.js';
import { mockSite } from '../support/mock-site.js';
import { click, content, control, expectAccessible, play, until, visibleText } from '../support/player.js';
import { itForEachSample } from '../support/samples.js';
import { bytesOf } from '../support/zip.js';
import { elp, field, freeText, idevice, legacyXml, node, option, question } from './fixtures.js';

const pictures = (player) => [...content(player).querySelectorAll('img')];

describe('an eXeLearning 2 project in the player', () => {
  const course = () => {
    const options = [option('<p>Three</p>', false, '<p>Too few</p>'), option('<p>Four</p>', true, '<p>Just so</p>')];
    const quiz = idevice('Multichoice', {
      id: '5',
      questions: [question('<p>2+2</p>', { options, hintTextArea: field('Count') })],
    });
    const home = freeText(
      '<img src="resources/a b.png" alt="Dot"><a href="exe-node:Home:The%20quiz#auto_top">Onward</a>',
    );
    return node('Home', [home], [node('The quiz', [quiz])]);
  };

  it('shows its picture, follows its link and marks its quiz', async () => {
    const player = await play(elp(course(), { 'a b.png': PNG }));
    await until(() => pictures(player)[0]?.naturalWidth);
    await click(control(player, 'Onward'));
    await until(() => visibleText(player).includes('2+2'));
    const quiz = student(player, 'idevice-5');
    await quiz.pick('Four');
    await quiz.act('check');
    await quiz.expectScore(100);
    expect(quiz.text()).to.include('Just so').and.not.include('Too few');
    await expectAccessible(player);
  });

  it('plays unpacked, with its files beside it', async () => {
    const site = mockSite();
    await site.put('a b.png', PNG, { type: 'image/png' });
    const player = await play(new URL(await site.put('contentv3.xml', legacyXml(course())), location.href));
    await until(() => pictures(player)[0]?.naturalWidth);
    expect(player.diagnostics).to.deep.equal([]);
  });

  itForEachSample('shows all the pages, words and pictures of %s', /packages\/v2-/, async (sample) => {
    const blob = await sample.blob();
    const parser = new DOMParser();
    const xml = parser.parseFromString(strFromU8(unzipSync(await bytesOf(blob))['contentv3.xml']), 'text/xml');
    const stored = [...xml.querySelectorAll('[value=content_w_resourcePaths] + *')].map((value) =>
      value.getAttribute('value'),
    );
    const player = await play(blob);
    expect(player.pages).to.have.length(xml.querySelectorAll('[class="exe.engine.node.Node"]').length);

    const idevices = player.project.pages.flatMap(({ blocks }) => blocks.flatMap((block) => block.idevices));
    const kept = idevices.map(({ htmlView, jsonProperties }) => htmlView + jsonProperties).join();
    const words = new Set(
      parser
        .parseFromString(stored.join(' ').replaceAll('<', ' <'), 'text/html')
        .body.textContent.match(/\b[a-z]{4,}\b/gi),
    );
    expect([...words].filter((word) => !kept.includes(word))).to.deep.equal([]);

    let shown = 0;
    for (const { id } of player.pages) {
      await player.goTo(id);
      expect(content(player).querySelector('[data-elpx-mode=static]:not(.text, .download-source-file)')).to.equal(null);
      for (const picture of pictures(player).filter(({ src }) => src.startsWith('blob:'))) {
        picture.loading = 'eager';
        await until(() => picture.naturalWidth);
        shown++;
      }
    }
    expect(shown).to.be.at.least(stored.join().match(/<img[^>]* src="resources\//g)?.length ?? 0);
    expect(player.diagnostics).to.deep.equal([]);
  });
});
