import type { Styles } from './css/styles.js';
import plainCss from './plain-theme.css';
import type { Theme } from './theme.js';

let probe: CanvasRenderingContext2D | null | undefined;

/** From 0 to 1; undefined for no colour or a see-through one. */
function lightnessOf(colour: string): number | undefined {
  probe ??= document.createElement('canvas').getContext('2d');
  if (!colour || !probe) return undefined;
  probe.fillStyle = 'transparent';
  probe.fillStyle = colour;
  const channels = /^#(..)(..)(..)$/
    .exec(probe.fillStyle)
    ?.slice(1)
    .map((hex) => Number.parseInt(hex, 16) / 255);
  return channels && 0.299 * channels[0]! + 0.587 * channels[1]! + 0.114 * channels[2]!;
}

/** Authors chose their colours for a white page. These marks let the dark variant keep them readable. */
function markAuthorColours(root: ParentNode): void {
  for (const element of root.querySelectorAll<HTMLElement>('[style], [bgcolor], font[color]')) {
    const background = lightnessOf(element.style.backgroundColor || (element.getAttribute('bgcolor') ?? ''));
    const colour = element.style.color || (element.getAttribute('color') ?? '');
    if (background !== undefined) element.dataset.elpxPaper = background > 0.5 ? 'light' : 'dark';
    else if ((lightnessOf(colour) ?? 1) < 0.55 && !element.closest('[data-elpx-paper]')) {
      element.style.setProperty('--elpx-author-ink', colour);
      element.dataset.elpxInk = '';
    }
  }
}

export function applyPlainTheme(styles: Styles): Theme {
  styles.addOwn(plainCss, 'theme');
  return { fromPackage: false, headingInContent: false, adapt: markAuthorColours };
}
