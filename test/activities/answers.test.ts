import { expect } from 'chai';
import { click, record, type } from '../support/player.js';
import { azQuiz, classify, crossword, mixedForm, quickQuestions } from './fixtures.js';
import { ID, open } from './support.js';

async function watched(idevice) {
  const quiz = await open(idevice);
  const events = record(quiz.player, 'elpx-answer');
  return Object.assign(quiz, { told: events, answers: () => events.flatMap(({ answers }) => answers) });
}

describe('elpx-answer', () => {
  it('gives a sheet’s questions when it is checked, numbered as the author wrote them', async () => {
    const quiz = await watched(mixedForm({ questionsRandom: true }));
    await quiz.pick('Mars');
    expect(quiz.told).to.deep.equal([]);
    await quiz.act('check');
    await quiz.act('showAnswers');
    expect(quiz.told.map(({ ideviceId, answers }) => [ideviceId, answers.length])).to.deep.equal([[ID, 5]]);
    expect(quiz.answers().find(({ number }) => number === 2)).to.deep.equal({
      number: 2,
      kind: 'choice',
      prompt: 'Largest planet?',
      options: ['Mars', 'Jupiter'],
      response: [0],
      solution: [1],
      right: false,
      weight: 1,
    });
  });

  it('gives questions that come in turn one by one, even where the score stays as it was', async () => {
    const quiz = await watched(quickQuestions());
    await quiz.pick('Four');
    for (const action of ['check', 'next', 'skip']) await quiz.act(action);
    expect(quiz.answers().map(({ prompt, response, right }) => [prompt, response, right])).to.deep.equal([
      ['Two plus two?', [1], true],
      ['Is x<y here?', [], false],
    ]);
  });

  it('gives a ring’s answers, but not a letter that was passed', async () => {
    const quiz = await watched(azQuiz());
    await quiz.act('skip');
    await type('snow\n');
    expect(quiz.answers().map(({ number, response }) => [number, response])).to.deep.equal([[3, ['snow']]]);
  });

  it('gives each card of a classification, and each word of a crossword', async () => {
    const cards = await watched(classify(2));
    await cards.card('Cat');
    await click(cards.withText('.elpx-group button', 'Plants'));
    const [{ prompt, options, response, right }] = cards.answers();
    expect([prompt, options[response[0]], right]).to.deep.equal(['Cat', 'Plants', false]);
    cards.player.remove();

    const words = await watched(crossword());
    await click(words.withText('.elpx-row', 'flows'));
    await type('river');
    await words.act('check');
    const results = words.answers().map(({ prompt, right }) => [prompt.includes('flows'), right]);
    expect(results).to.have.deep.members([
      [true, true],
      [false, false],
    ]);
  });
});
