/** The courses that this release's fixtures belong to. Stored answers point into them, so they are never edited. */

const bytes = (base64) => Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
const scrambled = (data) =>
  escape(JSON.stringify(data).replace(/[^]/g, (unit) => String.fromCharCode(unit.charCodeAt(0) ^ 146)));
const escaped = (data) => escape(JSON.stringify(data));
const hidden = (className, html) => `<div class="${className} js-hidden">${html}</div>`;
const link = (className, index, href) => `<a href="${href}" class="js-hidden ${className}">${index}</a>`;

function game(type, prefix, defaults, { extra = '', encode = scrambled } = {}) {
  return (settings) => ({
    type,
    html: `<div class="${prefix}-IDevice">${hidden(`${prefix}-DataGame`, encode({ ...defaults, ...settings }))}${extra}</div>`,
  });
}

const PICTURE = '{{context_path}}/dot.png';
const CLIP = '{{context_path}}/clip.webm';
const OUTSIDE_CLIP = 'https://video.invalid/clip.mp4';
const CLUE = { showClue: true, clueGame: 'Look north', percentageClue: 10 };

const selection = (baseText, selectionType, right, options) => ({
  activityType: 'selection',
  baseText,
  selectionType,
  answers: options.map((option) => [right.includes(option), option]),
});
const form = (settings) => ({
  type: 'form',
  json: {
    questionsData: [
      { activityType: 'true-false', baseText: '<p>Ice floats.</p>', answer: '1', suggestion: 'Icebergs do.' },
      { ...selection('Largest planet?', 'single', ['Jupiter'], ['Mars', 'Jupiter']), feedbackRight: 'A giant.' },
      { ...selection('Gases?', 'multiple', ['Neon', 'Argon'], ['Neon', 'Iron', 'Argon']), feedbackWrong: 'Two are.' },
      { activityType: 'fill', baseText: '<p>France: <u>Paris|Lutetia</u></p>', strict: 'false' },
      { activityType: 'fill', baseText: '<p>Italy: <u>Rome</u></p>', strict: true, capitalization: true },
      {
        activityType: 'dropdown',
        baseText: '<p>Cows <u>moo</u>, cats <u>purr</u>.</p>',
        wrongAnswersValue: 'bark|hiss',
      },
    ],
    ...settings,
  },
});

const STATEMENTS = [
  { question: 'Snow is cold.', solution: 1, feedback: 'It is frozen.' },
  { question: 'Fire is wet.', solution: 0 },
  { question: 'Lead is light.', solution: '0', suggestion: 'Lift some.' },
  { question: 'Salt dissolves.', solution: '1' },
];
const trueOrFalse = (settings) => ({ type: 'trueorfalse', json: { questionsGame: STATEMENTS, ...settings } });

const complete = game(
  'complete',
  'completa',
  { attempsNumber: 2, wordsErrors: 'milk,silk' },
  { extra: hidden('completa-text-game', '<p>Bees make @@honey|nectar@@ and @@wax|tar@@ in a @@hive@@.</p>') },
);

const quiz = (quextion, options, more) => ({ quextion, options, numberOptions: options.length, ...more });
const quickQuestions = game(
  'quick-questions',
  'quext',
  {
    questionsGame: [
      quiz('Two plus two?', ['Three', 'Four', 'Unused'], { numberOptions: 2, solution: 1, type: 1, alt: 'Sum' }),
      quiz('Is 1<2?', ['Yes', 'No', 'Never', ''], { solution: 0, customScore: 3, msgHit: 'Quite so.' }),
      quiz('Which metal?', ['Neon', 'Wood', 'Tin', 'Air'], { solution: 2, customScore: 2, msgError: 'It shines.' }),
      quiz('Which planet?', ['Moon', 'Sun', 'Jupiter'], { solution: 2, type: 3, eText: escape('<p>It is big.</p>') }),
    ],
  },
  { extra: link('quext-LinkImages', 0, PICTURE) },
);
const multipleChoice = game('quick-questions-multiple-choice', 'selecciona', {
  selectsGame: [
    quiz('Even?', ['Two', 'Three', 'Four', 'Five'], { typeSelect: 0, solution: 'AC', hit: 2, error: -1 }),
    quiz('Smallest first', ['Dog', 'Ant', 'Whale'], { typeSelect: 1, solution: 'BAC', hit: -2, error: -2 }),
    { typeSelect: 2, quextion: 'Our star', solutionQuestion: 'Sun', percentageShow: 40, hit: 1, error: -1 },
    quiz('Odd?', ['Two', 'Three'], { typeSelect: 0, solution: 'B', hit: -1, error: -1 }),
  ],
});

