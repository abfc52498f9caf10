import { type Destination, percentDecoded } from '../format/outline.js';
import type { Course } from './course.js';

/** The page that the URL's hash names, if it names one of this course. */
export function destinationInHash({ outline }: Course): Destination | undefined {
  const [name = '', anchor] = location.hash.slice(1).split('/');
  const found = outline.find(percentDecoded(name));
  return found && anchor ? { page: found.page, anchor: percentDecoded(anchor) } : found;
}

export function recordInHash(course: Course, destination: Destination): void {
  const hash = course.hashOf(destination);
  if (hash === location.hash) return;
  try {
    // A bare hash would be resolved against the page's <base>.
    history.pushState(
      history.state,
      '',
      location.href.replace(/#.*|$/, () => hash),
    );
  } catch {
    // Safari limits how often a page may do this; the course works without it.
  }
}
