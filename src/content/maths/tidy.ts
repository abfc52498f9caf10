import { takeAttribute } from '../dom.js';

const TAG = /<(\/?)(m[a-z]+)((?:\s[^<>]*)?)>/g;
const TOKEN = /^m(o|i|n|text)$/;
/** In STIX, Chromium stretches these arrows over a word only as accents. */
const ACCENTS: Readonly<Record<string, string>> = { '→': '\u20d7', '↔': '\u20e1' };

/** Only tokens take `lspace` and `rspace`. */
function spacingAsStyle(attributes: string): string {
  const space = (name: string): string => new RegExp(` ${name}="([\\d.]+em)"`).exec(attributes)?.[1] ?? '0';
  const padding = `padding:0 ${space('rspace')} 0 ${space('lspace')};`;
  return attributes.includes(' style="')
    ? attributes.replace(' style="', ` style="${padding}`)
    : `${attributes} style="${padding}"`;
}

/** Temml puts elements inside a token, as in `\mathop{\rm sen}`, where an HTML parser takes them for HTML. */
function withoutNestedTokens(markup: string): string {
  const open: { name: string; index: number }[] = [];
  const rows = new Set<number>();
  for (const { 1: closing, 2: name = '', 3: attributes = '', index } of markup.matchAll(TAG)) {
    const parent = closing ? open.pop() : open.at(-1);
    if (closing && parent && rows.has(parent.index)) rows.add(index);
    if (closing) continue;
    if (parent && TOKEN.test(parent.name)) rows.add(parent.index);
    if (!attributes.endsWith('/')) open.push({ name, index });
  }
  return markup.replace(TAG, (tag, closing: string, _, attributes: string, index: number) =>
    !rows.has(index) ? tag : closing ? '</mrow>' : `<mrow${spacingAsStyle(attributes)}>`,
  );
}

/** Temml's markup, with equivalents for the parts that the sanitizer would drop. */
export function tidyMathMl(markup: string): string {
  return withoutNestedTokens(
    (markup.startsWith('<math') ? markup : `<math>${markup}</math>`)
      .replace(/<a href='#(\w+)' (class="[\w -]+")><\/a>/g, '<mtext data-ref="$1" $2></mtext>')
      .replace(/<(\/?)none>/g, '<$1mrow>')
      .replace(/(<mo\b[^<>]* )form=/g, '$1data-form=')
      .replace(
        /(<mo stretchy="true"[^<>]*>)([→↔])(?=<\/mo><\/mover>)/g,
        (_, tag: string, arrow: string) => tag + ACCENTS[arrow],
      ),
  );
}

/** Gives operators back their `form`, which the sanitizer takes for the HTML attribute of that name. */
export function restoreForms(sanitized: Element): void {
  for (const operator of sanitized.querySelectorAll('mo[data-form]'))
    operator.setAttribute('form', takeAttribute(operator, 'data-form')!);
}
