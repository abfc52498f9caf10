import { expect } from 'chai';
import fc from 'fast-check';
import { openPackage } from '../../dist/core.js';
import { editorCatalogue } from '../../src/i18n/editors/index.js';
import { readActivity } from '../../src/idevices/activities/registry.js';
import { embeddable, linkAddress } from '../../src/idevices/writers/addresses.js';
import { caseStudyWriter } from '../../src/idevices/writers/casestudy.js';
import { newContent, NO_CONTENT, UnreadableData } from '../../src/idevices/writers/content.js';
import { websiteWriter } from '../../src/idevices/writers/external-website.js';
import { attachmentsWriter } from '../../src/idevices/writers/file-attachment.js';
import { blankQuestion, formWriter } from '../../src/idevices/writers/form.js';
import { galleryWriter } from '../../src/idevices/writers/image-gallery.js';
import { scrambledListWriter } from '../../src/idevices/writers/scrambled-list.js';
import { parseSource } from '../../src/idevices/writers/source-tree.js';
import { textWriter } from '../../src/idevices/writers/text.js';
import { trueOrFalseWriter } from '../../src/idevices/writers/trueorfalse.js';
import { idevicesOf } from '../builder/support.js';
import { fetchBlob, samples } from '../support/samples.js';

const context = { id: 'id-1', words: editorCatalogue.english };
const check = (property) => fc.assert(property, { seed: 11, numRuns: 150 });
const content = (htmlView, json) => ({ htmlView, jsonProperties: JSON.stringify(json) });
const jsonOf = ({ jsonProperties }) => JSON.parse(jsonProperties);
const rewrite = (writer, base, changes) => writer.write({ ...writer.read(base), ...changes }, base, context);
/** A value without what it only carries along. */
const meaning = (value) =>
  JSON.parse(JSON.stringify(value, (key, part) => (/^(stored|html)$/.test(key) ? undefined : part)));

const joined = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }).map((it) => it.join(''));
const line = joined('a', 'é', '漢', ' x', '<', '<b>', '</b>', '&', '&amp;', 'amp', '"', '$&', ']]>', '\\(').map((it) =>
  it.trim(),
);
const rich = joined(
  '<p>a &amp; $&</p>',
  '<ul><li>é</li></ul>',
  '<p><img src="x.png" alt="]]>"></p>',
  '<h2>"b"</h2>',
  '<p>\\(x\\)<!-- c --></p>',
);
const maybe = fc.oneof(fc.constant(''), rich);
const flag = fc.boolean();
const list = (fields, minLength = 0) =>
  fc.array(fc.record({ ...fields, stored: fc.constant({}) }), { minLength, maxLength: 3 });
const file = fc.constantFrom('{{context_path}}/content/resources/a b.png', '{{context_path}}/content/resources/ñ&.pdf');
const scoring = { graded: flag, weight: fc.integer({ min: 1, max: 100 }) };
const around = { instructions: maybe, textAfter: maybe };
const quiz = {
  ...scoring,
  ...around,
  shuffled: flag,
  share: fc.integer({ min: 1, max: 100 }),
  minutes: fc.nat(59),
  paged: flag,
};
const facts = { duration: line, durationLabel: line, grouping: line, groupingLabel: line };
const question = (kind, fields) =>
  fc
    .record({ text: rich, hint: maybe, feedbackRight: maybe, feedbackWrong: maybe, ...fields })
    .map((own) => ({ ...blankQuestion(kind), truth: false, ...own }));
const options = fc.array(fc.record({ right: flag, text: line, stored: fc.constant([]) }), { maxLength: 3 });

const TYPES = {
  text: [textWriter, { ...facts, body: maybe, feedback: maybe, feedbackLabel: line }],
  trueorfalse: [
    trueOrFalseWriter,
    { ...quiz, isTest: flag, statements: list({ text: rich, truth: flag, feedback: maybe, hint: maybe }) },
  ],
  form: [
    formWriter,
    {
      ...quiz,
      passMark: fc.nat(10),
      showsAnswers: flag,
      questions: fc.array(
        fc.oneof(
          question('selection', { multiple: flag, options }),
          question('true-false', { truth: flag }),
          question('fill', { text: fc.constant('<p>a <u>b|c</u></p>'), caseSensitive: flag, strict: flag }),
          question('dropdown', { distractors: fc.constantFrom('', 'a', 'a, b\nc') }),
        ),
        { maxLength: 4 },
      ),
    },
  ],
  'scrambled-list': [
    scrambledListWriter,
    {
      ...scoring,
      ...around,
      buttonText: line,
      rightText: line,
      wrongText: line,
      showsAnswers: flag,
      attempts: fc.integer({ min: 1, max: 9 }),
      steps: list({ text: line, html: fc.constant('') }, 2),
    },
  ],
  casestudy: [
    caseStudyWriter,
    { ...facts, story: rich, tasks: list({ text: rich, feedback: maybe, buttonText: line }) },
  ],
  'image-gallery': [
    galleryWriter,
    {
      pictures: list({
        file,
        thumbnail: file,
        title: line,
        titleLink: line,
        author: line,
        authorLink: line,
        license: fc.constantFrom('', 'pd', 'CC-BY'),
      }),
    },
  ],
  'file-attachment': [
    attachmentsWriter,
    {
      intro: maybe,
      showsDescriptions: flag,
      files: list({ file, fileName: line, mediaType: line, size: fc.nat(), title: line, description: line }),
    },
  ],
  'external-website': [
    websiteWriter,
    { address: fc.constantFrom('', 'https://a.example/?b=1&c="2"'), title: line, height: fc.constantFrom(200, 800) },
  ],
};

