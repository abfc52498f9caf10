/** Near-matches of a size at which anything worse than linear would never finish. No test here reads the clock. */
import { expect } from 'chai';
import fc from 'fast-check';
import { Parser } from 'htmlparser2';
import { mapAddresses, mapCssAddresses, mapJsonAddresses } from '../../src/format/addresses.js';
import { HtmlParser, MAX_HTML_DEPTH } from '../../src/format/html-parser.js';
import { readableText } from '../../src/idevices/readable-text.js';
import { types } from '../idevices/support.js';

const upperCase = (address) => address.toUpperCase();
const spaces = ' '.repeat(500_000);

describe('addresses in costly text', () => {
  it('are found in a bracket that is full of spaces, or never closes', () => {
    expect(mapCssAddresses(`url(${spaces}a${spaces})`, upperCase)).to.equal(`url(${spaces}'A'${spaces})`);
    expect(mapCssAddresses(`url(${spaces}a`, upperCase)).to.equal(`url(${spaces}'A'`);
    const unclosed = 'url('.repeat(200_000);
    expect(mapCssAddresses(unclosed, () => undefined)).to.equal(unclosed);
  });

  it('are found in a source set that is full of spaces', () => {
    expect(mapAddresses(`<img srcset="a${spaces}b 2x,${spaces}c">`, upperCase)).to.equal(
      `<img srcset="A${spaces}B 2x,${spaces}C">`,
    );
  });

  it('are found before a JSON string that never closes', () => {
    const unclosed = `"${'\\"'.repeat(300_000)}`;
    expect(mapJsonAddresses(`["resources/a",${unclosed}`, upperCase)).to.equal(`["RESOURCES/A",${unclosed}`);
  });
});

describe('deep nesting', () => {
  const eventsOf = (Reader, html) => {
    const events = [];
    new Reader({
      onopentag: (name) => events.push(`+${name}`),
      onclosetag: (name) => events.push(`-${name}`),
      ontext: (text) => events.push(text),
    }).end(html);
    return events;
  };

  it('stops at the limit in HTML, with every element closed and no text lost', () => {
    const events = eventsOf(HtmlParser, '<div>x<svg></i>'.repeat(20_000));
    let depth = 0;
    let deepest = 0;
    for (const event of events) {
      depth += { '+': 1, '-': -1 }[event[0]] ?? 0;
      deepest = Math.max(deepest, depth);
    }
    expect([depth, deepest]).to.deep.equal([0, MAX_HTML_DEPTH]);
    expect(events.filter((event) => event === 'x')).to.have.length(20_000);
  });

  it('changes nothing under the limit', () => {
    const piece = fc.constantFrom('<div>', '</div>', '<p>', '</p>', '<svg>', '</svg>', '<br>', '<g/>', '<li>', 'x');
    const property = fc.property(fc.array(piece, { maxLength: 60 }), (pieces) => {
      expect(eventsOf(HtmlParser, pieces.join(''))).to.deep.equal(eventsOf(Parser, pieces.join('')));
    });
    fc.assert(property, { seed: 9, numRuns: 200 });
  });

  it('in JSON does not stop search', () => {
    const jsonProperties = `{"eXeFormInstructions":"Read","questionsData":[],"deep":${'['.repeat(50_000)}${']'.repeat(50_000)}}`;
    expect(readableText({ type: 'form', htmlView: '', jsonProperties }, false, types)).to.equal('Read');
  });
});
