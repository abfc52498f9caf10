/** An entry's name as a relative URL. Letters of any script stay as they are, as in eXeLearning's pages. */
export function entryUrl(name: string): string {
  return name.replace(
    /[\0- "#%'():<>?\\`]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  );
}
