/** Characters with which text from a package could move the cursor, forge a line or reverse one. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
/** Work that ends sooner shows no progress. */
const QUIET_MS = 500;
const REDRAW_MS = 100;
const LOG_MS = 2000;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function printLines(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  stream.write(lines.map((line) => `${line.replace(/[\t\n\r]+/g, ' ').replace(UNSAFE, escaped)}\n`).join(''));
}

/** JSON's own escapes keep the values exact. */
export function printJson(value: unknown): void {
  printLines(process.stdout, JSON.stringify(value, undefined, 2).split('\n'));
}

/** Shows long work on standard error: one line that is redrawn in a terminal, and an occasional line in a log. */
export class ProgressLine {
  #next = Date.now() + QUIET_MS;
  #drawn = false;

  of(label: string): (done: number, total: number | undefined) => void {
    return (done, total) => {
      if (Date.now() < this.#next || !total) return;
      const { isTTY } = process.stderr;
      const text = `${label} ${Math.min(100, Math.floor((100 * done) / total))}%`;
      process.stderr.write(isTTY ? `\r${text}\x1b[K` : `${text}\n`);
      this.#drawn = isTTY;
      this.#next = Date.now() + (isTTY ? REDRAW_MS : LOG_MS);
    };
  }

  clear(): void {
    if (this.#drawn) process.stderr.write('\r\x1b[K');
    this.#drawn = false;
  }
}
