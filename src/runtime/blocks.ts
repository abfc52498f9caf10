import { h, onReveal, reveal } from '../content/dom.js';
import type { Scope } from '../content/environment.js';
import { findAnchor } from '../content/links.js';
import { percentDecoded } from '../format/outline.js';
import { runtimeCatalogue } from '../i18n/runtime/index.js';
import { readRecords, save } from './records.js';

export function bindBlocks(): void {
  for (const button of document.querySelectorAll('.box > .box-head > .box-toggle')) {
    const box = button.closest('.box')!;
    const setOpen = (open: boolean): void => {
      box.classList.toggle('minimized', !open);
      button.classList.toggle('box-toggle-on', open);
      button.classList.toggle('box-toggle-off', !open);
      button.ariaExpanded = String(open);
    };
    setOpen(!box.matches('.minimized'));
    button.parentElement!.addEventListener('click', () => setOpen(box.matches('.minimized')));
    onReveal(box, () => setOpen(true));
  }
}

/** Opens whatever hides the place that the address names. */
export function revealAnchor(): void {
  const target = location.hash && findAnchor(document, percentDecoded(location.hash.slice(1)));
  if (!target) return;
  reveal(target);
  target.scrollIntoView();
}

/** As in eXeLearning's pages, `?exe-teacher=1` offers a switch, and the links between pages carry it on. */
export async function offerTeacherView({ language }: Scope): Promise<void> {
  if (!/[?&](exe-teacher|teacher-mode|exe-teacher-toggler)=(1|true|yes)\b/.test(location.search)) return;
  for (const link of document.querySelectorAll<HTMLAnchorElement>('#siteNav a, .nav-buttons a'))
    link.search = 'exe-teacher=1';
  const t = await runtimeCatalogue.load(language);
  const toggle = h('input', { type: 'checkbox', role: 'switch', checked: readRecords('teacher').on === true });
  const apply = (): boolean => document.documentElement.classList.toggle('mode-teacher', toggle.checked);
  toggle.addEventListener('change', () => save('teacher', { on: apply() }));
  apply();
  document
    .querySelector('.page-header')
    ?.prepend(h('label', { class: 'elpx-teacher-switch' }, toggle, t('runtime.teacher')));
}
