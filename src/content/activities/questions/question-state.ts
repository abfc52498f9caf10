import type { Answer } from '../../../idevices/shapes/marking.js';
import type { SeededRandom } from '../../../idevices/shapes/seeded-random.js';
import type { Ui } from '../ui.js';

/** A question as it stands for the reader, and the way to answer it. */
export interface QuestionState {
  readonly ui: Ui;
  /** Its place among the activity's questions. */
  readonly index: number;
  readonly answer: Answer;
  readonly locked: boolean;
  readonly marked: boolean;
  /** Whether the solution shows. */
  readonly revealed: boolean;
  /** This question's own random numbers, which start over at each call. */
  readonly random: () => SeededRandom;
  readonly change: (answer: Answer, options?: { focus?: string; announce?: string }) => void;
  /** What Enter does in a one-line answer. */
  readonly submit?: () => void;
}
