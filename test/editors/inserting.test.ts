import { expect } from 'chai';
import { PNG } from '../support/fixtures.js';
import { click, expectAccessible, find, press, type, until } from '../support/player.js';
import {
  choose,
  dialog,
  edit,
  fieldOf,
  flat,
  paste,
  pressButton,
  RESOURCES,
  selectIn,
  tool,
  transfer,
} from './support.js';

const files = { 'content/resources/cat.png': PNG, 'content/resources/song.mp3': 'ID3' };

async function open(html, selection, label, heading = label) {
  const editor = await edit(html, { files });
  await selectIn(editor.surface, selection);
  await tool(editor.node, label);
  return { ...editor, box: heading && (await dialog(editor.builder, heading)) };
}

async function apply(box) {
  await pressButton(box, 'Apply');
  await until(() => !box.isConnected);
}

describe('Links', () => {
  it('changes htmlView and jsonProperties both when a link is edited', async () => {
    const link = (href) => `<p>See <a href="${href}" class="k" onclick="f()">this</a></p>`;
    const { box, stored, body } = await open(link('https://old.example/'), 'th|is', 'Link');
    await expectAccessible(box);
    await press('Control+a');
    await type('new.example/a?b=1&c=2');
    await apply(box);
    expect(body()).to.equal(link('https://new.example/a?b=1&amp;c=2'));
    expect(stored().htmlView).to.include(body());
  });

  it('links the selected words to a page, as exe-node:', async () => {
    const { builder, box, body } = await open('<p>go <em>there now</em></p>', '[go there]', 'Link');
    await pressButton(box, 'Choose a page');
    const picker = await dialog(builder, 'page');
    await click([...picker.querySelectorAll('label')].find((label) => label.textContent.includes('Second page')));
    await pressButton(picker, 'Choose');
    await until(() => box.textContent.includes('Page: Second page'));
    await apply(box);
    expect(body()).to.equal('<p><a href="exe-node:p2">go <em>there</em></a><em> now</em></p>');
  });

  it('links to a file, named after it', async () => {
    const { builder, box, body } = await open('<p>a</p>', 'a|', 'Link');
    await pressButton(box, 'Choose a file');
    await pressButton(builder, 'song.mp3');
    await until(() => box.textContent.includes('File: song.mp3'));
    await apply(box);
    expect(body()).to.equal(`<p>a<a href="${RESOURCES}/song.mp3">song.mp3</a></p>`);
  });

  it('refuses a script address, and changes nothing when cancelled', async () => {
    const { builder, box, surface } = await open('<p>word</p>', '[word]', 'Link');
    await type('javascript:alert(1)');
    await press('Enter');
    expect(box.querySelector('[role="alert"]').textContent).to.include('Enter a web address');
    await press('Escape');
    await until(() => surface.matches(':focus'));
    expect(builder.dirty).to.equal(false);
  });

  it('removes a link but not its words', async () => {
    const { box, body } = await open('<p><a href="exe-node:p2">word</a></p>', 'wo|rd', 'Link');
    await pressButton(box, 'Remove');
    expect(body()).to.equal('<p>word</p>');
  });

  it('adds an anchor before the selected words, under a name that is free', async () => {
    const { box, body } = await open('<p id="taken">word</p>', '[word]', 'Anchor');
    await type('taken');
    await press('Enter');
    expect(box.textContent).to.include('does not use yet');
    await type(' not');
    await apply(box);
    expect(body()).to.equal('<p id="taken"><a id="taken-not"></a>word</p>');
  });
});

