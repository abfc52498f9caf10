import { expect } from 'chai';
import { decodePayload, payloadTextIn } from '../../src/idevices/payload.js';
import { PNG } from '../support/fixtures.js';
import { dialogs, frameIn } from '../support/frames.js';
import { control, find, play, press, record, type, until } from '../support/player.js';
import { itWithSamples } from '../support/samples.js';
import { zip } from '../support/zip.js';
import { codes, filesOf, wav } from './activity.js';

const packageAt = (name) => `corpus/packages/${name}.elpx`;
const GRADED_PAIR = packageAt('v4-graded-pair');

const ideviceOf = (player, wanted) =>
  player.project.pages
    .flatMap(({ blocks }) => blocks.flatMap(({ idevices }) => idevices))
    .find(({ type }) => type === wanted);

async function gameIn(player, name) {
  const { id } = ideviceOf(player, name);
  const scores = record(player, 'elpx-score');
  await player.goTo(id);
  const node = find(player, `[id="${id}"]`);
  const frame = await frameIn(node);
  expect(node.dataset.elpxMode).to.equal('sandbox');
  return { player, frame, scores };
}

const realGame = async (sample, name) => gameIn(await play(await sample.blob()), name);

/** The guess game of a real package, with other data and more files. */
async function changedGuess(sample, change, files = {}) {
  const original = await play(await sample.blob(), { scripts: 'off' });
  const { htmlView } = ideviceOf(original, 'guess');
  original.remove();
  const stored = payloadTextIn(htmlView);
  const data = decodePayload(stored);
  change(data, data.wordsGame[0]);
  const encoded = escape(JSON.stringify(data).replace(/[^]/g, (unit) => String.fromCharCode(unit.charCodeAt(0) ^ 146)));
  const course = { pages: [{ idevices: [{ type: 'guess', html: htmlView.replace(stored, encoded) }] }] };
  return gameIn(
    await play(course, {}, { ...(await filesOf(sample, /^(libs|idevices|content\/css)\//)), ...files }),
    'guess',
  );
}

async function guess(frame, answer) {
  await frame.click('#adivinaStartGame-0');
  const word = await frame.run(() => window.$guess.options[0].wordsGame[0].word);
  await frame.click('#adivinaEdAnswer-0');
  await type(answer ?? word);
  await press('Enter');
  await frame.until(() => window.$guess.options[0].gameOver);
}

describe('real games in the sandbox', () => {
  itWithSamples('guess is played to the end, and counts toward the total', [GRADED_PAIR], async (sample) => {
    const { player, frame, scores } = await realGame(sample, 'guess');
    expect(await frame.run(() => document.body.innerText)).not.to.match(/SCORM|0\.00/);
    await guess(frame);
    expect(scores.map(({ type, score, total }) => [type, score, total])).to.eql([['guess', 100, 50]]);
    expect(codes(player)).to.eql([]);
  });

  itWithSamples('guess reports a wrong answer when it is not graded', [GRADED_PAIR], async (sample) => {
    const { frame, scores } = await changedGuess(sample, (data) =>
      Object.assign(data, { isScorm: 0, timeShowSolution: 1 }),
    );
    await guess(frame, 'zzz');
    expect(scores.map(({ score, graded }) => [score, graded])).to.eql([[0, false]]);
  });

  itWithSamples(
    'classify is played to the end, and its button saves the score',
    [packageAt('v4-seven-activities')],
    async (sample) => {
      const { frame, scores } = await realGame(sample, 'classify');
      await frame.click('#clasificaStartGame-0');
      const cards = '#clasificaSlide-0 .CQP-CardContainer';
      for (let left = await frame.run((all) => document.querySelectorAll(all).length, cards); left; left--) {
        const { number, group } = await frame.until((all) => {
          const inView = (card) => ((box) => box.left > 0 && box.right < innerWidth)(card.getBoundingClientRect());
          return !window.$(':animated').length && { ...[...document.querySelectorAll(all)].find(inView).dataset };
        }, cards);
        await frame.drag(`${cards}[data-number="${number}"]`, `.CQP-CC-0[data-group="${group}"]`);
        await frame.until((all, count) => document.querySelectorAll(all).length === count, cards, left - 1);
      }
      if (!(await frame.run(() => window.$eXeClasifica.options[0].gameOver)))
        await frame.click('#clasificaValidateAnswers-0');
      await until(() => scores.at(-1)?.score === 100);
      await frame.click('.Games-SendScore');
      expect((await dialogs()).join()).to.match(/^[^.]*: 10\.00$/);
    },
  );

  itWithSamples('crossword is played to the end', [packageAt('v4-crossword')], async (sample) => {
    const { player, frame, scores } = await realGame(sample, 'crossword');
    const cells = await frame.run(() => {
      const { mappedWords, grid } = window.$eXeCrucigrama.options[0];
      return mappedWords
        .flat()
        .map(({ row, col }) => [`input[data-row="${row}"][data-col="${col}"]`, grid[row][col].letter]);
    });
    for (const [cell, letter] of new Map(cells)) {
      await frame.run((selector) => document.querySelector(selector).focus(), cell);
      await type(letter);
    }
    expect(scores).to.eql([]);
    await frame.click('#ccgmCheck-0');
    await until(() => scores.length);
    expect(scores.map(({ score }) => score)).to.eql([100]);
    expect(codes(player)).to.eql([]);
  });

  for (const [file, name] of [
    ['v4-seven-activities', 'discover'],
    ['v4-seven-activities', 'identify'],
    ['v3-theme-zen-quiz', 'quick-questions-multiple-choice'],
  ]) {
    itWithSamples(`${name} starts with its pictures, and with no score`, [packageAt(file)], async (sample) => {
      const { player, frame } = await realGame(sample, name);
      await frame.until(() => {
        const shown = [...document.images].filter((image) => image.checkVisibility() && image.getAttribute('src'));
        return document.body.offsetHeight > 200 && shown.every(({ naturalWidth }) => naturalWidth);
      });
      expect(player.state.scores).to.eql({});
      expect(codes(player).filter((code) => code.startsWith('sandbox'))).to.eql([]);
    });
  }

  for (const [maths, file, drawn] of [
    ['MathJax 3', 'v3-mixed-content', 'mjx-container svg'],
    ['MathJax 4', 'v4-effects-and-maths', 'mjx-container svg'],
    ['no MathJax', 'v4-properties', 'math mfrac'],
  ]) {
    itWithSamples(
      `a question’s formula is set in a package with ${maths}`,
      [GRADED_PAIR, packageAt(file)],
      async (sample, other) => {
        const change = (_, word) => (word.definition = 'Half: \\(\\frac{1}{2}\\)');
        const { frame } = await changedGuess(sample, change, await filesOf(other, /^libs\/exe_math\//));
        await frame.click('#adivinaStartGame-0');
        await frame.until((selector) => document.querySelector(`#adivinaDefinition-0 ${selector}`), drawn);
      },
    );
  }

  itWithSamples('a game whose script is cut short is played natively', [GRADED_PAIR], async (sample) => {
    const files = await filesOf(sample, /./);
    files['idevices/guess/guess.js'] = files['idevices/guess/guess.js'].slice(0, 5000);
    const player = await play(zip(files));
    await player.goTo(ideviceOf(player, 'guess').id);
    await until(() => find(player, '.guess[data-elpx-mode="native"]'));
    expect(codes(player)).to.eql(['sandbox-failed']);
  });

  itWithSamples('a question’s picture and sound arrive', [GRADED_PAIR], async (sample) => {
    const media = { type: 1, url: 'files/tmp/2025/1/2/x/y/dot.png', audio: '../content/resources/y//beep.wav' };
    const files = { 'content/resources/y/dot.png': PNG, 'content/resources/y/beep.wav': wav() };
    const { frame } = await changedGuess(sample, (_, word) => Object.assign(word, media), files);
    await frame.click('#adivinaStartGame-0');
    await frame.until(() => {
      const image = document.querySelector('#adivinaImage-0');
      return (
        image.naturalWidth === 1 &&
        image.checkVisibility() &&
        window.$exeDevices.iDevice.gamification.media.playerAudio.ended
      );
    });
  });

  itWithSamples('a question’s online video is offered beside the frame', [GRADED_PAIR], async (sample) => {
    const video = { type: 2, url: 'https://www.youtube.com/watch?v=aaaaaaaaaaa', iVideo: 5, fVideo: 50 };
    const { player, frame } = await changedGuess(sample, (_, word) => Object.assign(word, video));
    await frame.click('#adivinaStartGame-0');
    await until(() => control(player, 'Load from www.youtube-nocookie.com'));
    expect(find(player, '.elpx-frame-video a').href).to.include('/embed/aaaaaaaaaaa?start=5&end=50');
    expect(codes(player)).to.eql([]);
  });
});
