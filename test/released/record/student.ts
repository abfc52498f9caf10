/** Plays any native activity through its controls, with some answers right, some wrong and some nearly right. */

const LIKED = ['Jupiter', 'Neon', 'Argon', 'Two', 'Four', 'Yes'];
/** By a word of the question, what goes in its fields: at the first try, and then at any later one. */
const REPLIES = {
  France: [['lutetio']],
  Italy: [['rome']],
  Cows: [['moo', 'bark']],
  Bees: [
    ['Honey', 'wax', 'hivé'],
    ['nectar', 'tar', 'hive'],
  ],
  star: [['sun']],
  flows: [['River']],
  Spanish: [['Arbol']],
  rains: [['cloud']],
  hills: [['Valley']],
  fruit: [['apple.']],
  Frozen: [['Snow']],
  barks: [['Doggy']],
  stones: [['Moss']],
  planet: [['Venus'], ['the red one']],
  metal: [['Tin']],
  bird: [['owl']],
  '': [['Barley'], ['sesame']],
};
const WORDS = {
  flows: 'RIVER',
  Spanish: 'ARBOL',
  rains: 'CLOWN',
  hills: 'VALLEY',
  'Number 3': 'THREE',
  'Number 6': 'SIX',
  'Number 7': 'SEVEN',
};
const PAIRS = { Half: '50%', Café: 'Coffee', Sol: 'Sun', Mar: 'Sea' };

const all = (root, selector) => [...root.querySelectorAll(selector)].filter((element) => !element.closest('[inert]'));
const textOf = (element) => element.querySelector('.elpx-rich')?.textContent;
const lookUp = (table, element) => Object.entries(table).find(([word]) => element.textContent.includes(word))?.[1];

function act(root, action) {
  const [button] = all(root, `[data-action=${action}]`);
  button?.click();
  return Boolean(button);
}

function fill(field, value) {
  field.value = value;
  field.dispatchEvent(new InputEvent(field.matches('select') ? 'change' : 'input'));
}

/** Brings items to their right places, which their keys give away: the first that is misplaced, or all. */
function arrange(question, onlyOne) {
  const items = () => all(question, '.elpx-order [data-key]:has(button[data-way], button[aria-disabled=false])');
  for (let place = 0; place < items().length; place++) {
    const item = () => items().find(({ dataset }) => dataset.key.endsWith(`-${place}`));
    if (items()[place] === item()) continue;
    while (items().indexOf(item()) > place) {
      item().querySelector('button').click();
      if (item().matches('.elpx-tile')) items()[place].querySelector('button').click();
    }
    if (onlyOne) return;
  }
}

function answerQuestion(question, isFirstTry) {
  if (question.querySelector('input:disabled, input[readonly], .elpx-feedback[data-mark=right]')) return;
  const options = all(question, 'label.elpx-option');
  const liked = options.filter((option) => LIKED.includes(textOf(option)));
  for (const { control } of liked.length ? liked : options.slice(0, 1)) if (!control.checked) control.click();
  const replies = lookUp(REPLIES, question).at(isFirstTry ? 0 : -1);
  all(question, 'input[type=text], select').forEach((field, at) => fill(field, replies[at]));
  act(question, 'clue');
  arrange(question, isFirstTry);
  for (const end of ['-0-0', '-1-0', '-0-1', '-1-2'])
    all(question, `.elpx-match-columns [data-key$="${end}"] > button`)[0]?.click();
}

function turnCard(root, turns) {
  const closed = all(root, '.elpx-flip:not([data-turned]):not(:has([data-mark]))');
  const open = all(root, '[data-game=memory] [data-turned]:not(:has([data-mark]))');
  const pairs = (one, other) => PAIRS[textOf(one)] === textOf(other);
  const partner = open.length === 1 && closed.find((card) => pairs(card, open[0]) || pairs(open[0], card));
  const card = partner || closed[turns % closed.length];
  if (card) all(card, 'button')[0].click();
}

function placeCard(root, turns) {
  const [card] = all(root, ':is(.elpx-pile .elpx-tile, .elpx-tile[data-mark=wrong]) > [aria-disabled=false]');
  if (!card) return;
  const groups = all(root, '.elpx-group').filter((group) => !group.contains(card));
  card.click();
  groups[turns % groups.length].querySelector('button').click();
}

function findWord(root) {
  const squares = all(root, '[role=gridcell]');
  const width = Math.sqrt(squares.length);
  const word = all(root, '[role=listitem]:not([data-mark=right])')
    .map((clue) => lookUp(WORDS, clue))
    .find((text) => text !== 'CLOWN');
  if (!word) return act(root, 'finish');
  const letterAt = (at) => squares[at]?.textContent.normalize('NFD')[0];
  for (const step of [1, width - 1, width, width + 1].flatMap((size) => [size, -size])) {
    const from = squares.findIndex((_, start) =>
      [...word].every((letter, at) => letterAt(start + at * step) === letter),
    );
    if (from >= 0) for (const at of [from, from + (word.length - 1) * step]) squares[at].click();
  }
}

function writeWord(root, turns) {
  const clue = all(root, '[role=listitem]').filter((item) => lookUp(WORDS, item))[turns];
  if (!clue) return act(root, 'check');
  clue.click();
  fill(root.getRootNode().activeElement, lookUp(WORDS, clue));
}

function fillRecord(root, turns) {
  const fields = all(root, 'input[type=text]');
  if (fields[turns]) fill(fields[turns], `Señal ${turns + 1}`);
  const choices = all(
    root,
    'tr:nth-child(odd) td:last-child input, tr:nth-child(even) td:first-of-type input, [type=checkbox], select',
  );
  if (choices[turns]?.matches('select')) fill(choices[turns], '2');
  else choices[turns]?.click();
}

const MOVES = {
  deck: turnCard,
  classification: placeCard,
  'word-search': findWord,
  crossword: writeWord,
  rubric: fillRecord,
  checklist: fillRecord,
  report: fillRecord,
};

export class Student {
  turns = 0;

  constructor(id) {
    this.id = id;
  }

  /** Answers what is on screen, or only the first question of it. */
  answer(root, isBrief = false) {
    const [code] = all(root, '.elpx-gate input');
    if (code) fill(code, 'sesame');
    for (const action of ['continue', 'start']) all(root, `.elpx-gate [data-action=${action}]`)[0]?.click();
    all(root, '.elpx-chip[aria-current]:not(:has(.elpx-sign))')[0]?.click();
    const questions = all(root, '.elpx-question').slice(0, isBrief ? 1 : undefined);
    for (const question of questions) answerQuestion(question, this.turns < 2);
    if (!questions.length) MOVES[root.dataset.kind]?.(root, this.turns);
    this.turns++;
  }

  /** Goes on to the next question or try, answers, and has that marked. */
  takeTurn(root) {
    if (this.turns > 1 && !act(root, 'retry')) act(root, 'next');
    this.answer(root);
    const isPaged = root.dataset.kind === 'sheet' && all(root, '[data-action=next]').length;
    const isUnsorted = all(root, '.elpx-pile .elpx-tile').length;
    if (!isPaged && !isUnsorted && root.dataset.kind !== 'crossword') act(root, 'check');
  }

  finish(root) {
    const isRecord = MOVES[root.dataset.kind] === fillRecord;
    while (this.turns < 40 && (isRecord || !all(root, '[data-action=restart]').length)) this.takeTurn(root);
    if (this.id === 'form') act(root, 'showAnswers');
    if (this.id.endsWith('restarted') && act(root, 'restart')) this.answer(root, true);
  }
}
