import { expect } from 'chai';
import { click, expectAccessible, focused, press, type } from '../support/player.js';
import { classify, crossword, flipcards, PAIRS, wordSearch } from './fixtures.js';
import { drag, open } from './support.js';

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
    async function turn(text) {
      await Promise.allSettled(
        quiz
          .node()
          .getAnimations({ subtree: true })
          .map(({ finished }) => finished),
      );
      await click(quiz.withText('.elpx-flip', text));
    }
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
    await quiz.act('check');
    await quiz.expectKept();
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