describe('Writers', () => {
  for (const [type, [writer, fields]] of Object.entries(TYPES))
    it(`read back any ${type} written over any other, and keep unknown keys`, () => {
      const value = fc.record(fields);
      check(
        fc.property(value, value, (first, second) => {
          const written = writer.write(first, NO_CONTENT, context);
          const base = content(written.htmlView, {
            ...JSON.parse(written.jsonProperties || '{}'),
            unknown: [1, { a: null }],
          });
          const result = writer.write(second, base, context);
          expect(meaning(writer.read(result))).to.eql(meaning(second));
          expect(jsonOf(result).unknown).to.eql([1, { a: null }]);
          if (type !== 'external-website') expect(jsonOf(result).ideviceId).to.equal('id-1');
        }),
      );
    });

  it('give new activities their ids and messages in the project’s language', async () => {
    const words = await editorCatalogue.load('es');
    for (const writer of [trueOrFalseWriter, formWriter, scrambledListWriter]) {
      const made = newContent(writer, { id: 'new-1', words });
      expect(jsonOf(made)).to.include({ id: 'new-1', ideviceId: 'new-1', isScorm: 0 });
      expect(jsonOf(made).msgs.msgCheck).to.equal('Comprobar');
      expect(made.htmlView).to.include('data-id="new-1"');
    }
  });

  it('keep untouched spellings, messages, and unknown keys and kinds through a move', () => {
    const fill = { activityType: 'fill', baseText: '<u><b>a</b></u>', strict: 'false', id: 'q', extra: 1 };
    const unknown = { activityType: 'drawing', strokes: [1] };
    const base = content('', { time: '0', isScorm: 2, msgs: { msgCheck: 'Go' }, questionsData: [fill, unknown] });
    const json = jsonOf(rewrite(formWriter, base, { questions: formWriter.read(base).questions.toReversed() }));
    expect(json).to.include({ time: '0', isScorm: 2 });
    expect(json.msgs).to.include({ msgCheck: 'Go', msgTrue: 'True' });
    expect(json.questionsData[0]).to.eql(unknown);
    expect(json.questionsData[1]).to.include(fill);
  });

  it('write gaps as eXeLearning finds them, tell copies apart, and give no answer away in the view', () => {
    const gapped = {
      ...blankQuestion('fill'),
      text: '<p><u class="x"> <em>New</em>&nbsp;York\n</u><u></u></p>',
      stored: { id: 'q' },
    };
    const written = rewrite(formWriter, NO_CONTENT, { questions: [gapped, gapped] });
    const [first, second] = jsonOf(written).questionsData;
    expect(first.baseText).to.equal('<p> <u>New York</u> </p>');
    expect(first.id).not.to.equal(second.id);
    expect(written.htmlView).not.to.include('York');
    expect(readActivity({ ...written, type: 'form' }).activity.questions[0].gaps).to.eql([{ answers: ['New York'] }]);
  });

  it('bring old true-or-false data to today’s shape', () => {
    const old = {
      eXeFormInstructions: 'Do',
      questionsData: [{ baseText: 'Q', answer: 'True', hint: 'H', solution: '' }],
    };
    const json = jsonOf(rewrite(trueOrFalseWriter, content('', old), {}));
    expect(json).to.include({ typeGame: 'TrueOrFalse', eXeGameInstructions: 'Do' });
    expect(json.questionsGame).to.eql([{ question: 'Q', solution: 1, suggestion: 'H', feedback: '' }]);
  });

  it('replace a gallery’s dead addresses with those of its view', () => {
    const base = content('<a href="big.png"><img src="small.png"></a>', {
      img_0: { img: 'blob:app://x', thumbnail: 'blob:app://x' },
    });
    expect(jsonOf(rewrite(galleryWriter, base, {})).img_0).to.include({ img: 'big.png', thumbnail: 'small.png' });
  });

  it('refuse damaged data, and addresses that are not of the web', () => {
    expect(() => formWriter.read({ htmlView: '', jsonProperties: '{"a":' })).to.throw(UnreadableData);
    expect(rewrite(websiteWriter, NO_CONTENT, { address: 'javascript:f()' }).htmlView).not.to.include('javascript');
    expect(['a@b.org', 'b.org', 'data:text/html,a', 'two words'].map(linkAddress)).to.eql([
      'mailto:a@b.org',
      'https://b.org',
      undefined,
      undefined,
    ]);
    expect(embeddable('https://vimeo.com/12')).to.equal('https://player.vimeo.com/video/12');
  });

  for (const { name, url } of samples(/corpus\/(xml\/.*\.xml|packages\/v[34].*)/))
    it(`lose nothing of ${name}`, async () => {
      const { project } = await openPackage(await fetchBlob(url));
      for (const idevice of idevicesOf(project)) {
        const [writer] = TYPES[idevice.type] ?? [];
        if (!writer) continue;
        const value = writer.read(idevice);
        const written = writer.write(value, idevice, { ...context, id: idevice.id });
        expect(meaning(writer.read(written)), idevice.id).to.eql(meaning(value));
        if (idevice.type === 'text') expect([written.htmlView, value.other]).to.eql([idevice.htmlView, undefined]);
      }
    });
});

