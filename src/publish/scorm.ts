import { escapeMarkup } from '../format/markup.js';
import { idevicesIn, type Project } from '../format/model.js';
import type { ExportEntry } from './assemble.js';
import { PLAYER_FOLDER, type RuntimePart, type RuntimeProvider } from './layout.js';

export type ScormVersion = '1.2' | '2004';

const LAUNCH_PAGE = 'index.html';
const EMBED_PAGE = `${PLAYER_FOLDER}embed.html`;

const SCHEMAS = {
  '1.2': {
    packaging: 'http://www.imsproject.org/xsd/imscp_rootv1p1p2',
    adl: 'http://www.adlnet.org/xsd/adlcp_rootv1p2',
    edition: '1.2',
    typeAttribute: 'scormtype',
  },
  '2004': {
    packaging: 'http://www.imsglobal.org/xsd/imscp_v1p1',
    adl: 'http://www.adlnet.org/xsd/adlcp_v1p3',
    edition: '2004 4th Edition',
    typeAttribute: 'scormType',
  },
};

/** Left to itself, a 2004 LMS marks a course complete and passed when the student leaves it unfinished. */
const CONTENT_DECIDES =
  '<imsss:sequencing xmlns:imsss="http://www.imsglobal.org/xsd/imsss"><imsss:deliveryControls completionSetByContent="true" objectiveSetByContent="true"/></imsss:sequencing>';

/** One organization with one SCO, which lists every file. */
export function scormManifest({ metadata, pages }: Project, version: ScormVersion, names: readonly string[]): string {
  const { packaging, adl, edition, typeAttribute } = SCHEMAS[version];
  const title = `<title>${escapeMarkup([...(metadata.title || pages[0]!.title)].slice(0, 100).join(''))}</title>`;
  const files = names.map((name) => `      <file href="${name.split('/').map(encodeURIComponent).join('/')}"/>`);
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="elpx-${metadata.id.replace(/[^\w.-]/g, '_')}" version="1" xmlns="${packaging}" xmlns:adlcp="${adl}">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>${edition}</schemaversion>
  </metadata>
  <organizations default="organization">
    <organization identifier="organization">
      ${title}
      <item identifier="item" identifierref="course">
        ${title}${version === '2004' ? CONTENT_DECIDES : ''}
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="course" type="webcontent" adlcp:${typeAttribute}="sco" href="${LAUNCH_PAGE}">
${files.join('\n')}
    </resource>
  </resources>
</manifest>
`;
}

/** A copy of the player, and the page that opens `content.xml` in it. The page holds nothing from the package. */
export async function scormPlayer(
  { pages }: Project,
  version: ScormVersion,
  passScore: number | undefined,
  provider: RuntimeProvider,
): Promise<[string, ExportEntry][]> {
  const hasDiagrams = idevicesIn(pages).some(({ htmlView, jsonProperties }) =>
    (htmlView + jsonProperties).includes('mermaid'),
  );
  const parts: RuntimePart[] = hasDiagrams ? ['player', 'player-diagrams'] : ['player'];
  const { [EMBED_PAGE]: embedPage, ...scripts } = await provider(parts);
  // Not in the manifest: given a mastery score, Moodle passes or fails an attempt that is only half done.
  const mark = passScore === undefined ? '' : `&amp;pass-score=${passScore}`;
  const launchPage = embedPage!
    .replace('<html', `<html data-settings="src=content.xml&amp;scorm=${version}${mark}"`)
    .replace('src="elpx-embed.js"', `src="${PLAYER_FOLDER}elpx-embed.js"`);
  return Object.entries({ [LAUNCH_PAGE]: launchPage, ...scripts }).map(([name, text]) => [name, () => text]);
}
