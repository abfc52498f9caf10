import { expect } from 'chai';
import fc from 'fast-check';
import { apiIn } from '../../src/embed/scorm/api.js';
import { interactionValues, questionKeyOf } from '../../src/embed/scorm/interactions.js';
import { Outbox } from '../../src/embed/scorm/outbox.js';
import { markedAnswerOf } from '../../src/idevices/shapes/marked-answer.js';
import { mockLms } from '../support/mock-lms.js';

const card = (html) => ({ html });
const gap = (at) => `<span data-elpx-gap="${at}"></span>`;

/** Reports answers to one question in turn, and gives the LMS. */
function reported(version, question, answers, { ideviceId = 'quiz', faults = [] } = {}) {
  const site = mockLms(version);
  site.fault = () => faults.shift();
  const outbox = new Outbox(apiIn({ [site.global]: site.api() }, version), new Map());
  const key = questionKeyOf(ideviceId, 1);
  for (const [turn, answer] of answers.entries()) {
    const logged = { ...markedAnswerOf(question, answer, 1), ideviceId, time: 1.7e12, isRepeat: turn > 0 };
    outbox.send(interactionValues([key], new Map([[key, logged]]), 0, version));
  }
  return site;
}

describe('cmi.interactions', () => {
  const choice = { kind: 'choice', options: ['Neón', 'Iron', '<b>Argon</b>'], correct: [0, 2] };
  const gaps = { kind: 'gaps', text: `Cows ${gap(0)}, cats ${gap(1)}.`, strictness: {} };
  const pairs = [['Cow', 'Moo'].map(card), ['Cat', 'Purr'].map(card)];
  // Each row ends with the type, response and solution in SCORM 1.2, and then in 2004.
  for (const [question, answer, old, recent] of [
    [{ kind: 'boolean', truth: true }, [0], ['true-false', 'f', 't'], ['true-false', 'false', 'true']],
    [choice, [2, 1], ['choice', 'b,c', 'a,c'], ['choice', 'b_Iron[,]c_Argon', 'a_Neon[,]c_Argon']],
    [
      { kind: 'word', answers: ['año'], strictness: {} },
      ['mes', 1],
      ['fill-in', 'mes', 'año'],
      ['fill-in', 'mes', 'año'],
    ],
    [
      { ...gaps, gaps: [{ answers: ['moo', 'low'] }, { answers: ['purr'] }] },
      ['moo', 'bark'],
      ['fill-in', 'moo; bark', 'moo; purr'],
      ['fill-in', 'moo[,]bark', 'moo[,]purr'],
    ],
    [
      { kind: 'order', items: ['Egg', 'Hen'].map(card) },
      [1, 0],
      ['sequencing', 'b,a', 'a,b'],
      ['sequencing', 'b_Hen[,]a_Egg', 'a_Egg[,]b_Hen'],
    ],
    [
      { kind: 'match', pairs },
      [1, -1],
      ['matching', '1.b', '1.a,2.b'],
      ['matching', '1_Cow[.]b_Purr', '1_Cow[.]a_Moo[,]2_Cat[.]b_Purr'],
    ],
  ]) {
    it(`hold a ${question.kind} question`, () => {
      const held = (version) => {
        const [{ type, response, pattern, result }] = reported(version, { prompt: '', ...question }, [
          answer,
        ]).interactions;
        return [type, response, pattern, result];
      };
      expect(held('1.2')).to.deep.equal([...old, 'wrong']);
      expect(held('2004')).to.deep.equal([...recent, 'incorrect']);
    });
  }

  it('take the same answer in two gaps', () => {
    const question = { ...gaps, prompt: '', gaps: [{ answers: ['is'] }, { answers: ['is'] }] };
    const site = reported('2004', question, [['is', 'is']]);
    expect([site.errors, site.interactions[0].pattern]).to.deep.equal([[], 'is; is']);
  });

  it('give the question’s words, with its gaps', () => {
    const question = { ...gaps, prompt: '<p>Fill in</p>', gaps: [{ answers: ['a'] }, { answers: ['b'] }] };
    expect(reported('1.2', question, [[]]).interactions[0].id).to.equal('quiz_q1_Fill_in_Cows_cats');
    expect(reported('2004', question, [[]]).interactions[0].description).to.equal('Fill in Cows ___, cats ___.');
  });

  for (const version of ['1.2', '2004']) {
    it(`let a blank replace an earlier answer in SCORM ${version}`, () => {
      const site = reported(version, { prompt: '', ...choice }, [[0, 2], []]);
      expect([site.interactions[0].response, site.errors]).to.deep.equal(['', []]);
    });

    it(`are valid in SCORM ${version} whatever the author and the student wrote, stand-ins included`, () => {
      const awkward = fc.constantFrom(
        '{lang=x}',
        '[,]',
        '[.]',
        '[:]',
        ',',
        ' ',
        '\n',
        '😀',
        '\ud83d',
        'я',
        'x'.repeat(239),
      );
      const text = fc.array(fc.oneof(awkward, fc.string()), { maxLength: 4 }).map((parts) => parts.join(''));
      const texts = fc.array(text, { minLength: 1, maxLength: 45, size: 'max' });
      const kind = fc.constantFrom('choice', 'word', 'gaps', 'order', 'match');
      const property = fc.property(kind, text, texts, text, (kind, prompt, words, ideviceId) => {
        const places = [...words.keys()];
        const question = {
          ...{ kind, prompt, text: '', strictness: {}, weight: 1000 / 3 },
          ...{ options: words, correct: [0], answers: words, gaps: words.map((word) => ({ answers: [word] })) },
          ...{ items: words.map(card), pairs: words.map((word) => [card(word), card(word)]) },
        };
        const answer = /word|gaps/.test(kind) ? words.toReversed() : places.toReversed();
        const site = reported(version, question, [answer, answer], { ideviceId, faults: ['unanswered'] });
        expect(site.errors.join('\n')).to.equal('');
        expect(() => Object.values(site.kept).forEach(encodeURIComponent)).not.to.throw();
      });
      fc.assert(property, { seed: 14, numRuns: 200 });
    });
  }
});