describe('Pictures and media', () => {
  it('asks for alt text before adding a picture', async () => {
    const { builder, surface, body } = await open('<p>a</p>', 'a|', 'Picture', '');
    await pressButton(builder, 'cat.png');
    const box = await dialog(builder, 'Picture');
    await expectAccessible(box);
    await press('Enter');
    expect(box.textContent).to.include('Describe the picture');
    await type('A "cat"');
    await apply(box);
    expect(body()).to.equal(`<p>a<img src="${RESOURCES}/cat.png" alt="A &quot;cat&quot;"></p>`);
    await until(() => surface.querySelector('img').naturalWidth === 1);
  });

  it('resizes and places a picture, keeping its proportions and the rest', async () => {
    const html = `<p><img src="${RESOURCES}/cat.png" alt="Cat" width="40" height="20" data-x="1" style="border:0"></p>`;
    const { builder, surface, body } = await edit(html, { files });
    await click(surface.querySelector('img'));
    await press('Enter');
    const box = await dialog(builder, 'Picture');
    fieldOf(box, 'Width').select();
    await type('100');
    choose(fieldOf(box, 'Position'), 'Right of the text');
    await apply(box);
    expect(body()).to.equal(
      `<p><img src="${RESOURCES}/cat.png" alt="Cat" width="100" height="50" data-x="1" style="border:0; float: right; margin-left: 1em;"></p>`,
    );
  });

  it('adds a sound of the package', async () => {
    const { builder, box, body } = await open('<p>a</p>', 'a|', 'Audio or video');
    await pressButton(box, 'Choose a file');
    await pressButton(builder, 'song.mp3');
    await until(() => box.textContent.includes('song.mp3'));
    await apply(box);
    expect(body()).to.equal(`<p>a<audio controls="controls" src="${RESOURCES}/song.mp3"></audio></p>`);
  });

  it('stores the player of an online video without loading it', async () => {
    const { box, surface, body } = await open('<p>a</p>', 'a|', 'Audio or video');
    await type('https://youtu.be/abc_1?t=30');
    await apply(box);
    expect(body()).to.include('<iframe src="https://www.youtube-nocookie.com/embed/abc_1?start=30"');
    expect(surface.querySelector('iframe')).to.equal(null);
  });

  it('adds a table with a header, ready to type in', async () => {
    const { box, body } = await open('<p>a</p>', 'a|', 'Table');
    fieldOf(box, 'Rows').select();
    await type('2');
    await press('Tab');
    await type('1');
    await apply(box);
    await type('x');
    expect(flat(body())).to.equal(
      '<p>a</p><table class="exe-table" style="width: 100%;"><thead><tr><th scope="col">x</th></tr></thead><tbody><tr><td></td></tr></tbody></table>',
    );
  });
});

describe('Formulas', () => {
  it('previews as it is typed, names a mistake, and stores LaTeX', async () => {
    const { box, surface, body } = await open('<p>a</p>', 'a|', 'Formula');
    await type('\\nope');
    await until(() => box.querySelector('.problem')?.textContent.includes('\\nope'));
    await press('Control+a', 'Backspace');
    await pressButton(box, '√');
    await type('x<1');
    await until(() => box.querySelector('.preview msqrt')?.textContent.includes('x<1'));
    await expectAccessible(box);
    await apply(box);
    await type('b');
    expect(body()).to.equal('<p>a\\(\\sqrt{x&lt;1}\\)b</p>');
    await until(() => surface.querySelector('msqrt'));
  });

  it('edits a formula that was stored already drawn', async () => {
    const drawn = '<span class="exe-math-rendered" data-latex="x^2"><svg></svg></span>';
    const idevice = { html: `<p>${drawn} and ${drawn}</p>`, json: { textTextarea: '<p>\\(x^2\\) and \\(x^2\\)</p>' } };
    const { builder, surface, stored, body } = await edit(idevice);
    await click(await until(() => surface.querySelector('[data-elpx-atom]:has(math)')));
    await press('Enter');
    const box = await dialog(builder, 'Formula');
    await press('End');
    await type('+1');
    await apply(box);
    expect(stored().htmlView).to.equal(`<p>\\(x^2+1\\) and ${drawn}</p>`);
    expect(body()).to.equal('<p>\\(x^2+1\\) and \\(x^2\\)</p>');
  });
});

const wordItem = (level, marker, text) =>
  `<p class=MsoListParagraph style='text-indent:-18.0pt;mso-list:l0 level${level} lfo1'><![if !supportLists]><span
  style='font-family:Symbol'><span style='mso-list:Ignore'>${marker}<span style='font:7.0pt "Times"'>&nbsp;&nbsp;
  </span></span></span><![endif]><span lang=ES>${text}<o:p></o:p></span></p>\r\n`;
const docsSpan = (text, style = '') =>
  `<span style="font-size:11pt;color:#000;background-color:transparent;font-weight:400;text-decoration:none;vertical-align:baseline;white-space:pre-wrap;${style}">${text}</span>`;

