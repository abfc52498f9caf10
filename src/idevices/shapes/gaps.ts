import { textIn } from '../html/elements.js';

/** Turns each match of `marker`, whose one group holds the answer, into a numbered gap. */
export function cutGaps(html: string, marker: RegExp): { text: string; answers: string[] } {
  const answers: string[] = [];
  const text = html.replace(marker, (whole, inner: string) => {
    const answer = textIn(inner).replace(/\s+/g, ' ').trim();
    if (!answer) return whole;
    // Formatting may open inside a gap and close outside it, so its tags stay.
    const tags = inner.match(/<\/?[a-z][^<>]*>/gi)?.join('') ?? '';
    return `<span data-elpx-gap="${answers.push(answer) - 1}"></span>${tags}`;
  });
  return { text, answers };
}
