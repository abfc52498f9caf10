import { clipOf, singleChoiceOf } from '../items.js';
import type { Rounds } from '../model.js';
import { required, type Stored } from '../stored.js';
import { objectsOf } from '../values.js';

export function readQuickQuestions(stored: Stored): Rounds {
  const { data } = stored;
  return {
    ...stored.common(),
    kind: 'rounds',
    questions: required(objectsOf(data.questionsGame), 'questions').map((item, at) => singleChoiceOf(stored, item, at)),
    introduction: clipOf(data.idVideo, data.startVideo, data.endVideo),
  };
}
