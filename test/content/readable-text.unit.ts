import { expect } from 'chai';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { plainText } from '../../src/idevices/readable-text.js';

/** The words outside every withheld element, as a browser builds the tree. */
function wordsShown(node) {
  if (node.attrs?.some(({ name }) => name === 'class')) return [];
  return node.value?.match(/w\d+/g) ?? node.childNodes?.flatMap(wordsShown) ?? [];
}

describe('the words that search reads', () => {
  it('leave out withheld markup for a student, and go on after it', () => {
    for (const name of ['teacher-only', 'note TEACHER-ONLY', 'teacher&#45;only', 'novisible']) {
      const html = `<p>a</p><div class="${name}"><p>key<br><img><svg><path/></svg></p></div><p>b</p>`;
      expect(plainText(html, false)).to.equal('a b');
      expect(plainText(html, true)).to.equal('a key b');
    }
  });

  it('hold nothing that a browser counts as inside a withheld element', () => {
    expect(plainText('a<b><p class="teacher-only">Answer:</b> key</p>', false)).to.equal('a');
    const name = fc.constantFrom('b', 'a', 'span', 'p', 'div', 'li', 'ul', 'table', 'td', 'h1', 'h2', 'form');
    const kind = fc.constantFrom('<%>', '</%>', '</%>', '<% class="teacher-only">');
    const tags = fc.array(fc.tuple(kind, name), { maxLength: 9, size: 'max' });
    const property = fc.property(tags, (parts) => {
      const html = parts.map(([form, tag], at) => `${form.replace('%', tag)} w${at} `).join('');
      expect(wordsShown(parseFragment(html))).to.include.members(plainText(html, false).match(/w\d+/g) ?? []);
    });
    fc.assert(property, { seed: 5, numRuns: 2000 });
  });
});
