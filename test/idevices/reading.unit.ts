import { expect } from 'chai';
import fc from 'fast-check';
import { gradingOf } from '../../src/idevices/grading.js';
import { crosswordGrid, lineBetween, wordSearchGrid } from '../../src/idevices/shapes/grids.js';
import { creditOf, fittingAnswer, isAccepted } from '../../src/idevices/shapes/marking.js';
import { SeededRandom, upTo } from '../../src/idevices/shapes/seeded-random.js';
import {
  complete,
  crossword,
  everyType,
  fill,
  form,
  game,
  guess,
  interactiveVideo,
  relate,
  scramble,
  selection,
  wordSearch,
} from '../activities/fixtures.js';
import { mutated } from '../support/checks.js';
import { dataOf, readActivity, stored, types } from './support.js';

const RUNS = { seed: 4, numRuns: 150 };
const firstQuestion = (idevice) => readActivity(stored(idevice)).activity.questions[0];

describe('payloads', () => {
  const anyText = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('</div>', '<b>"}{\\', '100%', '&amp;', '%u00e9', '<!--'),
  );
  const encodings = { plain: JSON.stringify, escaped: (data) => escape(JSON.stringify(data)), scrambled: scramble };
  for (const [name, encode] of Object.entries(encodings))
    it(`come back exactly when ${name}`, () => {
      fc.assert(
        fc.property(fc.array(anyText), (texts) => {
          expect(dataOf(stored(game('guess', 'adivina', { texts }, '', encode)))).to.deep.equal({ texts });
        }),
        RUNS,
      );
    });

  it('are read in spite of what HTML editors do to plain JSON', () => {
    const read = (text) => dataOf(stored(game('relate', 'relaciona', text, '', String)));
    expect(read('{"a":"one\ntwo"}')).to.deep.equal({ a: 'one two' });
    expect(read('{&quot;a&quot;:1}')).to.deep.equal({ a: 1 });
    expect(read('{"a":"<a href="\\&quot;x\\&quot;">link</a>","b":2}')).to.deep.equal({ a: 'link', b: 2 });
  });

  it('are found in the script of the oldest interactive videos', () => {
    const html =
      '<div class="exe-interactive-video"><script>//<![CDATA[\nvar InteractiveVideo = {"slides":[]}\n//]]></script></div>';
    expect(dataOf(stored({ html }))).to.deep.equal({ slides: [] });
  });

  it('give an activity or a cause, whatever bytes are damaged', () => {
    for (const idevice of everyType().map(stored)) {
      const field = idevice.htmlView ? 'htmlView' : 'jsonProperties';
      fc.assert(
        fc.property(mutated(new TextEncoder().encode(idevice[field])), (bytes) => {
          const broken = { ...idevice, [field]: new TextDecoder().decode(bytes) };
          expect(readActivity(broken).cause ?? 'it').to.match(/^it/);
          expect(gradingOf(broken).weight).to.be.within(1, 100);
        }),
        { ...RUNS, numRuns: 40 },
      );
    }
  });

  it('give an activity or a cause, whatever type each field has', () => {
    for (const idevice of everyType().map(stored))
      fc.assert(
        fc.property(fc.nat(60), fc.jsonValue({ maxDepth: 2 }), (target, junk) => {
          let count = 0;
          const jsonProperties = JSON.stringify(dataOf(idevice), (_, value) => (count++ === target + 1 ? junk : value));
          expect(readActivity({ type: idevice.type, htmlView: '', jsonProperties }).cause ?? 'it').to.match(/^it/);
        }),
        { ...RUNS, numRuns: 60 },
      );
  });
});

describe('grading', () => {
  const cases = [
    ['a game’s payload over its stub', { ...guess({ isScorm: 0, weighted: 30 }), json: { isScorm: 1 } }, false, 30],
    ['a score button', guess({ isScorm: '2' }), true, 100],
    ['a weight out of range', form([], { isScorm: 1, weighted: 900 }), true, 100],
    ['an older form', form([], { scorm: { saveScore: true } }), true, 100],
    ['an interactive video', interactiveVideo('', [], { scorm: { isScorm: 1, weighted: 40 } }), true, 40],
    ['damaged data', { ...game('guess', 'adivina', '%E9', '', String), json: { isScorm: 1 } }, false, 100],
  ];
  for (const [name, idevice, graded, weight] of cases)
    it(`reads ${name}`, () => expect(gradingOf(stored(idevice))).to.deep.equal({ graded, weight }));
});

