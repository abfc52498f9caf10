export { formula } from './formula.js';
export { anchor, link } from './link.js';
export { media } from './media.js';
export { picture } from './picture.js';
export { gap, source, table } from './small-dialogs.js';
