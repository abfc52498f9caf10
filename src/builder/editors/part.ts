import temmlCss from 'temml/dist/Temml-Local.css';
import { ownSheet } from '../../content/css/styles.js';
import { classes, h } from '../../content/dom.js';
import mathsCss from '../../content/maths/maths.css';
import { directionOf } from '../../i18n/catalogue.js';
import { editorCatalogue } from '../../i18n/editors/index.js';
import shellCss from '../../player/views/shell.css';
import controlsCss from './controls.css';
import type { EditorHost } from './host.js';
import surfaceCss from './rich/surface.css';
import toolbarCss from './toolbar.css';

/** A piece of our interface in a shadow root of its own, where package CSS cannot reach. */
export interface Part {
  readonly element: HTMLElement;
  readonly shell: HTMLElement;
}

const SHEETS = [shellCss, temmlCss.replace(/@font-face\{[^}]*\}/, ''), mathsCss, surfaceCss, controlsCss, toolbarCss];

export function createPart({ language, scope }: EditorHost, kind: 'bar' | 'form' | 'dialog'): Part {
  const element = h('elpx-editor-part', { 'data-kind': kind });
  const lang = editorCatalogue.languageFor(language);
  const shell = h('div', {
    class: classes('shell', `${kind}-part`, !scope.themed && 'adaptive'),
    lang,
    dir: directionOf(lang),
  });
  const root = element.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = SHEETS.map(ownSheet);
  root.append(shell);
  return { element, shell };
}
