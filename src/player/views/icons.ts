import { html, type TemplateResult } from 'lit';

/** Strokes on a grid of 24. */
export const ICONS = {
  menu: 'M4 6.5h16M4 12h16M4 17.5h16',
  search: 'M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0ZM15.3 15.3 20.5 20.5',
  reading: 'M2.5 19 8 5.5 13.5 19M4.4 14.5h7.2M21.5 12v7M21.5 15.7a3.1 3.3 0 1 1-6.2 0 3.1 3.3 0 0 1 6.2 0Z',
  more: 'M12 5v.6M12 11.7v.6M12 18.4v.6',
  back: 'm14.5 6-6 6 6 6',
  forward: 'm9.5 6 6 6-6 6',
  check: 'm6 12.5 4 4 8-9',
  warning: 'M12 4 21 19.5H3ZM12 10v4.5M12 17v.1',
};

export function icon(path: string, name = ''): TemplateResult {
  return html`<svg class="icon ${name}" viewBox="0 0 24 24" aria-hidden="true"><path d=${path}></path></svg>`;
}
