import { type Handler, Parser } from 'htmlparser2';

/** The depth at which browsers, too, stop nesting elements. */
export const MAX_HTML_DEPTH = 512;

/** The private members of htmlparser2's parser that grow with the depth. Both have the innermost first. */
interface Nesting {
  readonly stack: string[];
  readonly foreignContext: boolean[];
}

/**
 * htmlparser2's parser, with a limit on nesting: past it, an element closes the one before it. The library's work on
 * each tag grows with the number of open elements, and so would the recursion of whoever walks them.
 */
export class HtmlParser extends Parser {
  readonly #handler: Partial<Handler>;

  constructor(handler: Partial<Handler>) {
    super(handler);
    this.#handler = handler;
  }

  override onopentagname(start: number, end: number): void {
    const { stack, foreignContext } = this as unknown as Nesting;
    if (stack.length >= MAX_HTML_DEPTH) {
      const innermost = stack.shift()!;
      this.#handler.onclosetag?.(innermost, true);
    }
    if (foreignContext.length > MAX_HTML_DEPTH) foreignContext.shift();
    super.onopentagname(start, end);
  }
}
