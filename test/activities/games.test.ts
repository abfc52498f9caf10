import { expect } from 'chai';
import { click, expectAccessible, focused, press, type, until } from '../support/player.js';
import {
  azQuiz,
  classify,
  crossword,
  flipcards,
  guess,
  identify,
  multipleChoice,
  PAIRS,
  quickQuestions,
  sort,
  wordSearch,
} from './fixtures.js';
import { drag, later, open } from './support.js';

describe('quick questions', () => {
  it('asks one at a time, with the picture that its hidden link names', async () => {
    const quiz = await open(quickQuestions({ customMessages: true }));
    await until(() => quiz.all('img[alt=Sum]')[0]?.naturalWidth);
    expect(quiz.text()).not.to.match(/Unused|Unsupported|x<y/);
    await quiz.act('check');
    expect(quiz.text()).to.contain('Give an answer first.');
    await quiz.pick('Four');
    await quiz.act('check');
    await quiz.expectScore(50);
    await quiz.expectKept();
    await quiz.act('next');
    await quiz.pick('No');
    await quiz.act('check');
    expect(quiz.text()).to.contain('Is x<y here?').and.contain('Look again.').and.contain('1 of 2 correct');
    await quiz.expectScore(50);
    expect(quiz.player.diagnostics.map(({ code }) => code)).not.to.include('missing-file');
  });

  it('weighs questions, asks for the access code, and gives clue and feedback when they are earned', async () => {
    const itinerary = {
      showCodeAccess: true,
      codeAccess: 'Owl',
      messageCodeAccess: 'Password',
      showClue: true,
      clueGame: 'Under the mat',
      percentageClue: 70,
    };
    const quiz = await open(
      quickQuestions({
        customScore: true,
        itinerary,
        feedBack: true,
        percentajeFB: 100,
        textFeedBack: escape('<p>Médaille</p>'),
      }),
    );
    await quiz.write('cat\n');
    expect(quiz.text()).to.contain('That is not the code.').and.not.contain('Two plus two');
    await quiz.write('owl\n');
    await quiz.pick('Four');
    expect(quiz.text()).not.to.contain('Under the mat');
    await quiz.act('check');
    await quiz.expectScore(75);
    expect(quiz.text()).to.contain('Under the mat').and.not.contain('Médaille');
    await quiz.act('next');
    await quiz.pick('Yes');
    await quiz.act('check');
    expect(quiz.text()).to.contain('Médaille');
    await quiz.act('restart');
    expect(quiz.text()).to.contain('Two plus two');
  });
});

describe('multiple choice', () => {
  it('marks choices, orders and words', async () => {
    const quiz = await open(multipleChoice());
    await quiz.pick('Two');
    await quiz.act('check');
    await quiz.expectScore(0);
    await quiz.act('next');
    await quiz.arrange(['Ant', 'Dog']);
    await quiz.act('check');
    await quiz.act('next');
    await type(' sUn\n');
    await quiz.expectScore(66.67);
  });

  it('follows the author’s branches', async () => {
    const quiz = await open(multipleChoice({ order: 2 }));
    for (const action of ['skip', 'next', 'skip', 'next']) await quiz.act(action);
    await quiz.pick('Two');
    await quiz.pick('Four');
    await quiz.act('check');
    await quiz.act('next');
    expect(quiz.text()).to.contain('Our star');
    await quiz.expectScore(33.33);
  });
});

describe('guess', () => {
  it('gives away some letters, and plays by keyboard alone', async () => {
    const quiz = await open(guess());
    expect(quiz.all('.elpx-letter').filter(({ innerText }) => innerText)).to.have.length(2);
    await quiz.write('RIVER\n');
    await press('Enter');
    await type('arbol\n');
    await quiz.expectScore(50);
    expect(quiz.text()).to.contain('Solution: Árbol');
  });
});

describe('identify', () => {
  it('takes marks off for clues, and counts attempts', async () => {
    const quiz = await open(identify());
    await quiz.act('clue');
    expect(quiz.text()).to.contain('Red').and.not.contain('Fourth');
    await quiz.write('Venus\n');
    expect(quiz.text()).to.contain('Attempts left: 1');
    await quiz.expectKept();
    await quiz.write('the red  planet.\n');
    await quiz.expectScore(41.67);
    await quiz.act('next');
    await type('Lead\n');
    expect(quiz.text()).to.contain('1 of 2 correct');
  });
});

