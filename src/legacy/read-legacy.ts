import type { Entry } from '../archive/archive.js';
import { ElpxError } from '../errors.js';
import { type Report, warning } from '../format/diagnostics.js';
import { type Page, type Project, deepFreeze } from '../format/model.js';
import { metadataOf, pageSettingsOf, propertiesOf } from '../format/settings.js';
import { parseXmlText } from '../format/parse-xml.js';
import type { XmlContext } from '../format/xml.js';
import { Graph, type Value } from './graph.js';
import { MarkupConverter } from './markup-converter.js';
import { storedMetadataOf } from './metadata.js';
import { inReadingOrder, nodeTreeOf, type PlacedNode } from './node-tree.js';
import { PageLinks } from './page-links.js';
import { keepingLineBreaks } from './python-text.js';
import { readBlock } from './read-block.js';
import { Resources } from './resources.js';
import { wordCatalogue } from './words.js';

export interface LegacyProject<File> {
  readonly project: Project;
  /** The author's files, under their names in today's layout. */
  readonly moved: File[];
}

function graphOf(xml: string, context: XmlContext): Graph {
  let root;
  try {
    root = parseXmlText(keepingLineBreaks(xml), context);
  } catch (error) {
    // Only the text as it was stored gives the true line of the mistake.
    parseXmlText(xml, context);
    throw error;
  }
  return new Graph(root, context.limits.xmlBytes);
}

/** Ids are made from the stored numbers, so they last when the project is edited. Merged projects repeat numbers. */
function makeNumberer(): (value: Value) => string {
  const counts = new Map<string, number>();
  return (value) => {
    const number = value.get('id').text.replace(/\W/g, '').slice(0, 20) || 'x';
    const count = (counts.get(number) ?? 0) + 1;
    counts.set(number, count);
    return count > 1 ? `${number}-${count}` : number;
  };
}

function idevicesOf({ node, title }: PlacedNode, pageId: string, report: Report): Value[] {
  const listed = node.get('idevices').items;
  const present = listed.filter(({ kind }) => kind === 'instance');
  if (present.length < listed.length) {
    report(warning('lost-idevice', `The page “${title}” lists an iDevice that is not in the file.`, { pageId }));
  }
  return [...new Set(present)];
}

/** Reads the object graph of an eXeLearning 2 project into today's model. `files` is absent if they cannot be listed. */
export async function readLegacy<File extends Entry>(
  xml: string,
  context: XmlContext,
  files?: readonly File[],
): Promise<LegacyProject<File>> {
  const { report } = context;
  const graph = graphOf(xml, context);
  const source = graph.root.className === 'Package' ? graph.root : (graph.instancesOf('Package')[0] ?? graph.root);
  const nodes = inReadingOrder(nodeTreeOf(graph, source, report));
  if (!nodes.length) throw new ElpxError(source.className === 'Package' ? 'no-pages' : 'unknown-file');

  const [pageNumber, ideviceNumber] = [makeNumberer(), makeNumberer()];
  const ids = new Map(nodes.map((placed) => [placed, `page-${pageNumber(placed.node)}`]));
  const resources = new Resources(graph, files);
  const markup = new MarkupConverter(resources, new PageLinks(ids));
  const titles = nodes.map(({ title }) => title);
  const stored = storedMetadataOf(source, titles, markup);
  const metadata = metadataOf(stored);
  const conversion = { markup, words: await wordCatalogue.load(metadata.language) };

  const pages = new Map<PlacedNode | undefined, Page>();
  for (const [placed, pageId] of ids) {
    // The old menu showed the first page beside its children, not above them.
    const parent = placed.parent === nodes[0] ? undefined : pages.get(placed.parent);
    const title = placed.title || 'Untitled Page';
    const properties = propertiesOf({ titleNode: title, titlePage: title, visibility: 'true' });
    const blocks = idevicesOf(placed, pageId, report).map((idevice) => {
      const number = ideviceNumber(idevice);
      const place = { pageId, blockId: `block-${number}`, ideviceId: `idevice-${number}` };
      return readBlock(idevice, place, conversion, report);
    });
    const position = { id: pageId, parentId: parent?.id ?? null, depth: parent ? parent.depth + 1 : 0 };
    pages.set(placed, { ...position, title, blocks, properties, settings: pageSettingsOf(title, properties) });
  }
  return {
    project: deepFreeze({ metadata, pages: [...pages.values()], ...stored }),
    moved: (files ?? []).flatMap((file) => {
      const name = resources.placeOf(file.name);
      return name ? [{ ...file, name }] : [];
    }),
  };
}
