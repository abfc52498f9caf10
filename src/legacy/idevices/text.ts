import { escapeMarkup } from '../../format/markup.js';
import { textIn } from '../../idevices/html/elements.js';
import { feedbackHtml, textViewOf } from '../../idevices/text.js';
import type { Value } from '../graph.js';
import { childrenOf, Html } from '../html.js';
import { fileHtml } from '../plugins.js';
import type { Conversion, Convert, Converted } from './converted.js';

/** Attributes that lead out of an iDevice, or that hold the editor's own help and bookkeeping. */
const NOT_CONTENT =
  /^_?(idevice|parent|parentNode|package|name|author|purpose|tip|short_desc|attributes|systemResources|message)$|instruc$|anchor|intlinks|thumbnail/i;
/** Plain strings that an author wrote. */
const WORDS = /^_?(content|text|caption|description|story|question|answer|hint|feedback|activity|label|body|html)s?$/i;
const FEEDBACK = /^_?(answerTextArea$|feedback)/i;

interface Part {
  readonly html: string;
  /** The label of the button behind which it waits. */
  readonly button?: string;
}

/** A text iDevice has one field for feedback, at its end. Feedback elsewhere gets a button within the text. */
export function textIdevice(parts: readonly Part[], facts: Readonly<Record<string, string>> = {}): Converted {
  const body = parts.filter(({ html }) => html);
  const feedback = body.at(-1)?.button === undefined ? undefined : body.pop();
  const json = {
    textInfoDurationInput: '',
    textInfoDurationTextInput: '',
    textInfoParticipantsInput: '',
    textInfoParticipantsTextInput: '',
    ...facts,
    textTextarea: body.map(({ html, button }) => (button === undefined ? html : feedbackHtml(button, html))).join('\n'),
    textFeedbackInput: feedback?.button ?? '',
    textFeedbackTextarea: feedback?.html ?? '',
  };
  return { type: 'text', html: textViewOf(json), json };
}

export function buttonOf(field: Value, { words }: Conversion): string {
  return field.get('buttonCaption').text.trim() || words('editors.msg.showFeedback');
}

/** All that an author put in an iDevice, found by shape, so that it serves classes that nobody here has seen. */
export function textPartsOf(idevice: Value, conversion: Conversion): Part[] {
  const { markup } = conversion;
  const parts: Part[] = [];
  const files = new Set<string>();
  const seen = new Set<Value>();
  const pending: [string, Value][] = [['', idevice]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [key, value] = next;
    const isAnother = value !== idevice && /^(Node|Package)$|Idevice/.test(value.className);
    if (seen.has(value) || isAnother || NOT_CONTENT.test(key)) continue;
    seen.add(value);
    const isField = /^(Text|TextArea|Feedback\d?)Field$/.test(value.className);
    if (isField || value.get('content_w_resourcePaths').element) {
      const isFeedback = value.className.startsWith('Feedback') || (FEEDBACK.test(key) && parts.length > 0);
      parts.push({ html: markup.field(value), button: isFeedback ? buttonOf(value, conversion) : undefined });
    } else if (value.className === 'Resource') {
      // Pictures that were taken out of a text stay on this list.
      if (key !== 'userResources') files.add(markup.file(value));
    } else if (value.kind === 'unicode' || value.kind === 'string') {
      const { text } = value;
      if (/<\/\w+>/.test(text)) parts.push({ html: markup.field(value) });
      else if (WORDS.test(key) && text.trim()) parts.push({ html: `<p>${escapeMarkup(text)}</p>` });
    } else {
      const items = value.items.map((item): [string, Value] => [key, item]);
      for (const child of (items.length ? items : value.entries).reverse()) pending.push(child);
    }
  }
  // Older releases kept a plain copy beside each field.
  const once = new Map(parts.map((part) => [part.html, part]));
  const shown = [...files].filter(Boolean).map((file) => ({ html: fileHtml(file) }));
  return [...shown, ...(idevice.get('fields').element ? parts : once.values())];
}

export const convertText: Convert = (idevice, conversion) => textIdevice(textPartsOf(idevice, conversion));

export const convertApplet: Convert = (idevice, { markup, warn }) => {
  const code = markup.field(idevice.get('appletCode'));
  if (/<applet\b/i.test(code))
    warn('java-applet', 'Browsers no longer run Java applets. Its files are linked instead.');
  const files = idevice.get('userResources').items.map((resource) => markup.file(resource));
  return textIdevice([{ html: code }, ...files.filter(Boolean).map((file) => ({ html: fileHtml(file) }))]);
};

/** The text and task iDevices of later releases, whose one field holds their facts and feedback too. */
export function textFromView(view: string, { words }: Conversion): Converted {
  const html = new Html(view);
  const panel = html.ofClass('feedback').find(({ end }) => end >= view.length);
  const button = html.ofClass('feedback-button').findLast(({ end }) => panel && end <= panel.start);
  const hasFeedback = panel && button && !view.slice(button.end, panel.start).trim();
  const [input] = childrenOf(button);

  const [list] = html.ofClass('pbl-task-info');
  const facts = ['Duration', 'Participants'].flatMap((name) => {
    const [label, value] = html.ofClass(`pbl-task-${name.toLowerCase()}`).map((part) => textIn(html.inner(part)));
    return [
      [`textInfo${name}TextInput`, label ?? ''],
      [`textInfo${name}Input`, value ?? ''],
    ] as const;
  });
  const body = html.replace((element) =>
    element === list || (hasFeedback && (element === button || element === panel)) ? '' : undefined,
  );
  const feedback = {
    html: hasFeedback ? html.inner(panel) : '',
    button: input?.attributes.value || words('editors.msg.showFeedback'),
  };
  return textIdevice([{ html: body.trim() }, feedback], list && Object.fromEntries(facts));
}
