import { type Rewrite, rewriteCommands, splitOutermost, type TexReader } from './tex-reader.js';

/** Commands that teachers use and Temml lacks, where a plain macro will do. */
export const MACROS: Readonly<Record<string, string>> = {
  '\\mbox': '\\text{#1}',
  '\\framebox': '\\fbox{#1}',
  '\\centernot': '\\not',
  '\\celsius': '{{}^\\circ\\mathrm{C}}',
  '\\textcelsius': '\\text{°C}',
  '\\textdegree': '\\text{°}',
  '\\texteuro': '\\text{€}',
  '\\ohm': '\\mathrm{\\Omega}',
  '\\micro': '\\text{µ}',
  '\\perthousand': '\\text{‰}',
  '\\overarc': '\\overparen',
  '\\mathbbm': '\\mathbb',
  '\\mathds': '\\mathbb',
  '\\nicefrac': '{{}^{#1}\\!/\\!{}_{#2}}',
  '\\sfrac': '\\nicefrac',
  '\\mspace': '\\mskip#1\\relax',
  '\\sideset@': '\\mathop{#2}\\nolimits#1',
  '\\strut': '\\mathstrut',
  '\\Rule': '\\rule[-#3]{#1}{#2}',
  '\\Space': '\\phantom{\\rule[-#3]{#1}{#2}}',
  '\\scr': '\\cal',
  '\\mit': '\\it',
  '\\shoveleft': '{#1}',
  '\\shoveright': '{#1}',
  '\\intertext': '\\text{#1}\\\\',
  '\\pmatrix': '\\begin{pmatrix}#1\\end{pmatrix}',
  '\\array': '\\begin{matrix}#1\\end{matrix}',
  '\\cases': '\\begin{cases}#1\\end{cases}',
  '\\eqalign': '\\begin{aligned}#1\\end{aligned}',
  '\\displaylines': '\\begin{gathered}#1\\end{gathered}',
  ...Object.fromEntries(['sen', 'senh', 'arcsen', 'tgh'].map((name) => [`\\${name}`, `\\operatorname{${name}}`])),
  ...Object.fromEntries(['hfil', 'hfill', 'noindent', 'oldstyle', 'centering'].map((name) => [`\\${name}`, '\\relax'])),
};

const ENCLOSURES = new Map(
  Object.entries({
    box: '\\boxed',
    roundedbox: '\\boxed',
    circle: '\\textcircled',
    updiagonalstrike: '\\cancel',
    downdiagonalstrike: '\\bcancel',
    updiagonalarrow: '\\cancelto{}',
    horizontalstrike: '\\sout',
    longdiv: '\\longdiv',
    actuarial: '\\angl',
    phasorangle: '\\phase',
    radical: '\\sqrt',
    top: '\\overline',
    bottom: '\\underline',
  }),
);

const ENVIRONMENTS = new Map(
  Object.entries({
    flalign: 'align',
    'flalign*': 'align*',
    displaymath: 'equation*',
    math: 'matrix',
    tabular: 'array',
    numcases: 'cases',
    subnumcases: 'cases',
  }),
);

/** The macros known so far, which Temml adds to as it meets definitions. */
export type Macros = Record<string, unknown>;

/** Temml forgets a `\newcommand` when its formula ends, but keeps a `\gdef`. */
function definition(name: string, reader: TexReader, rewrite: (tex: string) => string): string {
  const count = Math.min(9, Number(reader.option() ?? 0));
  const fallback = reader.option();
  const body = rewrite(reader.argument());
  const parameters = Array.from({ length: count }, (_, at) => `#${at + 1}`);
  if (fallback === undefined) return `\\gdef${name}${parameters.join('')}{${body}}`;
  const inner = `${name}@option`;
  const choice = `\\gdef${name}{\\@ifnextchar[{${inner}}{${inner}[${fallback}]}}`;
  return `${choice}\\gdef${inner}[#1]${parameters.slice(1).join('')}{${body}}`;
}

/** Array columns, less the repeats, paragraphs and separators that Temml refuses. */
function plainColumns(columns: string): string {
  return columns
    .replace(/\*\s*\{?(\d{1,2})\}?\s*\{([^{}]*)\}/g, (_, times: string, what: string) => what.repeat(Number(times)))
    .replace(/[@!<>]\{[^{}]*\}/g, '')
    .replace(/[pmb]\{[^{}]*\}/g, 'l');
}

/** `eqnarray` gives its relation a column; `align` numbers its rows alike, and has none. */
function withoutEqnarray(tex: string): string {
  return tex.replace(
    /\\begin\s*\{eqnarray(\*?)\}([^]*?)(\\end\s*\{eqnarray\1\}|$)/g,
    (whole, star: string, body: string, end: string) => {
      if (!end) return whole;
      const rows = splitOutermost(body, '\\\\').map((row) => {
        const [left, ...rest] = splitOutermost(row, '&');
        return rest.length ? `${left}&${rest.join(' ')}` : left;
      });
      return `\\begin{align${star}}${rows.join('\\\\')}\\end{align${star}}`;
    },
  );
}

