import { defineType } from '../../schema/define.js';
import type { ValueOf } from '../../schema/field.js';
import { INSTRUCTIONS, scoringAt, TEXT_AFTER } from '../../schema/groups.js';
import { EmptyActivity } from '../../schema/items.js';
import { file, flag, html, image, line, named, number, text, usableReference } from '../../schema/kinds.js';
import { group, item, ITEM, list, variant } from '../../schema/lists.js';
import { cutGaps } from '../../shapes/gaps.js';
import type { Card, Cue, Question } from '../../shapes/model.js';
import { videoStorage } from './storage.js';

const STRUCK_OUT =
  /<(?:span\s(?=[^<>]*line-through)[^<>]*|s|del|strike)>((?:(?!<(?:s|del|strike)>).)*?)<\/(?:span|s|del|strike)>/gis;

const timed = { time: number('startTime') };
const asked = { ...timed, prompt: html(['question', 'text']) };
const note = { ...timed, prompt: html(['text', 'question']), until: number('endTime') };
const gapped = {
  ...timed,
  prompt: html(['text', 'question'], { gaps: STRUCK_OUT }),
  distractors: list('additionalWords', text(ITEM), { secret: true }),
};
const choice = {
  ...asked,
  options: list('answers', item(group({ text: line('0'), right: flag('1', { storedAs: [1, 0] }) }), 'array'), {
    secret: true,
  }),
};

const SLIDES = {
  text: note,
  image: { ...note, image: image('url'), alt: text('description') },
  singleChoice: choice,
  multipleChoice: choice,
  dropdown: gapped,
  cloze: gapped,
  sortableList: { ...timed, prompt: note.prompt, items: list('items', line(ITEM), { secret: true }) },
  matchElements: {
    ...timed,
    prompt: note.prompt,
    pairs: list('pairs', item(group({ left: line('0'), right: line('1') }), 'array'), { secret: true }),
  },
};
const slide = variant(named('type', Object.keys(SLIDES) as (keyof typeof SLIDES)[]), SLIDES);

const cardOf = (html: string): Card => ({ html });

function toQuestion(value: ValueOf<typeof slide>, scoresNotes: boolean): Question {
  const { prompt } = value;
  switch (value.kind) {
    case 'singleChoice':
    case 'multipleChoice':
      return {
        kind: 'choice',
        prompt,
        options: value.options.map((option) => option.text),
        correct: value.options.flatMap(({ right }, at) => (right ? [at] : [])),
        multiple: value.kind === 'multipleChoice',
        partial: true,
      };
    case 'dropdown':
    case 'cloze': {
      const { text, answers } = cutGaps(prompt, STRUCK_OUT);
      return {
        kind: 'gaps',
        prompt: '',
        text,
        gaps: answers.map((answer) => ({ answers: [answer] })),
        entry: value.kind === 'cloze' ? 'type' : 'select',
        distractors: value.distractors.filter(Boolean),
        strictness: { caseSensitive: true },
        partial: true,
      };
    }
    case 'sortableList':
      return { kind: 'order', prompt, layout: 'list', items: value.items.map(cardOf) };
    case 'matchElements':
      return {
        kind: 'match',
        prompt,
        pairs: value.pairs.map(({ left, right }) => [cardOf(left), cardOf(right)]),
        partial: true,
      };
    default: {
      const media =
        value.kind === 'image' && usableReference(value.image)
          ? [{ html: '', image: usableReference(value.image), alt: value.alt }]
          : [];
      return { kind: 'note', prompt, media, weight: Number(scoresNotes) };
    }
  }
}

export default defineType({
  storage: videoStorage(),
  fields: {
    instructions: html([], { ...INSTRUCTIONS, copy: 'content-before' }),
    video: file('derived.video'),
    title: text('title'),
    description: html('description'),
    slides: list('slides', item(slide)),
    scoresNotes: flag('scoreNIA', { default: true }),
    textAfter: html([], { ...TEXT_AFTER, copy: 'content-after' }),
    ...scoringAt('scorm.'),
  },
  toActivity(value, common, view) {
    const cues = value.slides.map((slide): Cue => {
      const until = 'until' in slide && slide.until > slide.time ? slide.until : undefined;
      return { time: slide.time, until, question: toQuestion(slide, value.scoresNotes) };
    });
    if (!value.video && !cues.length) throw new EmptyActivity('it holds neither a video nor questions');
    return {
      ...common,
      kind: 'video',
      instructions: value.instructions + value.description,
      title: value.title,
      clip: { reference: value.video, start: 0, end: 0 },
      subtitles: view.elements
        .filter(({ name, attributes }) => name === 'track' && usableReference(attributes.src))
        .map(({ attributes }) => ({ reference: attributes.src!, language: attributes.srclang ?? '' })),
      cues: cues.sort((a, b) => a.time - b.time),
    };
  },
});