describe('The two copies of a text', () => {
  const append = (base) => rewrite(textWriter, base, { body: `${textWriter.read(base).body}<p>new</p>` });
  const both = (written) => [written.htmlView, jsonOf(written).textTextarea];

  it('takes exe-node: from the JSON where the view has a rendered link', () => {
    const written = append(content('<a href="html/b.html#x">B</a>', { textTextarea: '<a href="exe-node:b#x">B</a>' }));
    expect(both(written)).to.eql(Array(2).fill('<a href="exe-node:b#x">B</a><p>new</p>'));
  });

  it('keeps each copy’s own spelling of a file, unless it is dead', () => {
    const images = (a, b) => `<img src="${a}"><img src="${b}">`;
    const written = append(
      content(images('asset://1/a.png', 'b.png'), { textTextarea: images('asset://1.png', 'blob:x') }),
    );
    expect(both(written)).to.eql(
      [images('asset://1/a.png', 'b.png'), images('asset://1.png', 'b.png')].map((it) => `${it}<p>new</p>`),
    );
  });

  it('keeps drawn formulas in the view and LaTeX in the JSON', () => {
    const drawn = '<span class="exe-math-rendered" data-latex="a&lt;b" data-display="block"><svg></svg></span>';
    expect(both(append(content(drawn, { textTextarea: '$$a&lt;b$$' })))).to.eql([
      `${drawn}<p>new</p>`,
      '\\[a&lt;b\\]<p>new</p>',
    ]);
  });

  it('fills an empty copy from the other', () => {
    for (const base of [content('', { textTextarea: '<p>a</p>' }), { htmlView: '<p>a</p>', jsonProperties: '' }])
      for (const copy of both(append(base))) expect(copy).to.include('<p>a</p><p>new</p>');
  });

  it('reports copies that say different things, and JSON that cannot be read', () => {
    const other = (htmlView, textTextarea) => textWriter.read(content(htmlView, { textTextarea })).other?.body;
    expect(other('<p>a</p>', '<p>b</p>')).to.equal('<p>b</p>');
    expect(other('<a href="https://a.example">a</a>', '<a href="https://b.example">a</a>')).to.include('b.example');
    expect(other('<p>a&nbsp;<br></p>', '<p>a\xa0<br /></p>\n')).to.equal(undefined);
    expect(textWriter.read({ htmlView: '<p>a</p>', jsonProperties: '{"te' }).other.body).to.include('{&quot;te');
  });
});

describe('The source tree', () => {
  const covered = (nodes, html, from) =>
    nodes.reduce((at, node) => {
      expect(node.start).to.equal(at);
      if (node.kind === 'element') expect(covered(node.children, html, node.inner.start)).to.equal(node.inner.end);
      return node.end;
    }, from);

  it('covers every character of any HTML once', () => {
    const pieces = [
      '<p>',
      '</p>',
      '<li a="<">',
      '</li >',
      '</x y>',
      '<br/>',
      '</br>',
      '<!-- c -->',
      '<![if a]>',
      '<script>',
      '</script>',
      '<svg>',
      '<g/>',
      '&amp;',
      '&am',
      '<',
      '>',
      'a ',
      '<a b',
      '<?x?>',
      '<![CDATA[a]]>',
    ];
    const html = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''));
    fc.assert(
      fc.property(html, (source) => covered(parseSource(source), source, 0) === source.length),
      { seed: 3, numRuns: 3000 },
    );
  });
});
