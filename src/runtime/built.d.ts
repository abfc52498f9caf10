/** Loads each part of the runtime, as the text of its files by entry name. */
declare module 'built:runtime' {
  const parts: Record<string, () => Promise<{ default: Record<string, string> }>>;
  export default parts;
}
