/** Made by `scripts/sandbox-files.mjs`. */
declare module 'built:sandbox' {
  /** The outer frame's document, with its script inline. */
  export const wrapperPage: string;
  /** The address of the same document as `dist/sandbox.html`. */
  export const hostedPage: () => string;
  /** The script that prepares the inner frame for a package's code. */
  export const guestSource: string;
}
