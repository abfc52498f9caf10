/** A stylesheet, minified, as text. */
declare module '*.css' {
  const text: string;
  export default text;
}

/** A font file, in base64. */
declare module '*.woff2' {
  const base64: string;
  export default base64;
}

/** A classic script bundled apart from the rest; `rollup.config.mjs` names them. */
declare module 'classic:*' {
  export const source: string;
  /** The same script as a file in `dist/`. */
  export const url: () => string;
  /** The address of each part that the script imports lazily. It looks them up in its global `elpxParts`. */
  export const parts: () => Record<string, string>;
}

/** The address of `content/diagrams/frame-script.ts`, built with Mermaid inside. */
declare module 'built:mermaid' {
  export const address: () => string;
}