describe('data that the editor and the player once read differently', () => {
  it('has one meaning in a form of an older build', () => {
    const old = stored(form([fill('<u>a</u>')], { checkAddBtnAnswers: false, exportScorm: { saveScore: true } }));
    expect(types.get('form').read(old)).to.include({ showsSolutions: false, graded: true });
    expect(readActivity(old).activity.showsSolutions).to.equal(false);
    expect(gradingOf(old).graded).to.equal(true);
  });

  it('takes a statement’s truth from its older key where today’s is empty', () => {
    const questionsData = [{ baseText: 'Q', answer: 'True', solution: '' }];
    expect(firstQuestion({ type: 'trueorfalse', json: { questionsData } }).truth).to.equal(true);
  });
});

describe('an activity with nothing to play', () => {
  it('is empty if its list is, and damaged if it has none', () => {
    const statuses = [form([]), wordSearch({ wordsGame: [{ word: ' ' }] }), form('many'), { type: 'form' }].map(
      (idevice) => readActivity(stored(idevice)).status,
    );
    expect(statuses).to.deep.equal(['empty', 'empty', 'damaged', 'damaged']);
  });
});

describe('marking', () => {
  const gap = (more) => form([fill('<u>Paris | Lutetia</u>', more)]);
  const cases = [
    ['a lenient gap', gap({ strict: 'false' }), ['paris', ' Pari', 'Parris', 'París', 'lutetia'], ['Pairs', 'Par', '']],
    ['a strict gap', gap({ strict: true }), ['PARIS'], ['Pari', 'París', 'Paris.']],
    ['a gap that minds case', gap({ strict: 'true', capitalization: 'true' }), ['Paris'], ['paris']],
    ['a lenient gap that minds case', gap({ capitalization: true }), ['paris'], ['PARIS']],
    ['a gap of one letter', form([fill('<u>a</u>')]), ['a', 'b'], ['', ' ']],
    ['complete', complete({}, '@@l’eau  vive@@'), ["L'eau   vive;"], ['leau vive']],
    ['complete, minding case', complete({ caseSensitive: true }, '@@<b>Oak</b>@@'), ['Oak'], ['oak']],
    [
      'complete, with tolerance',
      complete({ estrictCheck: true, percentajeError: 20 }, '@@honey@@'),
      ['honay', 'honeys'],
      ['hunay', 'ho'],
    ],
    ['guess, minding case', guess({ caseSensitive: true }), ['River'], ['river']],
  ];
  for (const [name, idevice, accepted, refused] of cases)
    it(`judges ${name}`, () => {
      const question = firstQuestion(idevice);
      expect([...accepted, ...refused].filter((text) => creditOf(question, [text]) === 1)).to.deep.equal(accepted);
    });

  it('accepts any answer as its author wrote it', () => {
    const strictness = fc.record({
      caseSensitive: fc.boolean(),
      ignoresAccents: fc.boolean(),
      ignoresUntidiness: fc.boolean(),
    });
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), strictness, (text, how) =>
        isAccepted(`a${text}`.normalize('NFD'), [`a${text}`], how),
      ),
      RUNS,
    );
  });

  it('gives from nothing to full marks, whatever answer was saved', () => {
    const questions = [...everyType(), form([selection('None', 'multiple', 'No')])].flatMap(
      (idevice) => readActivity(stored(idevice)).activity.questions ?? [],
    );
    const answer = fc.oneof(
      fc.array(fc.oneof(fc.integer({ min: -2, max: 4 }), fc.constantFrom('Mars', ''))),
      fc.jsonValue(),
    );
    fc.assert(
      fc.property(answer, (saved) => {
        for (const question of questions) expect(creditOf(question, fittingAnswer(question, saved))).to.be.within(0, 1);
      }),
      RUNS,
    );
  });
});

