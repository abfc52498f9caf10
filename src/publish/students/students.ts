/**
 * The students' copy. Withheld content is whatever is hidden or teacher-only. The copy starts empty, and takes what is
 * known to be for students: `student-project.ts` the parts and properties, `student-idevice.ts` the stored content and
 * `student-files.ts` the files. What they cannot be sure of they report, and most of it they leave out.
 */
import { type Report, warning } from '../../format/diagnostics.js';
import { editionFiles } from '../../format/edition-files.js';
import type { Edition } from '../../format/edition.js';
import { idevicesIn, type Project } from '../../format/model.js';
import type { PackageFiles } from '../../format/package-files.js';
import { canonicalType } from '../../idevices/catalogue.js';
import { Contents } from './contents.js';
import { mapLayers } from './layers.js';
import { StudentFiles } from './student-files.js';
import { studentProject } from './student-project.js';
import { UnreadableContent } from './withheld-markup.js';

const SCREENSHOT = 'screenshot.png';

function contentsOf({ pages, metadata }: Project): Contents {
  const icons = pages.flatMap(({ blocks }) => blocks.map(({ icon }) => icon));
  const contents = new Contents(icons.filter((icon) => icon.includes('/')));
  const stored = idevicesIn(pages).flatMap(({ htmlView, jsonProperties }) => [htmlView, jsonProperties]);
  for (const text of [...stored, metadata.footer, metadata.extraHead]) {
    try {
      mapLayers(text, contents);
    } catch (error) {
      // What was found before it gave up still counts.
      if (!(error instanceof UnreadableContent)) throw error;
    }
  }
  return contents;
}

export async function studentEdition(
  edition: Edition,
  source: PackageFiles | undefined,
  report: Report,
  pause: () => Promise<void>,
): Promise<Edition> {
  const { project, contents, withholds } = studentProject(edition.project, report);
  const visible = new Contents(contents.flatMap(({ addresses }) => [...addresses]));
  for (const mention of contents.flatMap(({ mentions }) => [...mentions])) visible.mentions.add(mention);
  const types = new Set(idevicesIn(project.pages).flatMap(({ type }) => [type, canonicalType(type)]));
  const files = editionFiles(edition, source);
  const exactFiles = editionFiles(edition, source, { exact: true });
  const kept = await new StudentFiles(edition.files, files, exactFiles, report, pause).choose(
    visible,
    contentsOf(edition.project),
    types,
  );

  // The old first page is only read, to learn how its theme wants a page, and is then written anew.
  const firstPage = edition.files.get('index.html');
  if (firstPage) kept.set(firstPage.name, firstPage);
  // The old screenshot may show what is withheld, but one that the author added on purpose stays.
  const screenshot = edition.files.get(SCREENSHOT);
  if (screenshot && (!withholds || typeof screenshot.from === 'object')) {
    kept.set(SCREENSHOT, screenshot);
    const message = `“${SCREENSHOT}” is included, but what it shows cannot be checked.`;
    if (withholds) report(warning('unchecked-file', message, { entry: SCREENSHOT }));
  }
  return { project, files: kept };
}
