import { html, nothing } from 'lit';
import { displayName } from '../../../format/file-names.js';
import { openingTag, tag } from '../../../format/html-tags.js';
import { typeOfName } from '../../../format/media-types.js';
import { classifyReference } from '../../../format/references.js';
import {
  changingAttributes,
  elementsUnder,
  parseSource,
  type Splice,
  spliced,
} from '../../../idevices/html/source-tree.js';
import { embeddable, isPackaged, webAddress } from '../../../idevices/typed-addresses.js';
import { button } from '../../views/controls.js';
import { textField } from '../../views/fields.js';
import { at, bind, type Binding, change } from '../forms/binding.js';
import type { Surface } from '../rich/surface.js';
import { showFormDialog, put, remover } from './form-dialog.js';

interface Media {
  readonly address: string;
  readonly title: string;
  readonly subtitles: string;
}

function tagNameFor(address: string): string {
  const [kind] = typeOfName(isPackaged(address) ? address : address.replace(/[?#].*/, '')).split('/');
  return kind === 'audio' || kind === 'video' ? kind : isPackaged(address) ? 'video' : 'iframe';
}

function newMedia(src: string): string {
  const name = tagNameFor(src);
  if (name === 'iframe') return tag(name, { src, width: '560', height: '315', allowfullscreen: 'allowfullscreen' });
  return tag(name, { controls: 'controls', width: name === 'video' ? '560' : undefined, src });
}

/** Changes a stored player where it stands. Other sources go with the file that they were versions of. */
function withChanges(source: string, src: string | undefined, { title, subtitles }: Media, language: string): string {
  const [player, ...parts] = elementsUnder(parseSource(source));
  const splices: Splice[] = [changingAttributes(player!, { title: title.trim() || undefined, ...(src && { src }) })];
  for (const part of src ? parts : []) if (/^(source|a)$/.test(part.name)) splices.push({ ...part, text: '' });
  const track = parts.find(({ name }) => name === 'track');
  if (track && track.attributes.src !== subtitles) splices.push(changingAttributes(track, { src: subtitles }));
  if (!track && subtitles && player!.name === 'video') {
    const text = openingTag('track', { kind: 'subtitles', src: subtitles, srclang: language, label: language });
    splices.push({ start: player!.inner.end, end: player!.inner.end, text });
  }
  return spliced(source, splices);
}

export function media(surface: Surface, target?: HTMLElement): Promise<void> {
  const { context } = surface;
  const { t, host } = context;
  const source = (target && surface.sourceMap.sourceOf(target)) ?? '';
  const parts = elementsUnder(parseSource(source));
  const before: Media = {
    address: parts.find(({ name, attributes }) => name !== 'track' && attributes.src)?.attributes.src ?? '',
    title: parts[0]?.attributes.title ?? '',
    subtitles: parts.find(({ name }) => name === 'track')?.attributes.src ?? '',
  };
  const addressOf = ({ address }: Media): string | undefined =>
    (target && address === before.address) || isPackaged(address) ? address : webAddress(address);
  const choose = async (value: Binding<string>, kind: 'media' | 'any'): Promise<void> =>
    value.set((await host.pickFiles(kind, false))[0]?.reference ?? value.value);

  return showFormDialog(context, {
    title: t('editors.media'),
    value: before,
    view(value) {
      const { address, subtitles } = value.value;
      const isFile = isPackaged(address) || (address === before.address && classifyReference(address).kind === 'file');
      const typed = bind(
        () => (isFile ? '' : address),
        (text) => change(value, { address: text }),
      );
      const chooser = (label: string, key: 'address' | 'subtitles', shown: string): unknown =>
        html`<div class="line">
          ${button('secondary', label, () => context.attempt(choose(at(value, key), key === 'address' ? 'media' : 'any')))}
          <strong role="status">${displayName(shown)}</strong>
        </div>`;
      return html`${textField(t('editors.address'), typed, { placeholder: 'https://', help: t('editors.mediaHelp') })}
      ${chooser(t('editors.chooseFile'), 'address', isFile ? address : '')}
      ${textField(t('editors.title'), at(value, 'title'))}
      ${address && tagNameFor(address) === 'video' ? chooser(t('editors.subtitles'), 'subtitles', subtitles) : nothing}`;
    },
    check: (value) => addressOf(value) === undefined && t('editors.badAddress'),
    apply(value) {
      if (value === before) return;
      const src = value.address === before.address ? undefined : embeddable(addressOf(value)!);
      const base = !src || tagNameFor(src) === parts[0]?.name ? source : newMedia(src);
      put(surface, target, withChanges(base, src, value, context.scope.project.metadata.language));
    },
    remove: remover(surface, target),
  });
}