const PASTES = {
  Word: [
    `<html xmlns:o="urn:schemas-microsoft-com:office:office"><head><meta charset=utf-8><!--[if gte mso 9]><xml><w:X/></xml><![endif]-->
    <style>p.MsoNormal{margin:0}</style></head><body lang=ES><!--StartFragment--><h1><a name="_Toc1"></a><b>Title</b><o:p></o:p></h1>
    <p class=MsoNormal align=center style='text-align:center'><b style='mso-bidi-font-weight:normal'><span style='color:red'>Bold
    </span>too</b> H<sub>2</sub>O</p><p class=MsoNormal><o:p>&nbsp;</o:p></p>
    ${wordItem(1, '1.', 'One')}${wordItem(2, 'o', 'Inner')}${wordItem(1, '2.', 'Two')}
    <table class=MsoTableGrid border=1><tr style='mso-yfti-irow:0'><td width=283 colspan=2 style='border:solid'><p class=MsoNormal>Cell</p></td></tr></table>
    <!--EndFragment--></body></html>`,
    '<h2>Title</h2><p style="text-align: center;"><strong>Bold too</strong> H<sub>2</sub>O</p><ol><li>One<ul><li>Inner</li></ul></li><li>Two</li></ol><table class="exe-table"><tr><td colspan="2">Cell</td></tr></table>',
  ],
  'Google Docs': [
    `<meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-1"><p dir="ltr" style="line-height:1.38">${docsSpan('Plain ')}<span style="font-weight:700;font-style:italic">both</span><a href="https://example.org/" style="text-decoration:none"><span style="text-decoration:underline;color:#15c">link</span></a></p><br>
    <ul style="margin-top:0"><li dir="ltr" aria-level="1"><p role="presentation">${docsSpan('One')}</p></li><ul><li aria-level="2"><p>${docsSpan('Inner')}</p></li></ul></ul></b><br class="Apple-interchange-newline">`,
    '<p>Plain <strong><em>both</em></strong><a href="https://example.org/">link</a></p><ul><li>One<ul><li>Inner</li></ul></li></ul>',
  ],
  LibreOffice: [
    `<!DOCTYPE html><html><head><title></title><style type="text/css">p { line-height: 115% }</style></head><body lang="es-ES" dir="ltr"><h2 class="western">
    Head</h2><p align="right" style="margin-bottom: 0cm"><font color="#c9211e"><font face="Arial"><i>Slanted</i></font></font><br/>
    </p><ol start="3"><li><p style="margin-bottom: 0cm">Three</p></li></ol></body></html>`,
    '<h2>Head</h2><p style="text-align: right;"><em>Slanted</em></p><ol start="3"><li>Three</li></ol>',
  ],
  'a site': [
    '<div onclick="f()"><script>f()</script><a href="javascript:f()">No link</a><iframe src="x"></iframe><span hidden style="display:none">x</span></div><p>&lt;b&gt;</p>',
    '<p>No link</p><p>&lt;b&gt;</p>',
  ],
};

describe('Pasting', () => {
  for (const [origin, [html, expected]] of Object.entries(PASTES))
    it(`keeps the structure of text from ${origin}, and nothing else`, async () => {
      const { surface, body } = await edit('');
      await click(surface);
      paste(surface, { 'text/html': html, 'text/plain': 'plain' });
      expect(flat(body())).to.equal(expected);
    });

  it('puts a few words in the line, and several lines in paragraphs or items', async () => {
    const { surface, body } = await edit('<p>ab</p><ul><li>z</li></ul>');
    await selectIn(surface, 'a|');
    paste(surface, { 'text/html': '<html>\n<body>\n<!--StartFragment--><i>x</i><!--EndFragment-->\n</body></html>' });
    await selectIn(surface, 'z|');
    paste(surface, { 'text/plain': '1 < 2\r\nnext' });
    await type('!');
    expect(flat(body())).to.equal('<p>a<em>x</em>b</p><ul><li>z1 &lt; 2</li><li>next!</li></ul>');
  });

  it('makes a file of an embedded picture, and says when one was left behind', async () => {
    const { node, surface, body } = await edit('');
    await click(surface);
    const inline = `data:image/png;base64,${btoa(String.fromCharCode(...PNG))}`;
    paste(surface, { 'text/html': `<p>a<img src="${inline}" alt="Dot"><img src="file:///C:/clip.png"></p>` });
    await until(body);
    expect(body()).to.equal(`<p>a<img src="${RESOURCES}/image.png" alt="Dot"></p>`);
    expect(find(node, '[role="status"]').textContent).to.include('did not come with the text');
  });

  it('adds a dropped picture where it falls, and asks for its description', async () => {
    const { node, surface, body } = await edit('<p>first</p><p>second</p>');
    const { left, top } = surface.querySelector('p').getBoundingClientRect();
    const drop = new MouseEvent('drop', { clientX: left + 1, clientY: top + 8, bubbles: true, cancelable: true });
    surface.dispatchEvent(Object.assign(drop, { dataTransfer: transfer({}, [new File([PNG], 'dot.png')]) }));
    await until(() => surface.querySelector('img')?.naturalWidth === 1);
    expect(body()).to.equal(`<p><img src="${RESOURCES}/dot.png">first</p><p>second</p>`);
    expect(find(node, '[role="status"]').textContent).to.include('describe it');
  });
});
