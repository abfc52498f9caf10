import { expect } from 'chai';
import fc from 'fast-check';
import { findFormulas } from '../../src/content/maths/delimiters.js';
import { toTemml } from '../../src/content/maths/dialect.js';
import { escapeXml } from '../support/fixtures.js';
import { click, control, expectAccessible, play, until, visibleText } from '../support/player.js';
import { all, codes, fx, one } from './support.js';

const tex = String.raw;
const SEEDED = { seed: 7, numRuns: 300 };
const drawn = (player) =>
  all(player, '.elpx-math').map(({ textContent }) => textContent.replace(/[\s\u2061\u200b]/g, ''));

describe('finding formulas', () => {
  it('finds exactly those that were put between prose', () => {
    const body = fc
      .array(fc.constantFrom('x', ' ', '\\\\', '\\{', '{a}', tex`\text{\(b\)}`, '\n', '\\$'), { minLength: 1 })
      .map((parts) => parts.join(''));
    const formula = fc.tuple(
      fc.constantFrom(['\\(', '\\)'], ['\\[', '\\]'], ['$$', '$$']),
      body,
      fc.constantFrom(' ', 'costs $5 ', '} ', '\\$ '),
    );
    fc.assert(
      fc.property(fc.array(formula), (parts) => {
        const text = parts.map(([[open, close], inside, prose]) => prose + open + inside + close).join('');
        expect(findFormulas(text).map((found) => found.tex)).to.eql(parts.map(([, inside]) => inside));
      }),
      SEEDED,
    );
  });

  it('gives ordered ranges, and rewords or names the fault, for any text', () => {
    const pieces =
      tex`\( \) \[ \] $$ { } [ ] \ & \\ a \begin{a} \end{a} \newcommand \bbox \enclose \root \of \begin{array}`.split(
        ' ',
      );
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30 }), (parts) => {
        const text = parts.join('');
        const edges = findFormulas(text).flatMap(({ start, end }) => [start, end]);
        expect(edges).to.eql(edges.toSorted((a, b) => a - b));
        try {
          expect(toTemml(text, true, {}, String)).to.be.a('string');
        } catch (error) {
          expect(error.message).to.match(/is missing/);
        }
      }),
      SEEDED,
    );
  });
});

