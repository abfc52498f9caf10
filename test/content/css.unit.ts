import { expect } from 'chai';
import { tokenize, tokenTypes } from 'css-tree/tokenizer';
import { ident } from 'css-tree/utils';
import fc from 'fast-check';
import { parseCss } from '../../src/content/css/parse.js';
import { scopeCss } from '../../src/content/css/scope.js';

const files = {
  image: () => '--file',
  mayNameFont: (css) => css.includes('Open'),
  font: (family) => (family === 'Open Sans' ? 'private' : undefined),
};
const scoped = (css) => scopeCss(parseCss(css), files);

/** What an independent tokenizer finds that could name a file. */
function addressesIn(css) {
  const found = [];
  tokenize(css, (type, start, end) => {
    const opens =
      type === tokenTypes.Url ||
      (type === tokenTypes.Function &&
        /^(url|src|image|(-webkit-)?image-set)\($/i.test(ident.decode(css.slice(start, end))));
    if (opens && !/^url\("(data:,|#)/.test(css.slice(start))) found.push(css.slice(start));
  });
  return found;
}

describe('scoping a stylesheet', () => {
  it('renames the root elements, and nothing that only looks like them', () => {
    expect(scoped('html.js>BODY,:root,.body,#html,[a=body],tbody,:not(body){a:body}')).to.equal(
      'elpx-html.js>elpx-body,:is([data-elpx-root]),.body,#html,[a=body],tbody,:not(elpx-body){a:body;}',
    );
  });

  it('ties lengths to the content instead of the window', () => {
    expect(scoped('a{b:-1.5rem 50vw 10vh "1rem";min-height:100dvh}')).to.equal(
      'a{b:calc(-1.5*var(--elpx-rem)) 50cqw 70px "1rem";min-height:0px;}',
    );
  });

  it('asks the container about widths, and the browser about the rest', () => {
    expect(scoped('@media print,screen and (max-width:40rem){a{}}')).to.equal(
      '@media print{a{}}@media screen{@container elpx (max-width:40em){a{}}}',
    );
    expect(scoped('@media not all and (width>=9px){a{}}')).to.equal(
      '@media all{@container elpx not ((width>=9px)){a{}}}',
    );
  });

  it('puts a private name before each declared font', () => {
    expect(scoped('a{font:700 1em/2 Open Sans,serif;--f:x,"Open Sans" !important}')).to.equal(
      'a{font:700 1em/2 "private",Open Sans,serif;--f:x,"private","Open Sans" !important;}',
    );
  });

  it('carries on after broken rules', () => {
    expect(scoped('a{b:"open\n;c:d}}} e{f:2')).to.equal('a{b:!;c:d;}e{f:2;}');
  });

  it('scopes the rules that it does not tokenize just as it would the others', () => {
    const css =
      '.a-1rem,.card-body>b{margin:-.5rem calc(1rem + 2px);--x:3REM;}@media print{c{d:Open Sans;}e{f:10rem;}}';
    expect(parseCss(css)[0].plain).to.include('.card-body');
    expect(scoped(css)).to.equal(scopeCss(parseCss(css, false), files));
  });

  it('prints no address, whatever it is given', () => {
    const words =
      'url(|URL( |\\75rl(|ur|l(|u|rl|image-set(|src(|var(--a)|//x/a|"//x/a"|1rem|1|×|@import |@media (width:1px),x|a|a{b:c}|--a:|/**/|<!--';
    const piece = fc.constantFrom(...words.split('|'), ...'(){}[];:,"\'\\\n /*#@-+.');
    const property = fc.property(
      fc.constantFrom('', 'a{b:'),
      fc.array(piece, { maxLength: 24, size: 'max' }),
      (start, parts) => {
        const css = scoped(start + parts.join(''));
        expect(addressesIn(css), css).to.deep.equal([]);
      },
    );
    fc.assert(property, { seed: 8, numRuns: 10_000 });
  });
});
