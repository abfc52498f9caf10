import { expect } from 'chai';
import { PNG } from '../support/fixtures.js';
import { content, findAll, play, until, visibleText } from '../support/player.js';

describe('content that a class withholds', () => {
  const secret = '<p>SECRET</p>';
  const marked = (cssClass) => ({
    pages: [
      {
        blocks: [
          { html: '<p>Open</p>' },
          { title: 'SECRET', properties: { cssClass }, html: secret },
          { idevices: [{ properties: { cssClass }, html: secret }] },
          { idevices: [{ json: { cssClass }, html: secret }] },
        ],
      },
    ],
  });
  const expectWithheld = async (player) => {
    expect(visibleText(player)).to.include('Open');
    expect(content(player).innerHTML).not.to.include('SECRET');
    expect(await player.search('secret')).to.deep.equal([]);
  };

  for (const cssClass of ['teacher-only', 'wide\tteacher-only blue', 'Teacher-Only']) {
    it(`is for teachers alone when a block or iDevice has “${cssClass}”`, async () => {
      await expectWithheld(await play(marked(cssClass)));
      const player = await play(marked(cssClass), { teacher: 'on' });
      expect(findAll(content(player), '.teacher-only')).to.have.length(3);
      expect(await player.search('secret')).to.have.length(1);
    });
  }

  for (const cssClass of ['novisible', 'exe-hidden', 'js-hidden']) {
    it(`is for nobody when a block or iDevice has “${cssClass}”`, async () => {
      await expectWithheld(await play(marked(cssClass), { teacher: 'on' }));
    });
  }

  it('is shown when the class only resembles one of those', async () => {
    const player = await play(marked('not-teacher-only teacher-only-note novisible2'));
    expect(visibleText(player).match(/SECRET/g)).to.have.length(4);
  });

  it('is left out of the page and of search, whatever element bears the class', async () => {
    const player = await play(`<p>Open</p>
      <teacher-note class="teacher-only">SECRET</teacher-note>
      <form class="teacher-only"><input name="remove">SECRET</form>
      <p class="novisible">SECRET</p>
      <p class="teacher&#45;only">SECRET</p>
      <b><p class="teacher-only">Answer:</b> SECRET</p>`);
    await expectWithheld(player);
  });
});

describe('a missing picture', () => {
  it('is marked, and not replaced by its namesake in another iDevice', async () => {
    const idevices = ['A', 'B'].map((folder) => ({ html: `<img alt="" src="{{context_path}}/${folder}/1.png">` }));
    const player = await play({ pages: [{ idevices }] }, {}, { 'content/resources/B/1.png': PNG });
    const [first, second] = findAll(content(player), '.idevice_node');
    await until(() => first.querySelector('.elpx-missing'));
    expect(second.querySelector('img')).to.exist;
  });
});