const wordsGame = [
  { word: 'River', definition: 'It flows' },
  { word: 'Árbol', definition: 'Tree, in Spanish' },
  { word: 'Cloud', definition: 'It rains' },
  { word: 'Valley', definition: 'Between hills' },
];
const manyWords = ['one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten', 'eleven', 'twelve'];
const guess = game('guess', 'adivina', { wordsGame, percentageShow: 40 });
const wordSearch = game('word-search', 'sopa', { wordsGame });
const crossword = game('crossword', 'crucigrama', { wordsGame });

const azQuiz = game('az-quiz-game', 'rosco', {
  letters: 'ABCD1',
  wordsGame: [
    { word: 'Apple', definition: 'A fruit', type: 0 },
    { word: '', definition: '' },
    { word: 'Ice', definition: 'Frozen water', type: 1 },
    { word: 'Dog|Doggy', definition: 'It barks', type: 0 },
    { word: 'Moss', definition: 'Green on stones', type: 1 },
  ],
});
const identify = game('identify', 'identifica', {
  questionsGame: [
    { question: 'A planet', solution: 'Mars|The red one', clues: ['Red', 'Near', 'No'], numberClues: 2, attempts: 2 },
    { question: 'A metal', solution: 'Gold', clues: ['Yellow'], numberClues: 1, attempts: 1 },
    { question: 'A bird', solution: 'Owl', clues: ['Hoots', 'Night'], numberClues: 2, attempts: 3 },
  ],
});

const cardsGame = [
  { eText: 'Half', eTextBk: encodeURIComponent('50&percnt;') },
  { eText: '', eTextBk: '' },
  { eText: encodeURIComponent('Café'), eTextBk: '<b>Coffee</b>' },
  { eText: 'Sol', eTextBk: 'Sun' },
  { eText: 'Mar', eTextBk: 'Sea' },
];
const flipcards = game('flipcards', 'flipcards', { cardsGame }, { encode: JSON.stringify });
const relate = game('relate', 'relaciona', { cardsGame, time: 3 }, { encode: JSON.stringify });

const sort = game('sort', 'ordena', {
  type: 0,
  phrasesGame: [{ phrase: 'the cat saw the dog' }, { phrase: ' ' }, { phrase: 'birds can fly' }, { phrase: 'a b c d' }],
});
const cardRound = (definition, texts) => ({ definition, cards: texts.map((eText) => ({ eText })) });
const CARD_ROUNDS = [
  cardRound('Young and old', ['Young', 'Old', 'Calf', 'Cow', '', 'Foal', 'Horse']),
  cardRound('Small and large', ['Small', 'Large', 'Pond', 'Lake', 'Hill', 'Peak']),
];
const classify = game('classify', 'clasifica', {
  groups: ['Animals', 'Plants', 'Unused'],
  numberGroups: 2,
  wordsGame: ['Cat', 'Fern', 'Stone', 'Owl', 'Oak', 'Sand', 'Eel'].map((eText, at) => ({
    type: 1,
    eText,
    group: at % 3,
  })),
});
const padlock = game(
  'padlock',
  'candado',
  { candadoSolution: 'Sesame', candadoErrorMessage: 'Still shut.' },
  { extra: hidden('candado-retro', '<p>The treasure</p>') },
);

