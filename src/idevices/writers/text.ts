import { tag } from '../../format/html-tags.js';
import { asText, type JsonObject } from '../../format/json.js';
import { escapeMarkup } from '../../format/markup.js';
import { factsHtml, factsOf, feedbackHtml, textViewOf } from '../text.js';
import { type IdeviceContent, isSame, NO_CONTENT, storedJson, type Writer } from './content.js';
import { FACTS, type Facts, writeFacts } from './facts.js';
import { readFields } from './fields.js';
import { sliceOf, type Span, type Splice, spliced } from './source-tree.js';
import { reconcile, type Reconciled } from './text-copies.js';
import { layoutOf, type TextLayout } from './text-layout.js';

interface Wording {
  readonly body: string;
  readonly feedback: string;
}

export interface TextValue extends Wording, Facts {
  readonly feedbackLabel: string;
  /** What the JSON says, when that is not what readers see. Writing replaces it, so someone has to choose first. */
  readonly other?: Wording;
}

interface Opened {
  readonly value: TextValue;
  readonly json: JsonObject;
  readonly view: TextLayout;
  /** The JSON's text may have wrappers and feedback of its own. */
  readonly copy: TextLayout;
  readonly body: Reconciled;
  readonly feedback: Reconciled;
}

const opened = new WeakMap<IdeviceContent, Opened>();
const isEmpty = ({ start, end }: Span): boolean => start === end;

/** JSON that cannot be read is offered as the other copy, so that it is not replaced unseen. */
function jsonOf(content: IdeviceContent): JsonObject {
  try {
    return storedJson(content);
  } catch {
    return { textTextarea: tag('pre', {}, escapeMarkup(content.jsonProperties)) };
  }
}

function open(content: IdeviceContent): Opened {
  if (opened.has(content)) return opened.get(content)!;
  const json = jsonOf(content);
  const facts = factsOf(json).map(({ value }) => value);
  const view = layoutOf(content.htmlView.trim() ? content.htmlView : textViewOf({}), facts);
  const copy = layoutOf(asText(json.textTextarea), facts);
  const shown = sliceOf(view.html, view.body);
  // Feedback in the middle of the text is edited there.
  const isInBody = isEmpty(view.feedback) && /class=["'][^"']*\bfeedback-button/.test(shown);
  const inJson = {
    body: sliceOf(copy.html, copy.body),
    feedback: copy.feedbackText || (isInBody ? '' : asText(json.textFeedbackTextarea)),
  };
  const body = reconcile(shown, inJson.body);
  const feedback = reconcile(view.feedbackText, inJson.feedback);
  const value: TextValue = {
    ...readFields(FACTS, json),
    body: body.html,
    feedback: feedback.html,
    feedbackLabel: view.feedbackLabel || copy.feedbackLabel || asText(json.textFeedbackInput),
    ...((body.differs || feedback.differs) && {
      other: {
        body: body.differs ? inJson.body : body.html,
        feedback: feedback.differs ? inJson.feedback : feedback.html,
      },
    }),
  };
  return opened.set(content, { value, json, view, copy, body, feedback }).get(content)!;
}

/** Feedback that has not changed keeps its own markup. */
function feedbackSplice(layout: TextLayout, label: string, text: string): Splice {
  const isKept = layout.feedbackLabel === label && layout.feedbackText === text;
  return { ...layout.feedback, text: isKept ? sliceOf(layout.html, layout.feedback) : feedbackHtml(label, text) };
}

export const textWriter: Writer<TextValue> = {
  blank: () => textWriter.read(NO_CONTENT),

  read: (content) => open(content).value,

  write(value, base, context) {
    const { value: before, json: stored, view, copy, body, feedback } = open(base);
    const label = value.feedbackLabel || (value.feedback && context.words('editors.msg.showFeedback'));
    const feedbackCopy = feedback.forJson(value.feedback);
    const json = writeFacts(value, stored, context);
    const factsSplice = (layout: TextLayout): Splice => {
      const isKept = !isEmpty(layout.facts) && isSame(factsOf(json), factsOf(stored));
      return { ...layout.facts, text: isKept ? sliceOf(layout.html, layout.facts) : factsHtml(factsOf(json)) };
    };
    const ownCopy = sliceOf(copy.html, copy.body);
    const keepsCopy = value.body === before.body && !body.differs && /\S/.test(ownCopy.replace(/<\/?p>|&nbsp;/g, ''));
    json.ideviceId = context.id;
    json.textTextarea = spliced(copy.html, [
      ...(isEmpty(copy.facts) ? [] : [factsSplice(copy)]),
      { ...copy.body, text: keepsCopy ? ownCopy : body.forJson(value.body) },
      ...(isEmpty(copy.feedback) ? [] : [feedbackSplice(copy, label, feedbackCopy)]),
    ]);
    json.textFeedbackInput = label;
    if (value.feedback !== before.feedback || feedback.differs || !stored.textFeedbackTextarea)
      json.textFeedbackTextarea = feedbackCopy;

    const facts = factsSplice(view);
    const html = spliced(view.html, [
      facts,
      { ...view.body, text: value.body },
      feedbackSplice(view, label, value.feedback),
    ]);
    const needsWrapper = facts.text && isEmpty(view.facts) && !view.isActivity;
    return {
      htmlView: needsWrapper ? tag('div', { class: 'exe-text-activity' }, html) : html,
      jsonProperties: JSON.stringify(json),
    };
  },
};