describe('the A to Z ring', () => {
  it('comes round again to the letters that were passed', async () => {
    const quiz = await open(azQuiz());
    expect(quiz.text()).to.contain('Starts with A');
    await quiz.act('skip');
    expect(quiz.text()).to.contain('Contains C');
    await type('snow\n');
    await quiz.expectScore(0);
    await type('doggy\n');
    await quiz.expectKept();
    await quiz.write('apple\n');
    await quiz.expectScore(66.67);
    expect(quiz.all('.elpx-ring > span').map(({ dataset }) => dataset.mark)).to.deep.equal([
      'right',
      '',
      'wrong',
      'right',
    ]);
    expect(quiz.action('restart')).to.exist;
  });

  it('does not count what was typed but not sent when time is up', async () => {
    const quiz = await open(azQuiz({ durationGame: 60 }));
    await quiz.act('start');
    await quiz.write('apple');
    await later(61, () => until(() => quiz.text().includes('Time is up')));
    await quiz.expectScore(0);
  });
});

describe('sort', () => {
  const tiles = (quiz) => quiz.all('.elpx-order .elpx-tile > button');
  async function arrange(quiz, words) {
    for (const [place, word] of words.entries()) {
      const from = tiles(quiz).findIndex((tile, at) => at >= place && tile.innerText === word);
      if (from !== place) for (const at of [from, place]) await click(tiles(quiz)[at]);
    }
  }

  it('accepts repeated words in either place, and allows more tries', async () => {
    const quiz = await open(sort());
    await quiz.act('check');
    expect(quiz.text()).to.contain('Incorrect');
    await arrange(quiz, 'the cat saw the dog'.split(' '));
    await quiz.act('check');
    await quiz.expectScore(50);
    await quiz.act('next');
    await quiz.act('skip');
    await quiz.expectScore(50);
  });

  it('needs cards under headings only to be in their columns', async () => {
    const cards = ['Odd', 'Even', '1', '2', '3', '4'].map((eText) => ({ eText }));
    const quiz = await open(sort({ type: 1, gameColumns: 2, orderedColumns: true, phrasesGame: [{ cards }] }));
    await arrange(quiz, ['3', '2', '1', '4']);
    await quiz.act('check');
    await quiz.expectScore(100);
  });
});

describe('flipcards', () => {
  it('turns cards over, and scores those seen', async () => {
    const quiz = await open(flipcards(0));
    await quiz.card('Half');
    expect(focused().textContent).to.contain('50%');
    await quiz.expectScore(33.33);
    await press('Enter');
    expect(focused().textContent).to.contain('Half');
    await quiz.card('Café');
    await quiz.card('Sol');
    await quiz.expectScore(100);
  });

  it('goes through a stack', async () => {
    const quiz = await open(flipcards(1));
    expect(quiz.text()).not.to.contain('Café');
    await quiz.act('next');
    await press('Enter');
    expect(focused().textContent).to.contain('Coffee');
    await quiz.expectScore(33.33);
  });

  it('asks whether two sides belong together', async () => {
    const quiz = await open(flipcards(2));
    for (const honest of [true, false, true]) {
      const [front, back] = quiz.all('.elpx-media > *').map(({ innerText }) => innerText);
      await quiz.pick((PAIRS[front] === back) === honest ? 'True' : 'False');
      await quiz.act('check');
      if (quiz.action('next')) await quiz.act('next');
    }
    await quiz.expectScore(66.67);
  });

  it('plays memory', async () => {
    const quiz = await open(flipcards(3));
    const turn = (text) => click(quiz.withText('.elpx-flip', text));
    await turn('Half');
    await turn('Sun');
    expect(quiz.player.state.scores).to.be.empty;
    for (const text of Object.entries(PAIRS).flat()) await turn(text);
    await quiz.expectScore(100);
  });
});

