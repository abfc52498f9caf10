import { expect } from 'chai';
import { readableText } from '../../src/idevices/readable-text.js';
import { referencesIn } from '../../src/idevices/schema/walk.js';
import {
  complete,
  fill,
  form,
  game,
  link,
  padlock,
  scrambledList,
  selection,
  wordSearch,
} from '../activities/fixtures.js';
import { stored, types } from './support.js';

const wordsOf = (idevice) => readableText(stored(idevice), false, types);
const wordsGame = [{ word: 'SECRET', definition: 'Runs to the sea' }];

describe('What search reads of an activity', () => {
  const reward = { feedBack: true, textFeedBack: 'SECRET', itinerary: { showClue: true, clueGame: 'SECRET' } };
  const cases = [
    ['clues, not words or rewards', wordSearch({ wordsGame, ...reward }), 'Runs to the sea'],
    ['a question, not its options', form([selection('Which?', 'single', 'SECRET')]), 'Which?'],
    ['a text without its gaps', form([fill('It is <u>SECRET</u> here', { feedbackWrong: 'SECRET' })]), 'It is … here'],
    ['a game’s text without its gaps', complete({}, '<p>Bees make @@SECRET@@ now</p>'), 'Bees make … now'],
    [
      'instructions, not a list in its right order',
      scrambledList({ instructions: 'Sort', options: ['SECRET'] }),
      'Sort',
    ],
    ['the view of a type with no schema', game('puzzle', 'puzzle', { a: 'SECRET' }, '<p>Slide</p>'), 'Slide'],
  ];
  for (const [name, idevice, expected] of cases)
    it(`is ${name}`, () => expect(wordsOf(idevice)).to.include(expected).and.not.include('SECRET'));

  it('is only the instructions behind an access code or a padlock', () => {
    const locked = wordSearch({ wordsGame, itinerary: { showCodeAccess: true, codeAccess: 'SECRET' } });
    for (const idevice of [locked, padlock()]) expect(wordsOf(idevice)).to.equal('Read this first.');
  });
});

describe('The files that an activity uses', () => {
  it('are those that it shows, not stale paths or those out of use', () => {
    const words = [
      { word: 'a', type: 1, url: 'stale/a.png' },
      { word: 'b', type: 0, url: 'unused/b.png', audio: 'own/b.mp3' },
    ];
    const type = types.get('guess');
    const value = type.read(
      stored(game('guess', 'adivina', { wordsGame: words }, link('adivina-LinkImages', 0, 'fresh/a.png'))),
    );
    expect(referencesIn(type.schema, value).files).to.eql(['fresh/a.png', 'own/b.mp3']);
  });
});
