/** Markup zips so well that a few kilobytes of it could fill a browser's memory, or hold it up for minutes. */
import { warning } from '../format/diagnostics.js';
import { HtmlParser, MAX_HTML_DEPTH } from '../format/html-parser.js';
import { type Block, type Idevice, idevicesIn, type Page } from '../format/model.js';
import type { Scope } from './environment.js';

/** Over a hundred times what real pages hold. */
const MOST_TAGS = 200_000;
/** A browser's parser takes the square of the number of elements that are open at once. */
const MOST_TOO_DEEP = 5000;
/** Each takes about a millisecond and 70 kB to draw. An empty block counts as one. */
const MOST_IDEVICES = 4000;

const causesByPage = new WeakMap<Page, Map<string, string>>();

/** How many elements open when as many are open already as a browser nests. */
function countTooDeep(html: string): number {
  let depth = 0;
  let count = 0;
  const onopentagname = (): void => {
    depth++;
    if (depth >= MAX_HTML_DEPTH) count++;
  };
  new HtmlParser({ onopentagname, onclosetag: () => depth-- }).end(html);
  return count;
}

/** Why there is no room on a page for some of its iDevices, by their ids. */
function causesOn(page: Page): Map<string, string> {
  const causes = new Map<string, string>();
  let tagsLeft = MOST_TAGS;
  let tooDeepLeft = MOST_TOO_DEEP;
  for (const { id, htmlView, jsonProperties } of idevicesIn([page])) {
    const tags = (htmlView + jsonProperties).split('<', tagsLeft + 2).length - 1;
    const tooDeep = tags > tagsLeft ? 0 : Math.max(countTooDeep(htmlView), countTooDeep(jsonProperties));
    if (tags > tagsLeft) causes.set(id, `its page has more than ${MOST_TAGS} tags`);
    else if (tooDeep > tooDeepLeft) causes.set(id, `its page leaves more than ${MOST_TOO_DEEP} elements unclosed`);
    else {
      tagsLeft -= tags;
      tooDeepLeft -= tooDeep;
    }
  }
  return causes;
}

/** Throws, with the cause, if an iDevice does not fit in what the earlier ones leave of its page's limits. */
export function checkRoom(page: Page, { id }: Idevice): void {
  if (!causesByPage.has(page)) causesByPage.set(page, causesOn(page));
  const cause = causesByPage.get(page)!.get(id);
  if (cause) throw new Error(cause);
}

/** The blocks of a page, cut short with a diagnostic where it has too many iDevices. */
export function blocksThatFit({ page, report, location }: Scope): readonly Block[] {
  const blocks: Block[] = [];
  let left = MOST_IDEVICES;
  for (const block of page.blocks) {
    const count = block.idevices.length || 1;
    if (count > left) {
      const message = `The page has more than ${MOST_IDEVICES} iDevices, and those after them are not shown.`;
      report(warning('broken-idevice', message, { ...location, blockId: block.id }));
      return left ? [...blocks, { ...block, idevices: block.idevices.slice(0, left) }] : blocks;
    }
    blocks.push(block);
    left -= count;
  }
  return blocks;
}