const level = (text, weight) => ({ text, weight });
const table = {
  title: 'Talk',
  categories: ['Voice', 'Content'],
  scores: ['Good', 'Weak'],
  descriptions: [
    [level('Clear', '2,5'), level('Mumbled', '1')],
    [level('Thorough', '4'), level('Thin', '0.5')],
  ],
};
const RUBRIC_TABLE = `<table class="exe-table"><caption>Essay</caption><tr><th></th><th>Good</th><th>Weak</th></tr>
  <tr><th>Style</th><td>Lively <span>(3)</span></td><td>Dull <span>(1,5)</span></td></tr>
  <tr><th>Facts</th><td>Sound <span>(2)</span></td><td>Shaky <span>(0)</span></td></tr></table>`;
const checklist = game('checklist', 'listacotejo', {
  title: 'Packing',
  userData: true,
  levels: [
    { type: '3', nivel: '0', item: 'Bag', points: '' },
    { type: '0', nivel: '1', item: 'Pens', points: '1' },
    { type: '1', nivel: '1', item: 'Book', points: '3' },
    { type: '2', nivel: '1', item: 'Lunch', points: '4' },
  ],
});
const report = game('progress-report', 'informe', { userData: true }, { encode: JSON.stringify });

const struck = (word) => `<span style="text-decoration: line-through;">${word}</span>`;
const marked = (right, options) => options.map((option) => [option, Number(right.includes(option))]);
const SLIDES = [
  {
    type: 'multipleChoice',
    question: 'Gases?',
    answers: marked(['Neon', 'Argon'], ['Iron', 'Neon', 'Argon']),
    startTime: 1,
  },
  {
    type: 'singleChoice',
    question: 'Largest planet?',
    answers: marked(['Jupiter'], ['Mars', 'Jupiter']),
    startTime: 0.5,
  },
  { type: 'text', text: 'Watch closely', startTime: 1.1 },
  {
    type: 'dropdown',
    text: `Cows ${struck('moo')}, cats ${struck('purr')}.`,
    additionalWords: ['bark'],
    startTime: 1.2,
  },
  { type: 'cloze', text: `Italy: ${struck('Rome')}`, startTime: 1.3 },
  { type: 'sortableList', text: 'Earliest first', items: ['Dawn', 'Noon', 'Dusk', 'Night'], startTime: 1.4 },
  {
    type: 'matchElements',
    text: 'Opposites',
    pairs: [
      ['Up', 'Down'],
      ['In', 'Out'],
      ['On', 'Off'],
    ],
    startTime: 1.5,
  },
];
const interactiveVideo = (address, settings) => ({
  type: 'interactive-video',
  html: `<div class="exe-interactive-video"><p id="exe-interactive-video-file"><a href="${address}">video</a></p>
    <script id="exe-interactive-video-contents" type="application/json">${JSON.stringify({ slides: SLIDES, ...settings })}</script></div>`,
});
const videoQuestions = game('quick-questions-video', 'vquext', {
  questionsGame: [
    { pointVideo: 1.5, typeQuestion: 1, quextion: 'Our star', solutionQuestion: 'Sun' },
    quiz('Two plus two?', ['Three', 'Four', 'Five'], { pointVideo: 0.5, typeQuestion: 0, solution: 1 }),
    quiz('Which metal?', ['Neon', 'Wood', 'Tin'], { pointVideo: 1, typeQuestion: 0, solution: 2 }),
  ],
});

const reported = (msgTypeGame) => ({ evaluation: true, evaluationID: 'unit', msgs: { msgTypeGame } });

