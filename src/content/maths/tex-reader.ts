/** Reads the arguments that follow a command in TeX source. */
export class TexReader {
  constructor(
    readonly source: string,
    public position: number,
  ) {}

  /** Consumes and returns what a pattern matches here, after any spaces. */
  take(pattern: RegExp): string | undefined {
    const sticky = new RegExp(`\\s*(?!\\s)(${pattern.source})`, 'y');
    sticky.lastIndex = this.position;
    const match = sticky.exec(this.source);
    if (match) this.position = sticky.lastIndex;
    return match?.[1];
  }

  /** A group without its braces, or a single token. */
  argument(): string {
    return this.take(/\{/) ? this.#until('}') : (this.take(/\\[a-zA-Z]+|\\?[^]/) ?? '');
  }

  /** An argument in square brackets. */
  option(): string | undefined {
    return this.take(/\[/) && this.#until(']');
  }

  #until(closing: string): string {
    const start = this.position;
    for (let depth = 0; this.position < this.source.length;) {
      const character = this.source[this.position++];
      if (character === '\\') this.position++;
      else if (character === closing && !depth) return this.source.slice(start, this.position - 1);
      else if (character === '{') depth++;
      else if (character === '}') depth--;
    }
    throw new Error(`A “${closing}” is missing.`);
  }
}

/** Gives the TeX that stands for a command and the arguments that it reads. */
export type Rewrite = (reader: TexReader) => string;

export function rewriteCommands(source: string, rewrites: ReadonlyMap<string, Rewrite>): string {
  const command = /\\([a-zA-Z]+|[^])/g;
  let result = '';
  let copied = 0;
  for (let match; (match = command.exec(source));) {
    const rewrite = rewrites.get(match[1]!);
    if (!rewrite) continue;
    const reader = new TexReader(source, command.lastIndex);
    result += source.slice(copied, match.index) + rewrite(reader);
    copied = reader.position;
    command.lastIndex = copied;
  }
  return result + source.slice(copied);
}

/** Cuts at each row break or cell break that is in no group, environment or pair of brackets. */
export function splitOutermost(source: string, separator: '\\\\' | '&'): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of source.matchAll(/\\[a-zA-Z]+|\\[^]|[{}&]/g)) {
    if (/^(\{|\\begin|\\left)$/.test(token)) depth++;
    else if (/^(\}|\\end|\\right)$/.test(token)) depth--;
    else if (token === separator && !depth) {
      parts.push(source.slice(start, index));
      start = index + token.length;
    }
  }
  return [...parts, source.slice(start)];
}