function boxed(options: string, body: string): string {
  const parts = options.split(',').map((part) => part.trim());
  const background = parts.find((part) => /^(#[\da-f]+|[a-z]+)$/i.test(part));
  const border = parts.find((part) => part.startsWith('border'));
  const borderColour = /(?:solid|dashed|dotted|double)\s+(#[\da-f]+|[a-z]+)/i.exec(border ?? '')?.[1];
  if (border && !background && !borderColour) return `\\boxed{${body}}`;
  if (border) return `\\fcolorbox{${borderColour ?? 'black'}}{${background ?? 'transparent'}}{$${body}$}`;
  return background ? `\\colorbox{${background}}{$${body}$}` : `{${body}}`;
}

function rewritesFor(macros: Macros, labelId: (label: string) => string): Map<string, Rewrite> {
  const rewrite = (tex: string): string => rewriteCommands(tex, rewrites);
  const declared = new Set<string>();
  const macroFor = (environment: string, side: string): string => `\\${side}@${environment.replace(/[^a-z]/gi, '@')}`;
  const isOwn = (name: string): boolean => declared.has(name) || macroFor(name, 'begin') in macros;
  const command: Rewrite = (reader) => {
    reader.take(/\*/);
    return definition(reader.argument().trim(), reader, rewrite);
  };
  const environment: Rewrite = (reader) => {
    const name = reader.argument();
    const opening = definition(macroFor(name, 'begin'), reader, rewrite);
    const closing = definition(macroFor(name, 'end'), reader, rewrite);
    declared.add(name);
    return opening + closing;
  };
  const dropped: Rewrite = (reader) => {
    reader.take(/\*/);
    reader.option();
    reader.argument();
    return ' ';
  };
  const secondArgument: Rewrite = (reader) => {
    reader.argument();
    return `{${rewrite(reader.argument())}}`;
  };
  const reference =
    (name: string): Rewrite =>
    (reader) => {
      const inMaths = `\\${name}{${labelId(reader.argument().trim())}}`;
      return `\\TextOrMath{$${inMaths}$}{${inMaths}}`;
    };
  const infix =
    (pattern: RegExp, name: string, wrap: (first: string) => string): Rewrite =>
    (reader) => {
      const first = reader.take(pattern);
      return first ? wrap(rewrite(first.replace(/\\[a-z]+$/, ''))) : `\\${name} `;
    };

  const rewrites: Map<string, Rewrite> = new Map(
    Object.entries<Rewrite>({
      newcommand: command,
      renewcommand: command,
      newenvironment: environment,
      renewenvironment: environment,
      def: () => '\\gdef',
      global: () => '',
      let: () => '\\global\\let',
      DeclareMathOperator: (reader) => {
        const star = reader.take(/\*/) ?? '';
        return `\\gdef${reader.argument().trim()}{\\operatorname${star}{${reader.argument()}}}`;
      },
      ...Object.fromEntries(
        ['require', 'usepackage', 'vspace', 'rowcolor', 'cellcolor', 'columncolor'].map((name) => [name, dropped]),
      ),
      // Only their content is kept: a formula may not link, or style the page.
      ...Object.fromEntries(['href', 'style', 'class', 'cssId'].map((name) => [name, secondArgument])),
      label: (reader) => `\\label{${labelId(reader.argument().trim())}}`,
      ref: reference('ref'),
      eqref: reference('eqref'),
      root: infix(/[^]{0,500}?\\of\b/, 'root', (index) => `\\sqrt[${index}]`),
      buildrel: infix(/[^]{0,500}?\\over\b/, 'buildrel', (above) => `\\stackrel{${above}}`),
      sideset: (reader) => `{}${rewrite(reader.argument())}\\sideset@{${rewrite(reader.argument())}}`,
      cline: (reader) => {
        reader.argument();
        return '\\hline ';
      },
      multicolumn: (reader) => {
        const span = Math.min(50, Math.max(1, Number(reader.argument()) || 1));
        return secondArgument(reader) + '&'.repeat(span - 1);
      },
      unicode: (reader) => {
        reader.option();
        const character = String.fromCodePoint(Number(reader.argument().trim().replace(/^x/i, '0x')));
        return `\\text{${/[#$%&_{}]/.test(character) ? '\\' : ''}${character}}`;
      },
      bbox: (reader) => boxed(reader.option() ?? '', rewrite(reader.argument())),
      enclose: (reader) => {
        const notations = reader.argument().split(/[\s,]+/);
        reader.option();
        return notations.reduce((body, name) => `${ENCLOSURES.get(name) ?? ''}{${body}}`, rewrite(reader.argument()));
      },
      begin: (reader) => {
        const stored = reader.argument().trim();
        if (isOwn(stored)) return `${macroFor(stored, 'begin')} `;
        const name = ENVIRONMENTS.get(stored) ?? stored;
        if (stored.endsWith('numcases')) return `${rewrite(reader.argument())}\\begin{${name}}`;
        if (name !== 'array') return `\\begin{${name}}`;
        reader.option();
        return `\\begin{array}{${plainColumns(reader.argument())}}`;
      },
      end: (reader) => {
        const name = reader.argument().trim();
        return isOwn(name) ? `${macroFor(name, 'end')} ` : `\\end{${ENVIRONMENTS.get(name) ?? name}}`;
      },
    }),
  );
  return rewrites;
}

/** LaTeX as MathJax accepts it, reworded for Temml. `labelId` turns a label into letters and digits. */
export function toTemml(tex: string, display: boolean, macros: Macros, labelId: (label: string) => string): string {
  const spaced = tex.replace(/[\u00a0\u2000-\u200a\u202f]/g, ' ').replace(/[\u00ad\u200b\ufeff]/g, '');
  const uncommented = spaced.replace(/(\\[^])|%.*/g, '$1');
  const reworded = rewriteCommands(withoutEqnarray(uncommented), rewritesFor(macros, labelId));
  const hasLines = display && splitOutermost(reworded, '\\\\').length > 1 && !/\\(tag|gdef|begin@)/.test(reworded);
  if (!hasLines) return reworded;
  const environment = splitOutermost(reworded, '&').length > 1 ? 'aligned' : 'gathered';
  return `\\begin{${environment}}${reworded}\\end{${environment}}`;
}
