import { signal } from '@preact/signals-core';
import { html, nothing, type TemplateResult } from 'lit';
import type { EditionFile } from '../../format/edition.js';
import { baseName } from '../../format/file-names.js';
import { ACCEPTED, addFiles, authorsFiles, chooseFiles, fileDrop, kindOfFile } from '../actions/files.js';
import type { FileKind } from '../editors/host.js';
import type { Session } from '../session.js';
import type { Store } from '../store.js';
import { button } from '../views/controls.js';
import { ICONS } from '../views/icons.js';
import { LongList } from '../views/long-list.js';
import { thumbnail } from '../views/thumbnail.js';

/** Lets the user upload files, or choose among those of the package. */
export async function pickFiles(
  store: Store,
  session: Session,
  kind: FileKind,
  multiple: boolean,
): Promise<readonly EditionFile[]> {
  const { t } = store;
  const fits = ({ name }: { name: string }): boolean => kind === 'any' || kindOfFile(name) === kind;
  const files = authorsFiles(session).filter(fits);
  const list = new LongList<EditionFile>(store, ({ name }) => baseName(name));
  const chosen = signal<readonly EditionFile[]>([]);
  const failure = signal('');

  const picked = await store.dialogs.ask<readonly EditionFile[]>((close) => {
    const upload = async (given: File[]): Promise<void> => {
      const unfit = given.find((file) => !fits(file));
      failure.value = unfit ? t(`unfit.${kind as 'image' | 'media'}`, { name: unfit.name }) : '';
      if (unfit || !given.length) return;
      await addFiles(session, multiple ? given : given.slice(0, 1)).then(
        close,
        (error) => (failure.value = store.explain(error)),
      );
    };
    const drop = fileDrop(upload);
    const renderFile = (file: EditionFile): TemplateResult => {
      const isChosen = chosen.value.includes(file);
      const toggle = (): unknown =>
        (chosen.value = isChosen ? chosen.peek().filter((other) => other !== file) : [...chosen.peek(), file]);
      return html`<button
        type="button"
        title=${file.name}
        aria-pressed=${multiple ? isChosen : nothing}
        @click=${multiple ? toggle : () => close([file])}
      >
        ${thumbnail(session, file)}<span dir="auto">${baseName(file.name)}</span>
      </button>`;
    };
    return {
      title: t(`pick.${kind}`),
      wide: files.length > 0,
      body: () =>
        html`<div class="dropzone" @dragover=${drop} @dragleave=${drop} @drop=${drop}>
            ${button('primary', t('upload'), () => chooseFiles(store.element, ACCEPTED[kind], multiple).then(upload), { path: ICONS.upload })}
            <span>${t('orDrop')}</span>
          </div>
          ${failure.value ? html`<p class="failure" role="alert">${failure.value}</p>` : nothing}
          ${
            files.length
              ? html`<h3>${t('inThisCourse')}</h3>
                  ${list.renderSearch(files, t('findFile'))}
                  <div class="well">${list.render(files, 'gallery', renderFile)}</div>`
              : nothing
          }`,
      actions: () => [
        button('secondary', t('cancel'), () => close()),
        multiple && files.length
          ? button('primary', t('choose'), () => close(chosen.peek()), { disabled: !chosen.value.length })
          : nothing,
      ],
    };
  });
  return picked ?? [];
}
