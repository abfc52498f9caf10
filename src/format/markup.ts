const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Makes text safe inside an XML or HTML element, or a double-quoted attribute. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ESCAPES[character]!);
}

const CHARACTERS: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#34': '"' };

/** Undoes one round of escaping. */
export function unescapeMarkup(text: string): string {
  return text.replace(/&(quot|apos|lt|gt|amp|#34|#0?39);/g, (_, name: string) => CHARACTERS[name] ?? "'");
}
