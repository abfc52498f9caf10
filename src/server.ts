/** What `elpx-player` and `elpx-player/builder` resolve to where there is no DOM, so that server rendering can import them. */
export { EditError } from './edits/edit.js';
export { ElpxError } from './errors.js';
export { registerTranslation } from './i18n/catalogue.js';
export class ElpxPlayer {}
export class ElpxBuilder {}
