import type { Enhance } from '../environment.js';
import factsCss from './facts.css';

/** The duration and grouping of a text or case study. A package's own rules for them win over ours. */
export const enhance: Enhance = (_, scope) => scope.styles.addOwn(factsCss, 'defaults');
