/**
 * Small courses that cost far more than their size unless the code takes care. Each takes a scale, and gives
 * `[course, files]` for `elpx`. The benchmark measures them at 1 and 10; tests check what they show.
 */
import { fill, form, game } from '../activities/fixtures.js';
import { PNG } from './fixtures.js';
import { noise } from './zip.js';

const R = 'content/resources/';
const many = (count, make) => Array.from({ length: Math.round(count) }, (_, at) => make(at));
const text = (html) => ({ html, json: { textTextarea: html } });
const page = (...idevices) => ({ pages: [{ idevices }] });
const blocks = (count, htmlOf) => ({ pages: [{ blocks: many(count, (at) => ({ idevices: [text(htmlOf(at))] })) }] });
const repeated = (count, htmlOf) => page(text(many(count, htmlOf).join('')));
const word = (length, seed) => ({
  word: Array.from(noise(Math.round(length), seed + 1), (byte) => String.fromCharCode(97 + (byte % 26))).join(''),
  definition: 'Clue',
});
const base64 = (length) =>
  Array.from(
    noise(Math.round(length)),
    (byte) => 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'[byte & 63],
  ).join('');

export const COSTLY_COURSES = {
  anchors(scale) {
    const count = Math.round(3000 * scale);
    return [blocks(count, (at) => `<p id="a${at}"><a href="#a${count - 1}">x</a></p>`)];
  },
  crossword: (scale) => [page(game('crossword', 'crucigrama', { wordsGame: many(10, (at) => word(600 * scale, at)) }))],
  dollars: (scale) => [page(text(`<p>x${'$'.repeat(100_000 * scale)}y</p>`))],
  dropdown(scale) {
    const gaps = many(800 * scale, (at) => `w <u>a${at}</u>`).join(' ');
    return [page(form([fill(gaps, { activityType: 'dropdown' })]))];
  },
  namesakes: (scale) => [
    repeated(2000 * scale, (at) => `<img alt="A shell" src="{{context_path}}/${R}missing${at}/image.png">`),
    Object.fromEntries(
      many(2000 * scale, (at) => [`${R}d${at}/image.png`, { data: Uint8Array.of(...PNG, at), stored: true }]),
    ),
  ],
  'pasted picture'(scale) {
    const instructionsExe = escape(`<img src="data:image/png;base64,${base64(1_330_000 * scale)}">`);
    return [page(game('word-search', 'sopa', { wordsGame: many(3, (at) => word(8, at)), instructionsExe }))];
  },
  'url spaces': (scale) => [page(text(`<p style="background:url(${' '.repeat(3000 * scale)}x">x</p>`))],
  'word search': (scale) => [
    page(game('word-search', 'sopa', { wordsGame: many(6, (at) => word(at ? 8 : 600 * scale, at)) })),
  ],
  formulas: (scale) => [repeated(1000 * scale, (at) => `\\(x^{${at}}\\) `)],
  macros: (scale) => [
    blocks(100 * scale, () => `\\(\\def\\a{${'x'.repeat(100)}}\\def\\b{${'\\a'.repeat(90)}}${'\\b'.repeat(90)}\\)`),
  ],
  'unclosed tags': (scale) => [repeated(10_000 * scale, () => '<div>x</i>')],
  'many tags': (scale) => [repeated(100_000 * scale, () => '<b>x</b>')],
  feedback: (scale) => [
    repeated(500 * scale, () => '<input type="button" class="feedbackbutton"><div class="feedback">x</div>'),
  ],
  stylesheets: (scale) => [blocks(300 * scale, (at) => `<style>.c${at}{color:red}</style><p class="c${at}">x</p>`)],
  recordings: (scale) => [repeated(200 * scale, () => '<audio src="a.mp3"></audio>'), { 'a.mp3': 'x' }],
  comments: (scale) => [page(text(`<style>${'/**/'.repeat(30_000 * scale)}p{color:red}</style><p>x</p>`))],
  'nested pages': (scale) => [{ pages: many(300 * scale, (at) => ({ parent: at ? `p${at}` : '', html: 'x' })) }],
};
