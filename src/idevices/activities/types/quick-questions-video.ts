import { asText } from '../../../format/json.js';
import { clipOf, singleChoiceOf } from '../items.js';
import type { Cue, VideoQuiz } from '../model.js';
import { required, type Stored } from '../stored.js';
import { numberOf, objectsOf } from '../values.js';

export function readVideoQuestions(stored: Stored): VideoQuiz {
  const { data } = stored;
  const cues = required(objectsOf(data.questionsGame), 'questions').map((item, at): Cue => {
    const choice = singleChoiceOf(stored, item, at);
    const typed = numberOf(item.typeQuestion, 0) === 1;
    return {
      time: Math.max(0, numberOf(item.pointVideo, 0)),
      question: typed
        ? { ...choice, kind: 'word', answers: [asText(item.solutionQuestion).trim()], strictness: {} }
        : choice,
    };
  });
  const address = stored.file('LinkLocalVideo', 0, data.idVideoQuExt);
  return {
    ...stored.common(),
    kind: 'video',
    title: asText(data.title),
    clip: clipOf(address, data.startVideoQuExt, data.endVideoQuExt) ?? { reference: '', start: 0, end: 0 },
    subtitles: [],
    cues: cues.sort((a, b) => a.time - b.time),
    shuffled: false,
  };
}