describe('shuffles and grids', () => {
  const words = fc.array(fc.array(fc.constantFrom(...'abcdeñ'), { minLength: 1, maxLength: 12 }), {
    minLength: 1,
    maxLength: 10,
  });
  const spelt = ({ letters, paths }) => paths.map((path) => path.map((square) => letters[square]));

  it('stay the same for a seed, since saved answers rely on them', () => {
    expect(new SeededRandom(7, 'deal').shuffled(upTo(8))).to.deep.equal([6, 2, 3, 1, 0, 4, 7, 5]);
    const pair = [[...'river'], [...'tree']];
    expect(crosswordGrid(pair, new SeededRandom(7)).paths).to.deep.equal([
      [2, 6, 10, 14, 18],
      [12, 13, 14, 15],
    ]);
    expect(wordSearchGrid(pair, {}, new SeededRandom(7)).paths).to.deep.equal([
      [8, 16, 24, 32, 40],
      [49, 50, 51, 52],
    ]);
  });

  it('shuffle a long list by the same rule as a short one', () => {
    const left = upTo(1500);
    const random = new SeededRandom(7);
    const drawn = upTo(1500).map(() => left.splice(random.below(left.length), 1)[0]);
    expect(new SeededRandom(7).shuffled(upTo(1500))).to.deep.equal(drawn);
  });

  it('never deal a list in its right order', () => {
    fc.assert(
      fc.property(fc.nat(), fc.integer({ min: 2, max: 6 }), (seed, count) => {
        const order = new SeededRandom(seed).scrambled(count);
        expect(order).to.have.members(upTo(count)).and.not.deep.equal(upTo(count));
      }),
      RUNS,
    );
  });

  it('hide every word in a straight line that the author allows', () => {
    fc.assert(
      fc.property(words, fc.nat(), fc.boolean(), (given, seed, free) => {
        const grid = wordSearchGrid(given, { diagonals: free, backwards: free }, new SeededRandom(seed));
        expect(spelt(grid)).to.deep.equal(given);
        for (const path of grid.paths) {
          expect(lineBetween(path[0], path.at(-1), grid.width)).to.deep.equal(path);
          if (!free && path.length > 1) expect(path[1] - path[0]).to.be.oneOf([1, grid.width]);
        }
      }),
      RUNS,
    );
  });

  it('make crosswords in which letters touch only within a word', () => {
    fc.assert(
      fc.property(words, fc.nat(), (given, seed) => {
        const grid = crosswordGrid(given, new SeededRandom(seed));
        const { letters, width, paths } = grid;
        expect(spelt(grid)).to.deep.equal(given);
        for (const square of letters.keys())
          for (const next of [(square + 1) % width ? square + 1 : -1, square + width])
            if (letters[square] && letters[next])
              expect(paths.filter((path) => path.includes(square) && path.includes(next))).to.have.length(1);
      }),
      { ...RUNS, numRuns: 40 },
    );
  });
});

describe('activities too large to draw', () => {
  const words = (count, length) => ({ wordsGame: upTo(count).map(() => ({ word: 'w'.repeat(length) })) });
  const gaps = (count) => '<u>a</u> '.repeat(count);
  const lists = (questions, count) => form(upTo(questions).map(() => fill(gaps(count), { activityType: 'dropdown' })));
  const cases = [
    ['a long word in a crossword', crossword(words(10, 61)), /more than 60 letters/],
    ['a long word in a word search', wordSearch(words(1, 61)), /more than 60 letters/],
    ['many words', wordSearch(words(301, 2)), /more than 300 words/],
    ['many letters', wordSearch(words(60, 50)), /2500 letters/],
    ['a list in each of many gaps', lists(1, 1000), /more than 50000 choices/],
    ['the same, over many questions', lists(100, 30), /more than 50000 choices/],
    ['many pairs', relate({ cardsGame: upTo(300).map(() => ({ eText: 'a', eTextBk: 'b' })) }), /choices/],
  ];
  for (const [name, idevice, cause] of cases)
    it(`are refused with their cause: ${name}`, () => expect(readActivity(stored(idevice)).cause).to.match(cause));

  it('do not include a large bank of which little is used, or many typed gaps', () => {
    const large = [
      crossword(words(2000, 12)),
      wordSearch({ ...words(2000, 12), percentajeQuestions: 1 }),
      form([fill(gaps(1000))]),
      lists(1, 200),
    ];
    expect(large.map((idevice) => readActivity(stored(idevice)).status)).to.deep.equal(large.map(() => 'read'));
  });
});
