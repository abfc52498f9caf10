import { expect } from 'chai';
import fc from 'fast-check';
import { Framework } from '../../src/content/css/framework.js';
import { find, mount, play, until } from '../support/player.js';

const bootstrap = await (await fetch('/node_modules/bootstrap/dist/css/bootstrap.min.css')).text();

function rulesIn(css) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  const flat = (rules) =>
    [...rules].flatMap((rule) => (rule.media ? flat(rule.cssRules) : rule.selectorText ? rule : []));
  return flat(sheet.cssRules);
}

describe('Bootstrap, brought in as it is needed', () => {
  it('never lacks a rule that applies', () => {
    const all = rulesIn(bootstrap);
    const combinations = all.map(({ selectorText }) => selectorText.match(/(?<=\.)[a-z][\w-]*/g) ?? []);
    const level = fc.tuple(fc.constantFrom('div', 'a', 'input', 'li'), fc.constantFrom(...combinations));
    const root = mount('div');
    const applying = (rules) =>
      rules
        .filter(({ selectorText }) =>
          root.querySelector(selectorText.replace(/::[\w-]+|:(hover|focus)(?!-)/g, ':is(*)')),
        )
        .map(({ cssText }) => cssText);
    const property = fc.property(fc.array(level, { minLength: 2, maxLength: 6 }), (levels) => {
      root.replaceChildren();
      let parent = root;
      for (const [tag, classes] of levels)
        for (const at of [0, 1]) {
          const element = parent.appendChild(
            Object.assign(document.createElement(tag), { className: classes.join(' ') }),
          );
          if (at) parent = element;
        }
      const kept = rulesIn(new Framework(bootstrap).cssFor(root));
      expect(applying(kept)).to.eql(applying(all));
      expect(kept.length).to.be.below(all.length / 4);
    });
    fc.assert(property, { seed: 8, numRuns: 25 });
  });

  it('follows the reader to other pages, and widgets that add a class', async () => {
    const pages = [{ html: '<p id="x">Plain</p>' }, { html: '<p id="x" class="text-end">Placed</p>' }];
    const files = { 'libs/bootstrap/bootstrap.min.css': bootstrap, 'theme/style.css': 'p{color:teal}' };
    const player = await play({ pages }, {}, files);
    const style = () => getComputedStyle(find(player, '#x'));
    expect(style().marginTop).to.equal('0px');
    await player.next();
    expect(style().textAlign).to.equal('right');
    find(player, '#x').classList.add('mt-3');
    await until(() => style().marginTop === '16px');
    expect(style().textAlign).to.equal('right');
  });
});
