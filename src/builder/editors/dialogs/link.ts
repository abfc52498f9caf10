import { html, nothing } from 'lit';
import { h } from '../../../content/dom.js';
import { unwrap } from '../../../content/effects/widget.js';
import { displayName } from '../../../format/file-names.js';
import { tag } from '../../../format/html-tags.js';
import { classifyLink } from '../../../format/links.js';
import { changingAttributes, elementsUnder, parseSource, spliced } from '../../../idevices/html/source-tree.js';
import { isPackaged, linkAddress } from '../../../idevices/typed-addresses.js';
import { button } from '../../views/controls.js';
import { checkbox, textField } from '../../views/fields.js';
import type { EditorContext } from '../context.js';
import { at, bind, type Binding, change } from '../forms/binding.js';
import { wrapInline } from '../rich/formats.js';
import { leavesIn, rangeBetween } from '../rich/selection.js';
import { textAsHtml } from '../rich/serialize.js';
import type { Surface } from '../rich/surface.js';
import { showFormDialog, put, remover } from './form-dialog.js';

interface Link {
  readonly address: string;
  readonly text: string;
  readonly opensApart: boolean;
}

/** Where a link within the package leads, in words. Its stored address would mean nothing to a teacher. */
function describe(address: string, { scope, t }: EditorContext): string | undefined {
  if (!address.startsWith('exe-node:') && !isPackaged(address)) return undefined;
  const link = classifyLink(address, scope.outline);
  if (link.kind === 'file') return t('editors.toFile', { name: displayName(address) });
  const [, id, anchor = ''] = /^exe-node:([^#]*)(#.*)?/.exec(address) ?? [];
  const page = link.kind === 'page' ? link.destination.page : scope.project.pages.find((other) => other.id === id);
  return page ? t('editors.toPage', { name: `${page.title} ${anchor}`.trim() }) : t('editors.toNowhere');
}

export function link(surface: Surface, target?: HTMLElement): Promise<void> {
  const { context } = surface;
  const { t, host } = context;
  const stored = target ? surface.attributesOf(target) : {};
  const hasWords = target ? Boolean(target.querySelector('*')) : leavesIn(surface.range).length > 0;
  const before: Link = {
    address: stored.href ?? '',
    text: target?.textContent ?? '',
    opensApart: stored.target === '_blank',
  };
  const addressOf = ({ address }: Link): string | undefined =>
    target && address === before.address ? address : linkAddress(address);

  const choosePage = async (value: Binding<Link>): Promise<void> => {
    const place = await host.pickPlace(value.value.address || undefined);
    if (place) change(value, { address: place.href, text: value.value.text || place.title, opensApart: false });
  };
  const chooseFile = async (value: Binding<Link>): Promise<void> => {
    const [file] = await host.pickFiles('any', false);
    if (file) change(value, { address: file.reference, text: value.value.text || displayName(file.reference) });
  };

  return showFormDialog(context, {
    title: t('editors.link'),
    value: before,
    view(value) {
      const place = describe(value.value.address, context);
      const typed = bind(
        () => (place ? '' : value.value.address),
        (address) => change(value, { address }),
      );
      return html`${textField(t('editors.address'), typed, { placeholder: 'https://' })}
        <div class="line">
          ${button('secondary', t('editors.choosePage'), () => context.attempt(choosePage(value)))}
          ${button('secondary', t('editors.chooseFile'), () => context.attempt(chooseFile(value)))}
          <strong role="status">${place}</strong>
        </div>
        ${hasWords ? nothing : textField(t('editors.linkText'), at(value, 'text'))}
        ${checkbox(t('editors.opensApart'), at(value, 'opensApart'))}`;
    },
    check: (value) => addressOf(value) === undefined && t('editors.badAddress'),
    apply(value) {
      const text = value.text.trim() ? value.text : value.address.trim();
      const opening = value.opensApart ? { target: '_blank', rel: stored.rel ?? 'noopener' } : { target: undefined };
      const attributes = { href: addressOf(value), ...(value.opensApart !== before.opensApart && opening) };
      if (!target && !hasWords) return surface.insert(tag('a', attributes, textAsHtml(text)));
      surface.edit((marks) => {
        const links = target ? [target] : wrapInline(marks, () => h('a'));
        for (const element of links) surface.setAttributes(element, attributes);
        links.at(-1)?.after(marks.start, marks.end);
        if (target && !hasWords && text !== before.text) target.textContent = text;
      });
    },
    remove:
      target &&
      (() =>
        surface.edit(() => {
          // Other links may lead to this one.
          if (stored.id ?? stored.name) target.before(surface.draw(tag('a', { id: stored.id ?? stored.name })));
          unwrap(target);
        })),
  });
}

export function anchor(surface: Surface, target?: HTMLElement): Promise<void> {
  const { t } = surface.context;
  const source = (target && surface.sourceMap.sourceOf(target)) ?? tag('a', {});
  const stored = elementsUnder(parseSource(source))[0]!;
  const before = stored.attributes.id ?? stored.attributes.name ?? '';
  const idOf = (name: string): string =>
    name === before
      ? name
      : name
          .replace(/[^\p{L}\p{N}_-]+/gu, ' ')
          .trim()
          .replaceAll(' ', '-');
  const isTaken = (id: string): boolean =>
    id !== before &&
    [
      surface.html,
      ...surface.context.scope.page.blocks.flatMap(({ idevices }) => idevices.map(({ htmlView }) => htmlView)),
    ].some((view) =>
      elementsUnder(parseSource(view)).some(
        ({ name, attributes }) => attributes.id === id || (name === 'a' && attributes.name === id),
      ),
    );
  return showFormDialog(surface.context, {
    title: t('editors.anchor'),
    value: before,
    view: (name) => textField(t('editors.anchorName'), name, { help: t('editors.anchorHelp') }),
    check: (name) => (!idOf(name) || isTaken(idOf(name))) && t('editors.badAnchor'),
    apply(name) {
      const id = idOf(name);
      const { startContainer, startOffset } = surface.range;
      // An anchor marks the selected words rather than replacing them.
      if (!target) surface.select(rangeBetween([startContainer, startOffset]));
      const renamed = changingAttributes(stored, { id, name: stored.attributes.name && id });
      if (id !== before) put(surface, target, spliced(source, [renamed]));
    },
    remove: remover(surface, target),
  });
}
