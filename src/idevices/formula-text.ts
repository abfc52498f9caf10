/** Without its delimiters, a formula is plain text that nothing will typeset. */
export function withoutDelimiters(text: string): string {
  return text.replace(/\\[()[\]]|\$\$/g, '');
}
