import { tag } from '../../../format/html-tags.js';
import { asText, type JsonObject } from '../../../format/json.js';
import { escapeMarkup } from '../../../format/markup.js';
import { sliceOf, type Span, type Splice, spliced } from '../../html/source-tree.js';
import { defineType } from '../../schema/define.js';
import { isSame, keyed, type Values } from '../../schema/field.js';
import { facts, FEEDBACK_BUTTON, withFactLabels } from '../../schema/groups.js';
import { html, text } from '../../schema/kinds.js';
import { type IdeviceContent, unpackProperties, type WriteContext, type Written } from '../../schema/storage.js';
import { factsHtml, factsOf, feedbackHtml, textViewOf } from '../../text.js';
import { reconcile, type Reconciled } from './copies.js';
import { layoutOf, type TextLayout } from './layout.js';

interface Wording {
  readonly body: string;
  readonly feedback: string;
}

const fields = {
  body: html('derived.body', { label: 'editors.type.text', widget: 'in-place' }),
  feedback: html('derived.feedback', { label: 'editors.feedback', section: FEEDBACK_BUTTON }),
  feedbackLabel: text('derived.feedbackLabel', { label: 'editors.buttonText', section: FEEDBACK_BUTTON }),
  ...facts,
  // What the JSON says, when that is not what readers see. Writing replaces it, so someone has to choose first.
  other: keyed<Wording | undefined>('data', 'derived.other', { decode: (it) => it as Wording, encode: (it) => it }),
};

interface Opened {
  readonly derived: Wording & JsonObject;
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
  const { json, damaged } = unpackProperties(content);
  return damaged ? { textTextarea: tag('pre', {}, escapeMarkup(content.jsonProperties)) } : json;
}

function open(content: IdeviceContent): Opened {
  if (opened.has(content)) return opened.get(content)!;
  const json = jsonOf(content);
  const stated = factsOf(json).map(({ value }) => value);
  const view = layoutOf(content.htmlView.trim() ? content.htmlView : textViewOf({}), stated);
  const copy = layoutOf(asText(json.textTextarea), stated);
  const shown = sliceOf(view.html, view.body);
  // Feedback in the middle of the text is edited there.
  const isInBody = isEmpty(view.feedback) && /class=["'][^"']*\bfeedback-button/.test(shown);
  const inJson = {
    body: sliceOf(copy.html, copy.body),
    feedback: copy.feedbackText || (isInBody ? '' : asText(json.textFeedbackTextarea)),
  };
  const body = reconcile(shown, inJson.body);
  const feedback = reconcile(view.feedbackText, inJson.feedback);
  const derived = {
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
  opened.set(content, { derived, json, view, copy, body, feedback });
  return opened.get(content)!;
}

/** Feedback that has not changed keeps its own markup. */
function feedbackSplice(layout: TextLayout, label: string, text: string): Splice {
  const isKept = layout.feedbackLabel === label && layout.feedbackText === text;
  return { ...layout.feedback, text: isKept ? sliceOf(layout.html, layout.feedback) : feedbackHtml(label, text) };
}

function pack(
  { value, json }: Written<Values<typeof fields>>,
  base: IdeviceContent,
  context: WriteContext,
): IdeviceContent {
  const { derived: before, json: stored, view, copy, body, feedback } = open(base);
  const label = value.feedbackLabel;
  const feedbackCopy = feedback.forJson(value.feedback);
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

  const shownFacts = factsSplice(view);
  const shown = spliced(view.html, [
    shownFacts,
    { ...view.body, text: value.body },
    feedbackSplice(view, label, value.feedback),
  ]);
  const needsWrapper = shownFacts.text && isEmpty(view.facts) && !view.isActivity;
  return {
    htmlView: needsWrapper ? tag('div', { class: 'exe-text-activity' }, shown) : shown,
    jsonProperties: JSON.stringify(json),
  };
}

export default defineType({
  fields,
  widget: 'two-copies',
  storage: { unpack: open, pack },
  prepare: (value, { words }) => ({
    ...withFactLabels(value, words),
    feedbackLabel: value.feedbackLabel || (value.feedback && words('editors.msg.showFeedback')),
  }),
});
