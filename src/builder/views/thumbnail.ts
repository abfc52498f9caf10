import { html, type TemplateResult } from 'lit';
import { AsyncDirective, directive, type ElementPart } from 'lit/async-directive.js';
import { whenNear } from '../../content/dom.js';
import { FileUrls } from '../../content/file-urls.js';
import type { EditionFile } from '../../format/edition.js';
import { kindOfFile } from '../actions/files.js';
import type { Session } from '../session.js';
import { icon, ICONS } from './icons.js';

/** Gives an image its file once it is near the screen, and releases the file when the image goes. */
class Picture extends AsyncDirective {
  #shown?: { readonly image: HTMLImageElement; readonly session: Session; readonly file: EditionFile };
  #life?: AbortController;

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Lit takes the directive's parameters from here
  render(_session: Session, _file: EditionFile): void {}

  override update({ element }: ElementPart, [session, file]: [Session, EditionFile]): void {
    if (file === this.#shown?.file) return;
    this.#shown = { image: element as HTMLImageElement, session, file };
    this.reconnected();
  }

  protected override disconnected(): void {
    this.#life?.abort();
  }

  protected override reconnected(): void {
    this.disconnected();
    this.#life = new AbortController();
    const { signal } = this.#life;
    const { image, session, file } = this.#shown!;
    image.removeAttribute('src');
    whenNear(image, signal, () => {
      new FileUrls(session.files.peek(), signal).of(file.name).then(
        (url) => {
          if (!signal.aborted) image.src = url;
        },
        () => undefined,
      );
    });
  }
}

const picture = directive(Picture);

/** A picture of the package, or an icon for any other kind of file. */
export function thumbnail(session: Session, file: EditionFile): TemplateResult {
  const kind = kindOfFile(file.name);
  return html`<span class="thumbnail">
    ${kind === 'image' ? html`<img alt="" decoding="async" ${picture(session, file)} />` : icon(kind === 'media' ? ICONS.media : ICONS.file)}
  </span>`;
}
