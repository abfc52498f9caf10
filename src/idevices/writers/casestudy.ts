import { objectsOf } from '../activities/values.js';
import { caseStudyHtml } from '../casestudy.js';
import { NO_CONTENT, storedJson, type Writer } from './content.js';
import { FACTS, type Facts, writeFacts } from './facts.js';
import { type Fields, type Kept, readFields, textField, writeFields } from './fields.js';

export interface Task extends Kept {
  readonly text: string;
  readonly feedback: string;
  readonly buttonText: string;
}

export interface CaseStudy extends Facts {
  readonly story: string;
  readonly tasks: readonly Task[];
}

const TASK: Fields<Omit<Task, 'stored'>> = {
  text: textField('activity'),
  feedback: textField('feedback'),
  buttonText: textField('buttonCaption'),
};

const FIELDS: Fields<Omit<CaseStudy, keyof Facts>> = {
  story: textField('history'),
  tasks: {
    keys: ['activities'],
    read: (list) => objectsOf(list).map((stored) => ({ ...readFields(TASK, stored), stored })),
    write: (tasks) => tasks.map((task) => writeFields(TASK, task, task.stored)),
  },
};

export const BLANK_TASK: Task = { text: '', feedback: '', buttonText: '', stored: {} };

export const caseStudyWriter: Writer<CaseStudy> = {
  blank: () => ({ ...caseStudyWriter.read(NO_CONTENT), tasks: [BLANK_TASK] }),

  read(content) {
    const json = storedJson(content);
    const { story, tasks } = readFields(FIELDS, json);
    // With nothing in the JSON, readers see the view.
    return { ...readFields(FACTS, json), story: story.trim() || tasks.length ? story : content.htmlView, tasks };
  },

  write(value, base, context) {
    const { id, words } = context;
    const tasks = value.tasks.map((task) =>
      task.feedback && !task.buttonText ? { ...task, buttonText: words('editors.msg.showFeedback') } : task,
    );
    const json = writeFields(FIELDS, { ...value, tasks }, writeFacts(value, storedJson(base), context));
    const jsonProperties = JSON.stringify({ ...json, typeGame: 'Case study', id, ideviceId: id });
    return { htmlView: caseStudyHtml({ htmlView: '', jsonProperties }), jsonProperties };
  },
};