const UNTIMED = {
  form: form({ exportScorm: { saveScore: true } }),
  'form-drawn': form({
    questionsRandom: true,
    percentageQuestions: 70,
    addBtnAnswers: false,
    isScorm: 1,
    weighted: 30,
  }),
  'form-paged': form({ showSlider: true, percentageQuestions: '50' }),
  'form-restarted': form({ questionsRandom: true, percentageQuestions: 50 }),
  'trueorfalse-test': trueOrFalse({ isTest: true, ...reported('Statements') }),
  'trueorfalse-instant': trueOrFalse({ isTest: false, questionsRandom: true, percentageQuestions: 75 }),
  'trueorfalse-older': {
    type: 'trueorfalse',
    json: { questionsData: STATEMENTS.map(({ question, solution }) => ({ baseText: question, answer: solution })) },
  },
  'scrambled-list': {
    type: 'scrambled-list',
    json: { options: ['One', 'Two', '', 'Three', 'Four'], attemptsNumber: 2 },
  },
  'scrambled-list-view': {
    type: 'scrambled-list',
    html: '<ul class="exe-sortableList-list"><li><b>Egg</b></li><li>Larva</li><li>Pupa</li><li>Moth</li></ul>',
    json: { options: ['Stale', 'Copy'], showSolutions: false },
  },
  'complete-typed': complete({ type: 0, caseSensitive: true }),
  'complete-tolerant': complete({ type: 0, estrictCheck: true, percentajeError: 30, attempsNumber: 1 }),
  'complete-bank': complete({ type: 1, ...reported('Gaps') }),
  'complete-select': complete({ type: 2, showSolution: false }),
  'complete-own-options': complete({ type: 2, wordsLimit: true }),
  'quick-questions': quickQuestions({
    customScore: true,
    customMessages: true,
    itinerary: CLUE,
    isScorm: 2,
    weighted: 60,
  }),
  'quick-questions-drawn': quickQuestions({ optionsRamdon: true, answersRamdon: true, percentajeQuestions: 75 }),
  'quick-questions-locked': quickQuestions({
    itinerary: { showCodeAccess: true, codeAccess: 'Sesame' },
    percentajeQuestions: 50,
  }),
  'multiple-choice': multipleChoice({ order: 0 }),
  'multiple-choice-drawn': multipleChoice({ order: 1, answersRamdon: true, percentajeQuestions: 75 }),
  'multiple-choice-branching': multipleChoice({ order: 2, percentajeQuestions: 50 }),
  guess: guess({ caseSensitive: true }),
  'guess-drawn': guess({
    optionsRamdon: true,
    percentajeQuestions: 75,
    feedBack: true,
    textFeedBack: 'Well%20met',
    percentajeFB: 1,
  }),
  'az-quiz-game': azQuiz({ numberTurns: 2 }),
  identify: identify(),
  'identify-drawn': identify({ questionsRamdon: true, percentajeQuestions: 67 }),
  'flipcards-spread': flipcards({ type: 0, time: 2 }),
  'flipcards-stack': flipcards({ type: 1, randomCards: true, percentajeCards: 75 }),
  'flipcards-judge': flipcards({ type: 2, randomCards: true }),
  'flipcards-memory': flipcards({ type: 3 }),
  relate: relate({ type: 0 }),
  'relate-drawn': relate({ type: 1, randomCards: true, percentajeCards: 75 }),
  'sort-words': sort(),
  'sort-cards': sort({ type: 1, phrasesGame: CARD_ROUNDS, percentajeQuestions: 50 }),
  'sort-columns': sort({ type: 1, phrasesGame: CARD_ROUNDS, gameColumns: 2, orderedColumns: true }),
  'classify-practice': classify({ gameLevel: 0 }),
  'classify-checked': classify({ gameLevel: 1, percentajeQuestions: 80 }),
  'classify-final': classify({ gameLevel: 2 }),
  'word-search': wordSearch(),
  'word-search-any-way': wordSearch({ diagonals: true, reverses: true, percentajeQuestions: 75, showResolve: false }),
  crossword: crossword({ tilde: false, difficulty: 70 }),
  'crossword-drawn': crossword({ wordsGame: manyWords.map((word, at) => ({ word, definition: `Number ${at + 1}` })) }),
  padlock: padlock(),
  rubric: game('rubric', 'exe-rubrics', { table }, { encode: escaped })(),
  'rubric-view': { type: 'rubric', html: RUBRIC_TABLE },
  checklist: checklist(),
  'checklist-points': checklist({ useScore: true }),
  'progress-report': report({ evaluationID: 'unit' }),
  'interactive-video': interactiveVideo(CLIP, { scorm: { isScorm: 1, weighted: 10 } }),
  'interactive-video-listed': interactiveVideo(OUTSIDE_CLIP, { scoreNIA: false }),
  'quick-questions-video': videoQuestions({ idVideoQuExt: CLIP }),
  'quick-questions-video-listed': videoQuestions({ idVideoQuExt: OUTSIDE_CLIP, answersRamdon: true }),
};