describe('classify', () => {
  async function put(quiz, moves) {
    for (const [card, group] of moves) {
      await quiz.card(card);
      await click(quiz.withText('.elpx-group-name', group));
    }
  }
  const RIGHT = [
    ['Cat', 'Animals'],
    ['Owl', 'Animals'],
    ['Fern', 'Plants'],
    ['Oak', 'Plants'],
  ];

  it('lets a card be moved again in practice, at a cost', async () => {
    const quiz = await open(classify(0));
    expect(quiz.text()).not.to.contain('Unused');
    await put(quiz, [['Cat', 'Plants'], ...RIGHT]);
    await quiz.expectScore(80);
  });

  it('marks at the end', async () => {
    const quiz = await open(classify(1));
    await put(quiz, RIGHT.slice(1));
    await drag(quiz.withText('.elpx-tile', 'Cat'), quiz.all('.elpx-group')[0]);
    expect(quiz.all('.elpx-sign')).to.be.empty;
    await quiz.expectKept();
    await quiz.act('check');
    await quiz.expectScore(100);
  });

  it('marks each card for good', async () => {
    const quiz = await open(classify(2));
    await put(quiz, [['Cat', 'Plants'], ...RIGHT]);
    await quiz.expectScore(75);
    await expectAccessible(quiz.node());
  });
});

describe('a word search', () => {
  /** The first and last squares of a word that runs across or down. */
  function endsOf(quiz, word) {
    const squares = quiz.all('[role=gridcell]');
    const width = Math.sqrt(squares.length);
    for (const step of [1, width])
      for (const from of squares.keys()) {
        const fits = step > 1 || (from % width) + word.length <= width;
        if (fits && [...word].every((letter, at) => squares[from + at * step]?.textContent.trim() === letter))
          return [squares[from], squares[from + (word.length - 1) * step], step === 1 ? 'ArrowRight' : 'ArrowDown'];
      }
  }

  it('finds words by dragging and by keyboard', async () => {
    const quiz = await open(wordSearch());
    await drag(...endsOf(quiz, 'RIVER'));
    await quiz.expectScore(50);
    await quiz.expectKept();
    const [first, , arrow] = endsOf(quiz, 'ÁRBOL');
    first.focus();
    await press('Enter', arrow, arrow, arrow, arrow, 'Space');
    await quiz.expectScore(100);
  });

  it('refuses other lines, and shows what was missed', async () => {
    const quiz = await open(wordSearch());
    const [first, last] = endsOf(quiz, 'RIVER');
    for (const square of quiz.all('[role=gridcell]').slice(0, 2)) await click(square);
    expect(quiz.text()).to.contain('not one of the words');
    await click(last);
    await click(first);
    await quiz.act('finish');
    await quiz.expectScore(50);
    expect(quiz.text()).to.contain('Árbol');
  });
});

describe('a crossword', () => {
  async function solve(more, answers) {
    const quiz = await open(crossword(more));
    for (const [clue, word] of Object.entries(answers)) {
      await click(quiz.withText('.elpx-row', clue));
      await type(word);
    }
    await quiz.expectKept();
    await quiz.act('check');
    return quiz;
  }

  it('crosses its words, and takes them in any case', async () => {
    const quiz = await solve({}, { flows: 'RIVER', Tree: 'árbol' });
    expect(quiz.all('.elpx-square')).to.have.length(9);
    await quiz.expectScore(100);
    await expectAccessible(quiz.node());
  });

  it('minds accents unless the author says not to', async () => {
    await (await solve({}, { flows: 'river', Tree: 'arbol' })).expectScore(50);
    await (await solve({ tilde: false }, { flows: 'river', Tree: 'arbol' })).expectScore(100);
  });

  it('erases backwards, and goes to the next word with Enter', async () => {
    const quiz = await open(crossword());
    await click(quiz.all('.elpx-row')[0]);
    await type('xyz');
    await press('Backspace', 'Backspace', 'Enter');
    expect(
      quiz
        .all('input')
        .map(({ value }) => value)
        .join(''),
    ).to.equal('x');
    expect(focused().ariaLabel).to.match(/^Down \d, letter 1 of 5/);
  });
});
