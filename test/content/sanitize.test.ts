import { expect } from 'chai';
import fc from 'fast-check';
import { sanitize } from '../../src/content/sanitize.js';
import { escapeMarkup } from '../../src/format/markup.js';
import { content, play, until, visibleText } from '../support/player.js';

describe('text that looks like markup', () => {
  it('survives in attributes, and beside a comment', async () => {
    const player = await play(
      '<p><img alt="ice --&gt; water"> <abbr title="a[i]&gt;0">test</abbr></p><p><!-- note -->Use the &lt;b&gt; tag</p>',
    );
    expect(content(player).querySelector('.idevice_node img').alt).to.equal('ice --> water');
    expect(content(player).querySelector('abbr').title).to.equal('a[i]>0');
    expect(visibleText(player)).to.include('Use the <b> tag');
  });

  it('survives whatever it is made of', () => {
    const pieces = [
      '-->',
      '--!>',
      ']>',
      '<b',
      '</title>',
      '</style>',
      '<!--',
      '/>',
      '<img src=x onerror=f()>',
      '"',
      'a',
    ];
    const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((parts) => parts.join(''));
    const aside = fc.constantFrom('', '<!-- a -->', '<![if !supportLists]>', '<?xml:namespace ?>', '<![CDATA[a]]>');
    const property = fc.property(texts, aside, (text, comment) => {
      const escaped = escapeMarkup(text);
      const names = ['title', 'aria-label', 'data-latex'];
      const attributes = names.map((name) => `${name}="${escaped}"`).join(' ');
      const [paragraph, ...others] = sanitize(`<p ${attributes}>${comment}${escaped}</p>`).querySelectorAll('*');
      expect(others).to.deep.equal([]);
      expect(paragraph.textContent).to.equal(text);
      for (const name of names) expect(paragraph.getAttribute(name)).to.equal(text);
    });
    fc.assert(property, { seed: 3, numRuns: 200 });
  });

  it('costs no frame that has a fallback, and no stylesheet in a comment', async () => {
    const player = await play(`<style><!-- .tag::after { content: "<b>" } --></style><p class="tag">a</p>
      <iframe src="https://example.org/"><p>No frames</p></iframe>`);
    await until(() => content(player).querySelector('.elpx-remote'));
    await until(() => getComputedStyle(content(player).querySelector('.tag'), '::after').content === '"<b>"');
  });

  it('leaves the guards on for every other attribute, and lets no script through', () => {
    const html = `<p id="--><b>" onclick="a-->b" title="-->">a</p><noscript><p title="</noscript><img src=x onerror=f()>">
      <svg><style><img src=x onerror=f()></style></svg><math><mtext><table><mglyph><style><!--</style>
      <img title="--&gt;&lt;img src=x onerror=f()&gt;"><form><input name="attributes"><input name="localName"></form>`;
    const fragment = sanitize(html);
    expect(fragment.querySelector('p').getAttributeNames()).to.deep.equal(['title']);
    expect(fragment.querySelector('[onerror], [onclick], form')).to.equal(null);
  });
});