describe('maths', () => {
  it('draws every delimiter, across line breaks and entities, and keeps the prose', async () => {
    const player =
      await play(tex`<p>A \(a&lt;b\) B<br>$$c$$ C \[<br>&nbsp;d<br>\] D \begin{matrix}e&amp;f\end{matrix} for $5 or \$6</p>
      <pre>\(g\)</pre><p><b>\(</b>h<b>\)</b> \( open</p>`);
    expect(drawn(player)).to.eql(['a<b', 'c', 'd', 'ef']);
    expect(all(player, 'math').map((math) => math.getAttribute('display'))).to.eql([null, 'block', 'block', 'block']);
    expect(all(player, 'br')).to.have.length(1);
    expect(visibleText(player)).to.include(tex`for $5 or $6 \(g\) \(h\) \( open`);
    await expectAccessible(player);
  });

  const DIALECT = [
    [tex`\ce{2H2O}`, /2.*H.*2.*O/],
    [tex`\mathop{\rm sen}x\mathop{\lim}\limits_{a}\mathrel{\mathbf{R}b}`, /^senxlima.+b$/],
    [tex`a\text{ by \ref{none}}`, /^aby\?\?$/],
    [tex`\pu{3 kg}`, /3.*kg/],
    [tex`\begin{eqnarray*}a&=&b\\&<&c\end{eqnarray*}`, /^a=b<c$/],
    [tex`\require{cancel}\cancel{a}\mbox{ if }b`, /^aifb$/],
    [tex`\bbox[yellow,5px,border:2px solid red]{a}\bbox[border:1px solid red]{b}\bbox[#eee]{c}\bbox[2pt]{d}`, /^abcd$/],
    [tex`\enclose{circle,updiagonalstrike}[mathcolor="red"]{a}\enclose{longdiv}{b}`, /^ab$/],
    [tex`\newcommand{\R}{r}\renewcommand\zz[2][o]{#1#2}\R\zz{a}\zz[b]{c}`, /^roabc$/],
    [tex`\DeclareMathOperator{\mcd}{mcd}\mcd a \sen b`, /^mcdasenb$/],
    [tex`\newenvironment{two}{\begin{matrix}}{\end{matrix}}\begin{two}a&b\end{two}`, /^ab$/],
    [tex`\begin{array}{*{2}{c}@{}|p{1cm}}\multicolumn{2}{c}{a}&b\\\cline{1-2}c&d&e\end{array}`, /^abcde$/],
    [tex`\root 3\of{a}\unicode{x41}\buildrel x\over =`, /^a3A=x$/],
    [tex`\pmatrix{a&b\cr c&d}\cases{e&f}\eqalign{g&=h}`, /abcd.*ef.*g=h/],
    [tex`20\celsius\ 3\ohm\nicefrac12\mspace{3mu}\Rule{1em}{1em}{0em}\hfill\strut`, /^20∘C3Ω1.2/],
    [tex`\sideset{_a}{^b}\sum\prescript{c}{d}{e}`, /a∑b/],
    [tex`\def\k{z}\let\j\k\j % not this`, /^z$/],
    [tex`\begin{numcases}{f=}a&b\end{numcases}`, /f=.ab/],
  ];
  it('accepts what MathJax accepts', async () => {
    const player = await play(DIALECT.map(([source]) => `<p>\\[${escapeXml(source)}\\]</p>`).join(''));
    expect(player.diagnostics.map(({ message }) => message)).to.eql([]);
    drawn(player).forEach((text, at) => expect(text, DIALECT[at][0]).to.match(DIALECT[at][1]));
  });

  it('shares macros, numbers and references down a page, and not with the next', async () => {
    const idevices = [
      { html: fx('tabs', tex`<h2>A</h2>\(\newcommand{\v}{w}\)<h2>B</h2>\begin{equation}a\label{eq:é}\end{equation}`) },
      { html: tex`<p>See \eqref{eq:é}, \(\ref{last}\), \eqref{own} and \ref{none}</p>\[b\tag{x}\label{own}\]` },
      { html: tex`\begin{eqnarray}\v&=&1\nonumber\\c&=&2\\d&=&3\label{last}\end{eqnarray}` },
    ];
    const player = await play({ pages: [{ idevices }, { html: tex`\begin{equation}e\end{equation}` }] });
    expect(drawn(player)).to.eql(['', 'a(1)', '(1)', '3', '(x)', '??', 'b(x)', 'w=1c=2(2)d=3(3)']);
    await click(control(player, '(1)', '[role=button]'));
    expect(one(player, '.tml-eqn').checkVisibility()).to.equal(true);
    await player.next();
    expect(drawn(player)).to.eql(['e(1)']);
  });

  it('shows the source of what it cannot draw, and names the cause', async () => {
    const player = await play(tex`\begin{tikzpicture}<br>\draw (0,0);\end{tikzpicture} \(\def\a{\a\a}\a\) \(x\)`);
    expect(visibleText(player)).to.include(tex`\begin{tikzpicture} \draw (0,0);\end{tikzpicture}`);
    expect(codes(player)).to.eql(['unrendered-formula', 'unrendered-formula']);
    expect(player.diagnostics[0].message).to.include('No such environment');
    expect(all(player, 'math')).to.have.length(1);
  });

  it('lets a formula place no link, picture, class or style', async () => {
    const player =
      await play(tex`\(\href{javascript:x}{a}\style{position:fixed}{b}\class{box}{c}\text{&lt;img src=x&gt;}\)
      \(\includegraphics{x.png}\) \(\url{x}\)`);
    expect(drawn(player)[0]).to.equal('abc<imgsrc=x>');
    expect(all(player, '.elpx-math :is(a, img, [href], [src], .box, [style*=fixed])')).to.eql([]);
  });

  it('scrolls a formula that is wider than the page, by keyboard too', async () => {
    const long = tex`\frac{${'a+'.repeat(60)}a}{2}`;
    const player = await play(`<p>\\[${long}\\] \\(${long}\\) \\(${'a+'.repeat(60)}a\\)</p>`, { style: 'width:320px' });
    await until(() => all(player, '.elpx-math[tabindex]').length === 2);
    expect(one(player, '.exe-content').scrollWidth).to.be.at.most(320);
    for (const holder of all(player, '.elpx-math'))
      expect(holder.querySelector('mi').getBoundingClientRect().left).to.be.at.least(
        holder.getBoundingClientRect().left,
      );
  });

  it('stretches brackets and vectors with its own maths font', async () => {
    const player = await play(tex`\[\begin{pmatrix}1\\2\\3\\4\\5\end{pmatrix}\overrightarrow{ABCD}\]`);
    await until(() => [...document.fonts].some(({ family, status }) => family === 'elpx-math' && status === 'loaded'));
    const heightOf = (selector) => one(player, selector).getBoundingClientRect().height;
    expect(heightOf('mo')).to.be.above(0.85 * heightOf('mtable'));
    expect(one(player, 'mo').getAttribute('form')).to.equal('prefix');
    expect(one(player, 'mover > mo').textContent).to.equal('\u20d7');
  });

  it('draws the blocks of eXeLearning 2, or falls back to their picture', async () => {
    const block = (code) =>
      `<div class="exe-math show-image"><p class="exe-math-img"><img alt="" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E"></p><p class="exe-math-code">${code}</p></div>`;
    const player = await play(block('a^2') + block('$b$') + block(tex`\unheardof`));
    expect(all(player, 'math').map(({ textContent }) => textContent)).to.eql(['a2', 'b']);
    expect(all(player, '.exe-math img').map((image) => image.checkVisibility())).to.eql([false, false, true]);
  });

  it('shows pre-rendered maths once, and MathML with its fences', async () => {
    const player =
      await play(`<span class="exe-math-rendered"><svg width="20" height="9"></svg><math><mi>twice</mi></math></span>
      <math id="own"><mfenced open="["><mi>a</mi><mi>b</mi></mfenced></math>`);
    expect(one(player, '.exe-math-rendered').offsetWidth).to.equal(20);
    expect(one(player, '#own').textContent).to.equal('[a,b)');
  });
});
