import temmlCss from 'temml/dist/Temml-Local.css';
import type { Enhance } from '../environment.js';
import { extractFormulas } from './extract.js';
import mathsCss from './maths.css';

const MATHML = 'http://www.w3.org/1998/Math/MathML';

/** Equation editors still write `<mfenced>`, which browsers have dropped. */
function replaceFences(root: HTMLElement): void {
  const operator = (text: string): Element =>
    Object.assign(document.createElementNS(MATHML, 'mo'), { textContent: text });
  for (const fenced of root.querySelectorAll('mfenced')) {
    const separators = [...(fenced.getAttribute('separators') ?? ',').replace(/\s/g, '')];
    const parts = [...fenced.children].flatMap((part, at) =>
      at && separators.length ? [operator(separators[at - 1] ?? separators.at(-1)!), part] : [part],
    );
    const row = document.createElementNS(MATHML, 'mrow');
    row.append(operator(fenced.getAttribute('open') ?? '('), ...parts, operator(fenced.getAttribute('close') ?? ')'));
    fenced.replaceWith(row);
  }
}

/** LaTeX in the text, and MathML written by hand. */
export const enhance: Enhance = async (root, scope) => {
  const slots = extractFormulas(root);
  scope.styles.addOwn(temmlCss.replace(/@font-face\{[^{}]*\}/, ''), 'widgets');
  scope.styles.addOwn(mathsCss, 'widgets');
  if (!slots.length && !root.querySelector('math:not(.exe-math-rendered svg ~ math)')) return;
  replaceFences(root);
  await Promise.all([
    import('./fonts.js').then(({ loadMathsFonts }) => loadMathsFonts()),
    slots.length && import('./typeset.js').then(({ typeset }) => typeset(slots, scope)),
  ]);
};
