import { expect } from 'chai';
import { click, expectAccessible, find, press, type, until } from '../support/player.js';
import { choose, edit, fieldOf, flat, pressButton, selectIn, tool } from './support.js';

/** A step is a key, `"text` to type, `:Tool`, `=Paragraph style` or `>Button`. */
async function perform({ node }, steps) {
  for (const step of steps) {
    const rest = step.slice(1);
    if (step[0] === '"') await type(rest);
    else if (step[0] === ':') await tool(node, rest);
    else if (step[0] === '>') await pressButton(node, rest);
    else if (step[0] === '=') choose(fieldOf(node, 'Paragraph style'), rest);
    else await press(step);
  }
}

const row = (...cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
const table = (...rows) => `<table><tbody>${rows.join('')}</tbody></table>`;
const GRID = table(row('a', 'b'), row('c', 'd'));

// prettier-ignore
const CASES = [
  ['splits a paragraph, and its id stays with one half', '<p id="x" class="k">onetwo</p>', 'one|', ['Enter', '"2'], '<p id="x" class="k">one</p><p class="k">2two</p>'],
  ['follows a heading with a paragraph', '<h2>Top</h2>', 'Top|', ['Enter', '"a'], '<h2>Top</h2><p>a</p>'],
  ['makes room above a heading, which keeps its id', '<h2 id="t">Top</h2>', '|Top', ['Enter', 'ArrowUp', '"a'], '<p>a</p><h2 id="t">Top</h2>'],
  ['carries emphasis, but not a link, to the next line', '<p><em><a href="exe-node:p2">go</a></em></p>', 'go|', ['Enter', '"a'], '<p><em><a href="exe-node:p2">go</a></em></p><p><em>a</em></p>'],
  ['breaks a line with Shift+Enter', '<p>ab</p>', 'a|', ['Shift+Enter'], '<p>a<br>b</p>'],
  ['gives bare text paragraphs rather than splitting its wrapper', '<div class="exe-fx">ab</div>', 'a|', ['Enter'], '<div class="exe-fx"><p>a</p><p>b</p></div>'],
  ['joins lines backward with no added styles', '<h2>One</h2><p>two <b onclick="f()">b</b><!-- c --></p>', '|two', ['Backspace', '"-'], '<h2>One-two <b onclick="f()">b</b><!-- c --></h2>'],
  ['joins lines forward', '<p>one</p>\n<p>two</p>', 'one|', ['Delete', '"-'], '<p>one-two</p>'],
  ['removes an empty line above a heading', '<p><br></p><h2>Top</h2>', '|Top', ['Backspace'], '<h2>Top</h2>'],
  ['does not pull text into an effect', '<div class="exe-fx"><p>in</p></div><p>out</p>', '|out', ['Backspace', '"-'], '<div class="exe-fx"><p>in</p></div><p>-out</p>'],
  ['types over a selection that spans lines', '<p>one</p><ul><li>two</li></ul><p>three</p>', 'o[netwothr]ee', ['"X'], '<p>oXee</p>'],
  ['empties everything', '<h2>a</h2><div class="exe-fx"><p>b</p></div><p>c</p>', 'a|', ['Control+a', 'Backspace', '"new'], '<p>new</p>'],
  ['keeps the shape of a table when cells are cleared', `${GRID}<p>z</p>`, 'a[bc]d', ['Delete'], `${table(row('a', '<br>'), row('<br>', 'd'))}<p>z</p>`],
  ['keeps a comment when the letter beside it goes', '<p>ab<!-- c -->d</p>', '|d', ['Backspace'], '<p>a<!-- c -->d</p>'],
  ['keeps an empty element when the last letter goes', '<p>z</p><p><i class="fa"></i>a</p>', 'a|', ['Backspace', '"b'], /<i class="fa"><\/i>/],
  ['leaves no empty emphasis behind a cut', '<p>a<em>b</em>c</p>', '[b]', ['Control+x'], '<p>ac</p>'],
  ['deletes a formula whole', '<p>a \\(x^2\\)b</p>', '|b', ['Backspace'], '<p>a b</p>'],
  ['leaves a link with a full stop', '<p><a href="https://example.org/">go</a></p>', 'go|', ['".'], '<p><a href="https://example.org/">go</a>.</p>'],
  ['writes strong and em', '<p>one two</p>', '[one]', ['Control+b', ':Italic'], /^<p>(<strong><em>one<\/em><\/strong>|<em><strong>one<\/strong><\/em>) two<\/p>$/],
  ['emphasizes what is typed next', '<p>a</p>', 'a|', ['Control+b', '"b', 'Control+b', '"c'], '<p>a<strong>b</strong>c</p>'],
  ['leaves a formula in its place among emphasized words', '<p>a <script>f()</script> \\(x\\) b c</p>', '|a', ['Control+a', 'Control+b'], '<p><strong>a <script>f()</script> \\(x\\) b c</strong></p>'],
  ['takes emphasis off', '<p><strong>one</strong> two</p>', '[one]', [':Bold'], '<p>one two</p>'],
  ['makes a heading, keeping attributes', '<p data-x="1">a</p><p>b</p>', 'a|', ['=Heading 2', '"!'], '<h2 data-x="1">a!</h2><p>b</p>'],
  ['quotes lines, and leaves the quotation from an empty one', '<p>a</p><p>b</p>', '[ab]', ['=Quotation', 'End', 'Enter', 'Enter', '"c'], '<blockquote><p>a</p><p>b</p></blockquote><p>c</p>'],
  ['unquotes', '<blockquote><p>a</p><p>b</p></blockquote>', 'b|', ['=Paragraph'], '<blockquote><p>a</p></blockquote><p>b</p>'],
  ['aligns, leaving other styles as written', '<p style="color:#F00;margin:1rem">a</p>', 'a|', [':Centre'], '<p style="color:#F00; margin:1rem; text-align: center;">a</p>'],
  ['stores no alignment that is the default', '<p style="text-align: right;">a</p>', 'a|', [':Align left'], '<p>a</p>'],
  ['makes a list', '<p>a</p><p>b</p>', '[ab]', [':Numbered list'], '<ol><li>a</li><li>b</li></ol>'],
  ['changes the kind of a list', '<ul class="k"><li>a</li></ul>', 'a|', [':Numbered list'], '<ol class="k"><li>a</li></ol>'],
  ['takes an item out of the middle of a list', '<ul><li>a</li><li>b</li><li>c</li></ul>', 'b|', [':Bulleted list'], '<ul><li>a</li></ul><p>b</p><ul><li>c</li></ul>'],
  ['nests with Tab, and leaves a list from an empty item', '<ul><li>a</li></ul>', 'a|', ['Enter', 'Tab', '"b', 'Enter', 'Enter', '"c', 'Enter', 'Enter', '"d'], '<ul><li>a<ul><li>b</li></ul></li><li>c</li></ul><p>d</p>'],
  ['keeps the order of items when one moves out', '<ul><li>a<ul><li>b</li><li>c</li></ul></li></ul>', 'b|', ['Shift+Tab'], '<ul><li>a</li><li>b<ul><li>c</li></ul></li></ul>'],
  ['takes the bullet off with Backspace', '<ul><li>a</li><li>b</li></ul>', '|b', ['Backspace', 'Backspace'], '<ul><li>ab</li></ul>'],
  ['moves between cells with Tab', GRID, 'b|', ['Tab', '"!'], table(row('a', 'b'), row('c!', 'd'))],
  ['adds a row', GRID, 'a|', [':Table', '>Add row below', '"x'], table(row('a', 'b'), row('x', ''), row('c', 'd'))],
  ['adds a column', GRID, 'c|', [':Table', '>Add column after', '"x'], table(row('a', '', 'b'), row('c', 'x', 'd'))],
  ['deletes a row and a column', GRID, 'a|', [':Table', '>Delete row', '>Delete column'], table(row('d'))],
  ['widens a merged cell', table('<tr><td colspan="2">a</td></tr>', row('c', 'd')), 'c|', [':Table', '>Add column after'], table('<tr><td colspan="3">a</td></tr>', row('c', '', 'd'))],
  ['keeps a merged cell when its first row goes', table('<tr><td rowspan="2">a</td><td>b</td></tr>', row('d')), 'b|', [':Table', '>Delete row'], table(row('a', 'd'))],
  ['makes a header row', GRID, 'c|', [':Table', '>Header row'], `<table><thead><tr><th scope="col">a</th><th scope="col">b</th></tr></thead><tbody>${row('c', 'd')}</tbody></table>`],
  ['writes below and above a table', GRID, '|a', ['Enter', ':Table', '>Write below the table', '"z'], `<p><br></p>${GRID}<p>z</p>`],
  ['deletes a table', `<p>y</p>${GRID}`, 'a|', [':Table', '>Delete table', '"z'], '<p>y</p><p>z</p>'],
  ['keeps the lines of code', '<pre>ab</pre>', 'a|', ['Enter'], /^<pre>a(\n|<br>)b<\/pre>$/],
  ['stores what is typed as text', '<p>a</p>', 'a|', ['"<b>&'], '<p>a&lt;b&gt;&amp;</p>'],
];

describe('Typing in a text', () => {
  for (const [name, html, selection, steps, expected] of CASES)
    it(name, async () => {
      const editor = await edit(html);
      await selectIn(editor.surface, selection);
      await perform(editor, steps);
      if (expected instanceof RegExp) expect(editor.body()).to.match(expected);
      else expect(flat(editor.body())).to.equal(expected);
      expect(editor.stored().htmlView).to.equal(`<div class="exe-text-template">${editor.body()}</div>`);
    });

  it('starts an empty text with a paragraph, and stores nothing once it is emptied', async () => {
    const { surface, body } = await edit('');
    await click(surface);
    await type('Hi');
    expect(body()).to.equal('<p>Hi</p>');
    await press('Backspace', 'Backspace', 'Backspace');
    expect(body()).to.equal('');
    await type('a');
    expect(body()).to.equal('<p>a</p>');
  });

  it('undoes and redoes through the builder, with the caret at the change', async () => {
    const { surface, body } = await edit('<p>first</p><p>see end</p>');
    await selectIn(surface, 'see|');
    await type('n');
    await press('Control+z');
    await until(() => surface.textContent === 'firstsee end');
    await press('Control+Shift+z');
    await until(() => surface.textContent === 'firstseen end');
    await type('!');
    expect(body()).to.equal('<p>first</p><p>seen! end</p>');
  });

  it('has a toolbar that works by keyboard and passes axe', async () => {
    const { node, surface, body } = await edit('<p>one two</p>');
    await selectIn(surface, '[two]');
    await press('Alt+F10', 'ArrowRight', 'Enter');
    expect(body()).to.equal('<p>one <strong>two</strong></p>');
    await until(() => find(node, '[aria-label="Bold"]').getAttribute('aria-pressed') === 'true');
    await expectAccessible(node);
  });
});
