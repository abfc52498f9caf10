import { expect } from 'chai';
import { content, findAll, mount, rejection, visibleText } from '../support/player.js';
import { findSample, itForEachSample } from '../support/samples.js';

describe('packages with known answers', () => {
  itForEachSample('%s', /^cases\/.*\.elpx$/, async (sample) => {
    const expected = JSON.parse(await (await findSample('cases/expected.json').blob()).text());
    const { error, pages, pageSet, text = [], absent = [], images, warning = false } = expected[sample.name];
    const player = mount();
    const loading = player.load(await sample.blob());
    if (error) return void expect((await rejection(loading)).code).to.equal(error);
    await loading;
    const titles = player.pages.map(({ title }) => title);
    if (pages) expect(titles).to.deep.equal(pages);
    if (pageSet) expect(titles).to.have.members(pageSet);
    for (const words of text) expect(visibleText(player)).to.include(words);
    for (const words of absent)
      expect(
        findAll(player, '*')
          .map(({ textContent }) => textContent)
          .join(),
      ).not.to.include(words);
    if (images !== undefined)
      expect(findAll(content(player), '.idevice_node img').filter((image) => image.naturalWidth)).to.have.length(
        images,
      );
    expect(player.diagnostics.length > 0, JSON.stringify(player.diagnostics)).to.equal(warning);
  });
});