/** Each has a page to itself, since a clock runs only while its page is shown. */
const TIMED = {
  'trueorfalse-timed': trueOrFalse({ isTest: true, showSlider: true, time: 2 }),
  'az-quiz-game-timed': azQuiz({ durationGame: 100, caseSensitive: true }),
  'flipcards-timed': flipcards({ type: 3, time: 2, randomCards: true, percentajeCards: 75 }),
  'relate-timed': relate({ type: 2 }),
};

/** Every native type in each of its modes. */
export const ACTIVITIES = {
  odeId: 'activities',
  properties: { pp_title: 'Activities' },
  pages: [
    { id: 'untimed', idevices: Object.entries(UNTIMED).map(([id, idevice]) => ({ id, ...idevice })) },
    ...Object.entries(TIMED).map(([id, idevice]) => ({ id: `page-${id}`, idevices: [{ id, ...idevice }] })),
  ],
};

export const ACTIVITY_FILES = {
  'content/resources/dot.png': bytes(
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  ),
  'content/resources/clip.webm': bytes(
    'GkXfo59ChoEBQveBAULygQRC84EIQoKEd2VibUKHgQJChYECGFOAZwEAAAAAAAIFEU2bdLpNu4tTq4QVSalmU6yBoU27i1OrhBZUrmtTrIHGTbuMU6uEElTDZ1OsggEMTbuMU6uEHFO7a1OsggHv7AEAAAAAAABZAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAVSalmoCrXsYMPQkBNgIRMYXZmV0GETGF2ZkSJiECfQAAAAAAAFlSua8GuAQAAAAAAADjXgQFzxYgAAAAAAAAAAZyBACK1nIN1bmSIgQCGhVZfVlA4g4EBI+ODhB3NZQDgibCBELqBEJqBAhJUw2fRc3POY8CLY8WIAAAAAAAAAAFnyJhFo4dFTkNPREVSRIeLTGF2YyBsaWJ2cHhnyKJFo4hEVVJBVElPTkSHlDAwOjAwOjAyLjAwMDAwMDAwMAAAH0O2dUCH54EAo72BAACA8AIAnQEqEAAQAABHCIWFiIWEiAICAnWqA/gD+gINTRgA/v1u8//jmTcwxP+Obf/xYTwOKMj/8VEAo5WBAfQAsQEAARAQABgAGFgv9AAIAACjlYED6ACxAQABEBAAGAAYWC/0AAgAAKOVgQXcALEBAAEQEAAYABhYL/QACAAAHFO7a5G7j7OBALeK94EB8YIBYvCBAw==',
  ),
};

const graded = (weighted) => ({ isScorm: 1, weighted });

/** A short course with three graded activities, and one that runs its own script. */
export const LESSON = {
  odeId: 'lesson',
  properties: { pp_title: 'Lección de prueba', pp_author: 'Science department' },
  pages: [
    {
      id: 'start',
      title: 'Start',
      idevices: [
        { id: 'welcome', html: `<p>Water &amp; ice <img alt="A dot" src="${PICTURE}"></p>` },
        { id: 'notes', html: '<p>For the teacher</p>', properties: { teacherOnly: true } },
      ],
    },
    {
      id: 'practice',
      title: 'Practice',
      parent: 'start',
      idevices: [
        { id: 'mixed', ...form({ questionsRandom: true, percentageQuestions: 70, ...graded(50) }) },
        { id: 'rounds', ...quickQuestions({ optionsRamdon: true, answersRamdon: true, ...graded(30) }) },
      ],
    },
    { id: 'exam', title: 'Exam', idevices: [{ id: 'last', ...trueOrFalse({ isTest: true, ...graded(20) }) }] },
    { id: 'game', title: 'Game', idevices: [{ id: 'counter', type: 'counter', html: '<button>Count</button>' }] },
  ],
};

export const LESSON_FILES = {
  'content/resources/dot.png': ACTIVITY_FILES['content/resources/dot.png'],
  'idevices/counter/counter.js': `document.addEventListener('click', () => {
    localStorage.count = Number(localStorage.count ?? 0) + 1;
    document.cookie = 'team=blue';
    scorm.set('cmi.suspend_data', 'level 2');
  });`,
};
