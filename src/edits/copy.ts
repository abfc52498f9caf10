import { freshId } from '../format/fresh-id.js';
import type { Block, Idevice, Page } from '../format/model.js';
import { mapIdeviceAddresses } from '../idevices/addresses.js';
import { rewriteView } from '../idevices/payload.js';

/** An id this long cannot occur in ordinary text by chance. */
const UNMISTAKABLE_LENGTH = 12;

/** Activities repeat their id in their data and markup. A folder named after it keeps its name. */
function withOwnId(idevice: Idevice, id: string): Idevice {
  const old = idevice.id.replace(/[^\w]/g, '\\$&');
  const pattern =
    idevice.id.length >= UNMISTAKABLE_LENGTH
      ? new RegExp(`(^|[^/])${old}(?![\\dA-Za-z]|\\\\?/)`, 'g')
      : new RegExp(`((?:"(?:id|ideviceId)"\\s*:\\s*|\\sdata-(?:idevice-)?id=\\\\?)")${old}(?=\\\\?")`, 'g');
  const renamed = (text: string): string => text.replace(pattern, (_, before: string) => before + id);
  return {
    ...idevice,
    id,
    htmlView: rewriteView(idevice.htmlView, renamed, renamed),
    jsonProperties: renamed(idevice.jsonProperties),
  };
}

/** Copies pages, blocks or iDevices under fresh ids. Links among the things copied lead to the copies. */
export class Copier {
  readonly #ids = new Map<string, string>();

  /** `firstId` goes to the first of the originals. */
  constructor(originals: readonly (Page | Block | Idevice)[], firstId: string) {
    const assign = (node: Page | Block | Idevice): void => {
      this.#ids.set(node.id, this.#ids.size ? freshId() : firstId);
      ('blocks' in node ? node.blocks : 'idevices' in node ? node.idevices : []).forEach(assign);
    };
    originals.forEach(assign);
  }

  page(page: Page): Page {
    const parentId = this.#ids.get(page.parentId!) ?? null;
    return { ...page, id: this.#ids.get(page.id)!, parentId, blocks: page.blocks.map((block) => this.block(block)) };
  }

  block(block: Block): Block {
    return { ...block, id: this.#ids.get(block.id)!, idevices: block.idevices.map((idevice) => this.idevice(idevice)) };
  }

  idevice(idevice: Idevice): Idevice {
    const relinked = mapIdeviceAddresses(idevice, (address) =>
      address.replace(/(^exe-node:|#)([^#]+)/g, (whole, lead: string, id: string) =>
        /^(exe-node:|#)/.test(address) && this.#ids.has(id) ? lead + this.#ids.get(id) : whole,
      ),
    );
    return withOwnId(relinked, this.#ids.get(idevice.id)!);
  }
}
