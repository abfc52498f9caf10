/** The packages that the benchmark generates. Bundled and run in Node. */
import { readFileSync } from 'node:fs';
import { deflateRawSync, deflateSync } from 'node:zlib';
import { crc32 } from '../../src/archive/crc32.js';
import { COSTLY_COURSES } from '../support/costly-courses.js';
import { contentXml } from '../support/fixtures.js';
import { noise, zip } from '../support/zip.js';

const MB = 1_000_000;
const R = 'content/resources/';
const WORDS =
  'river cloud energy école niño measure light orbit cell market verb angle forest poem signal castle'.split(' ');

/** Deflated, as eXeLearning does even to media. */
function deflated(data) {
  return { packed: new Blob([deflateRawSync(data, { level: 1 })]), size: data.length, crc: crc32(data) };
}

/** A real picture of about 30 kB that does not compress. */
function picture(seed) {
  const chunk = (type, data) => {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    bytes.writeUInt32BE(data.length);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  };
  const rows = noise(301 * 100, seed).map((byte, at) => (at % 301 ? byte : 0));
  const header = Buffer.from([0, 0, 0, 100, 0, 0, 0, 100, 8, 2, 0, 0, 0]);
  return deflated(
    Buffer.concat([
      Buffer.from('89504e470d0a1a0a', 'hex'),
      chunk('IHDR', header),
      chunk('IDAT', deflateSync(rows)),
      chunk('IEND', Buffer.alloc(0)),
    ]),
  );
}

function page(at, extra) {
  const paragraph = (seed) =>
    `<p>${Array.from(noise(70, at * 9 + seed), (byte) => WORDS[byte % WORDS.length]).join(' ')}.</p>`;
  const text = (html) => ({ html, json: { textTextarea: html } });
  const blocks = [1, 2, 3].map((seed) => ({
    title: `Part ${seed}`,
    idevices: [text(paragraph(seed) + (seed === 1 ? extra : ''))],
  }));
  return { title: `Lesson ${at + 1}`, parent: at % 10 ? `p${at - (at % 10) + 1}` : '', blocks };
}

function course(pageCount, files, extraOf) {
  const theme = {
    'libs/bootstrap/bootstrap.min.css': readFileSync('node_modules/bootstrap/dist/css/bootstrap.min.css'),
    'content/css/base.css': Array.from(
      { length: 200 },
      (_, at) => `.exe-content .rule-${at}{margin:${at}px 1rem;color:#123}`,
    ).join('\n'),
    'theme/style.css':
      '.exe-content{padding:2rem;color:#333}.box{margin:1rem 0;border:1px solid #ddd}.box-title{font-size:1.4rem;color:#056}',
  };
  const pages = Array.from({ length: pageCount }, (_, at) => page(at, extraOf(at)));
  const xml = Buffer.from(contentXml({ pages }));
  const all = Object.entries(theme).map(([name, data]) => [name, deflated(Buffer.from(data))]);
  return zip({ ...Object.fromEntries(all), ...files, 'content.xml': deflated(xml) }, { zip64: true });
}

const image = (name) => `<img alt="" src="{{context_path}}/${R}${name}.png">`;

/** Twenty pages with two pictures each; recordings on later pages make up the rest of the size. */
function withMedia(megabytes) {
  const recording = deflated(noise(Math.round((megabytes * MB - 1.3 * MB) / 57)));
  const files = {};
  for (let at = 0; at < 40; at++) files[`${R}${at}.png`] = picture(at + 1);
  for (let at = 3; at < 60; at++) files[`${R}${at}.mp3`] = recording;
  const links = (at) =>
    [0, 1, 2].map((part) => `<a href="{{context_path}}/${R}${at * 3 + part}.mp3">Listen</a>`).join(' ');
  return course(20, files, (at) => image(2 * at) + image(2 * at + 1) + (at ? links(at) : ''));
}

function withEntries(count) {
  const file = picture(1);
  const small = deflated(noise(200));
  return course(
    20,
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`${R}${at}.png`, at < 20 ? file : small])),
    image,
  );
}

function packaged(xml, files) {
  return zip({ ...files, 'content.xml': deflated(Buffer.from(xml)) }, { zip64: true });
}

function withElements(count, before = '') {
  return packaged(contentXml({ pages: [{}] }).replace('</ode>', () => `${before}${'<a/>'.repeat(count)}</ode>`));
}

/** An uncompressed picture of one colour, which shrinks a thousandfold. */
function blankBitmap(side) {
  const bytes = Buffer.alloc(54 + side * side * 4);
  bytes.write('BM');
  const header = { 2: bytes.length, 10: 54, 14: 40, 18: side, 22: side, 26: (32 << 16) | 1 };
  for (const [at, value] of Object.entries(header)) bytes.writeUInt32LE(value, Number(at));
  return deflated(bytes);
}

/** Small packages that cost far more than their size unless the code takes care, each by its scale. */
export const COSTLY_PACKAGES = {
  ...Object.fromEntries(
    Object.entries(COSTLY_COURSES).map(([name, make]) => [
      name,
      (scale) => {
        const [description, files] = make(scale);
        return packaged(contentXml(description), files);
      },
    ]),
  ),
  'XML elements': (scale) => withElements(90_000 * scale),
  // A comment calls for the full parser.
  'XML elements, fully parsed': (scale) => withElements(90_000 * scale, '<!-- -->'),
  'too many XML elements': (scale) => withElements(2 ** 23 * scale),
  'tiny entries'(scale) {
    const file = deflated(Buffer.from('x'));
    const entries = Array.from({ length: 9000 * scale }, (_, at) => [`${R}${at}.txt`, file]);
    return packaged(contentXml({ pages: [{}] }), Object.fromEntries(entries));
  },
  'inflated pictures'(scale) {
    const names = Array.from({ length: 12 * scale }, (_, at) => `${R}${at}.bmp`);
    const html = names.map((name) => `<img alt="Blank" src="{{context_path}}/${name}">`).join('');
    const bitmap = blankBitmap(3960);
    return packaged(contentXml({ pages: [{ html }] }), Object.fromEntries(names.map((name) => [name, bitmap])));
  },
};

export const SCALES = [1, 10];

export const PACKAGES = {
  ...Object.fromEntries(
    Object.entries(COSTLY_PACKAGES).flatMap(([name, make]) =>
      SCALES.map((scale) => [`${name} ×${scale}`, () => make(scale)]),
    ),
  ),
  '2 MB': () => withMedia(2),
  '30 MB': () => withMedia(30),
  '300 MB': () => withMedia(300),
  '360 MB video': () =>
    course(
      1,
      { [`${R}film.mp4`]: deflated(noise(360 * MB)) },
      () => `<video controls src="{{context_path}}/film.mp4"></video>`,
    ),
  '50 pages': () => course(50, {}, () => ''),
  '500 pages': () => course(500, {}, () => ''),
  '5,000 pages': () => course(5000, {}, () => ''),
  '2,000 entries': () => withEntries(2000),
  '20,000 entries': () => withEntries(20_000),
};
