import { asFlag, asText, type JsonObject } from '../../../format/json.js';
import { elementsIn } from '../../elements.js';
import { cutGaps } from '../gaps.js';
import type { Question, VideoQuiz } from '../model.js';
import { type Stored, usable } from '../stored.js';
import { lineHtml, listOf, numberOf, objectsOf } from '../values.js';

const STRUCK_OUT = /<(?:span\s[^<>]*line-through[^<>]*|s|del|strike)>(.*?)<\/(?:span|s|del|strike)>/gis;

function questionOf(stored: Stored, slide: JsonObject): Question {
  const { type } = slide;
  const prompt = asText(slide.question ?? slide.text);
  if (type === 'singleChoice' || type === 'multipleChoice') {
    const answers = listOf(slide.answers).map(listOf);
    const correct = answers.flatMap(([, isCorrect], at) => (asFlag(isCorrect, false) ? [at] : []));
    const multiple = type === 'multipleChoice';
    return {
      kind: 'choice',
      prompt,
      options: answers.map(([text]) => lineHtml(text)),
      correct,
      multiple,
      partial: true,
    };
  }
  if (type === 'dropdown' || type === 'cloze') {
    const { text, answers } = cutGaps(prompt, STRUCK_OUT);
    return {
      kind: 'gaps',
      prompt: '',
      text,
      gaps: answers.map((answer) => ({ answers: [answer] })),
      entry: type === 'cloze' ? 'type' : 'select',
      distractors: listOf(slide.additionalWords).map(asText).filter(Boolean),
      strictness: { caseSensitive: true },
      partial: true,
    };
  }
  const card = (text: unknown): { html: string } => ({ html: lineHtml(text) });
  if (type === 'sortableList') return { kind: 'order', prompt, layout: 'list', items: listOf(slide.items).map(card) };
  if (type === 'matchElements') {
    const pairs = listOf(slide.pairs)
      .map(listOf)
      .map(([left, right]) => [card(left), card(right)] as const);
    return { kind: 'match', prompt, pairs, partial: true };
  }
  const picture = stored.elements.find(
    ({ attributes }) => attributes.id === `exe-interactive-video-img-${asText(slide.url)}`,
  );
  const image = type === 'image' ? (usable(picture?.attributes.src) ?? usable(slide.url)) : undefined;
  const media = image ? [{ html: '', image, alt: asText(slide.description) }] : [];
  return { kind: 'note', prompt, media, weight: Number(stored.flag('scoreNIA', true)) };
}

export function readInteractiveVideo(stored: Stored): VideoQuiz {
  const { data, elements } = stored;
  const holder = elements.find(({ attributes }) => attributes.id === 'exe-interactive-video-file');
  const reference = usable(elementsIn(holder?.inner ?? '').find(({ name }) => name === 'a')?.attributes.href) ?? '';
  const cues = objectsOf(data.slides).map((slide) => {
    const question = questionOf(stored, slide);
    const time = Math.max(0, numberOf(slide.startTime, 0));
    const until = numberOf(slide.endTime, 0);
    return { time, until: question.kind === 'note' && until > time ? until : undefined, question };
  });
  if (!reference && !cues.length) throw new Error('it holds neither a video nor questions');
  return {
    ...stored.common(),
    kind: 'video',
    instructions: stored.html(/^exe-interactive-video-content-before$/) + asText(data.description),
    textAfter: stored.html(/^exe-interactive-video-content-after$/),
    title: asText(data.title),
    clip: { reference, start: 0, end: 0 },
    subtitles: elements
      .filter(({ name, attributes }) => name === 'track' && usable(attributes.src))
      .map(({ attributes }) => ({ reference: attributes.src!, language: attributes.srclang ?? '' })),
    cues: cues.sort((a, b) => a.time - b.time),
  };
}
