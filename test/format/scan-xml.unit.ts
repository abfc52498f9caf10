import { expect } from 'chai';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync } from 'fflate';
import { defaultLimits } from '../../src/format/limits.js';
import { parseXmlText } from '../../src/format/parse-xml.js';
import { scanXml } from '../../src/format/scan-xml.js';
import { mutated } from '../support/checks.js';
import { contentXml } from '../support/fixtures.js';
import { itForEachSample } from '../support/samples.js';

const parsed = (xml) =>
  parseXmlText(xml, { name: 'content.xml', limits: defaultLimits, report: () => expect.fail('It needed a repair.') });

/** Whether the scanner read it. What it reads, the full parser must read alike. */
function agrees(xml) {
  const scanned = scanXml(xml, defaultLimits);
  if (scanned) expect(JSON.stringify(scanned), xml.slice(0, 500)).to.equal(JSON.stringify(parsed(xml)));
  return scanned !== undefined;
}

describe('the quick XML scanner', () => {
  it('agrees with the full parser on any mix of good and bad pieces', () => {
    const good = [
      '<a/>',
      '<b c="d e" f=">" />',
      '<a>x</a>',
      'é😀',
      ' ',
      '\r\n',
      '\r',
      '>',
      ']]',
      '&amp;',
      '&#13;',
      '&#xE9;',
      '<![CDATA[<&\r]]>',
      '<![CDATA[]]>',
    ];
    const doubtful = [
      '<a>',
      '</a>',
      '</r>',
      '&',
      '&lt',
      '&#0;',
      '&#XE9;',
      '&#x1F600;',
      '&nbsp;',
      '\v',
      '<a b="1" b="2"/>',
      '<a toString="1"/>',
      '<!--x-->',
      '<?p?>',
      '<![CDATA[',
    ];
    const piece = fc.oneof(
      { arbitrary: fc.constantFrom(...good), weight: 6 },
      { arbitrary: fc.constantFrom(...doubtful), weight: 1 },
    );
    const read = fc
      .sample(fc.array(piece, { maxLength: 8 }), { seed: 11, numRuns: 3000 })
      .filter((pieces) => agrees(`<r>${pieces.join('')}</r>`));
    expect(read.length).to.be.within(1000, 2900);
  });

  it('agrees on every mutation of a course', () => {
    const xml = contentXml({ pages: [{ title: 'A & B', html: '<p>é</p>' }] });
    expect(agrees(xml)).to.equal(true);
    for (const bytes of fc.sample(mutated(strToU8(xml)), { seed: 12, numRuns: 1500 })) agrees(strFromU8(bytes));
  });

  itForEachSample('reads %s unaided', /^corpus\/packages\/v[34]/, async (sample) => {
    const files = unzipSync(await sample.bytes(), { filter: (file) => file.name === 'content.xml' });
    expect(agrees(strFromU8(files['content.xml']))).to.equal(true);
  });
});
