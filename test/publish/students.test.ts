import { expect } from 'chai';
import fc from 'fast-check';
import { decodePayload, payloadTextIn } from '../../src/idevices/payload.js';
import { withoutWithheld } from '../../src/publish/students/withheld-markup.js';
import { PNG } from '../support/fixtures.js';
import { bytesOf } from '../support/zip.js';
import { EXE_FILES, exported, idevicesOf, opened } from './support.js';

const TEACHER = { teacherOnly: 'true' };
const HIDDEN = { visibility: 'false' };
const picture = (name) => `<img src="{{context_path}}/${name}" alt="">`;
const encoded = (data) =>
  escape(JSON.stringify(data).replace(/[^]/g, (unit) => String.fromCharCode(unit.charCodeAt(0) ^ 146)));
const forStudents = (course, files) => exported(opened(course, files), { audience: 'students' });

describe('a students’ copy', () => {
  const marked = `<p>Open</p><div class="note teacher-only"><div>SECRET ${picture('secret-inline.png')}</div></div><p>After</p>`;
  const pages = [
    {
      blocks: [
        { title: 'SECRET block', properties: TEACHER, html: `SECRET ${picture('secret.png')}${picture('shared.png')}` },
        { title: 'SECRET hidden', properties: HIDDEN, html: 'SECRET' },
        { properties: { cssClass: 'teacher-only' }, html: 'SECRET' },
        {
          idevices: [
            { html: marked, json: { textTextarea: marked } },
            {
              html: `${picture('shared.png')}<a href="html/secret-page.html">Link</a><a href="exe-package:elp">Get</a>`,
            },
            { html: 'SECRET', json: { teacherOnly: true } },
            { html: 'SECRET', properties: HIDDEN },
            { type: 'form', json: { eXeFormInstructions: marked } },
            { type: 'secret-game', html: 'SECRET', properties: TEACHER },
            {
              type: 'progress-report',
              html: `<div class="informe-DataGame">${JSON.stringify({
                pages: [
                  { id: 'p1', title: 'One' },
                  { id: 'p2', title: 'SECRET page' },
                ],
              })}</div>`,
            },
          ],
        },
      ],
    },
    { title: 'SECRET page', properties: HIDDEN, html: 'SECRET' },
    { title: 'SECRET child', parent: 'p2', html: 'SECRET' },
  ];
  const course = { pages, properties: { pp_addSearchBox: 'true', footer: marked, pp_screenshot: 'data:SECRET' } };
  const files = {
    ...Object.fromEntries(
      ['secret.png', 'secret-inline.png', 'shared.png', 'secret-unused.png'].map((name) => [
        `content/resources/${name}`,
        PNG,
      ]),
    ),
    ...Object.fromEntries(
      [
        'index.html',
        'html/old.html',
        'search_index.js',
        'imsmanifest.xml',
        'old.elp',
        'custom/copy.txt',
        'screenshot.png',
        'idevices/secret-game/secret-game.js',
      ].map((name) => [name, 'SECRET']),
    ),
  };

  for (const [kind, more] of [
    ['our', {}],
    ['the package’s', { ...EXE_FILES, 'idevices/form/form.js': '// renderBehaviour' }],
  ])
    it(`has nothing withheld in any entry or name, with ${kind} scripts`, async () => {
      const { names, text, project, codes } = await forStudents(course, { ...files, ...more });
      for (const name of names) expect(name + (await text(name)), name).not.to.match(/SECRET|secret[-.]/);
      expect(names).to.include('content/resources/shared.png');
      expect(idevicesOf(project)[0].htmlView).to.equal('<p>Open</p><p>After</p>');
      expect(idevicesOf(project).at(-1).htmlView).to.include('"One"');
      expect(codes).to.include('unused-file').and.not.include('missing-file');
    });

  it('is the only copy that loses anything', async () => {
    const source = await opened(course, files);
    const { project, names } = await exported(source);
    expect(idevicesOf(project)).to.have.length(idevicesOf(source.project).length);
    expect(names).to.include.members(['content/resources/secret.png', 'old.elp']);
  });

  it('cuts out marked elements however they end', async () => {
    const cases = {
      'a<img class="teacher-only" src="x">b': 'ab',
      '<ul><li class="teacher-only">x<li>b</ul>': '<ul><li>b</ul>',
      '<div><p class=teacher-only>x</div>b': '<div></div>b',
      '<svg><g class="teacher-only"/><g/></svg>': '<svg><g/></svg>',
      'a<div class="teacher-only">x<p>y': 'a',
      '<p class="not-teacher-only">teacher-only</p>': '<p class="not-teacher-only">teacher-only</p>',
    };
    const { project } = await forStudents({ pages: [{ idevices: Object.keys(cases).map((html) => ({ html })) }] });
    expect(idevicesOf(project).map(({ htmlView }) => htmlView)).to.eql(Object.values(cases));
  });

  it('reaches into a game’s encoded data', async () => {
    const html = `<div class="adivina-DataGame js-hidden">${encoded({ word: 'sol', textAfter: escape(marked) })}</div>`;
    const { project } = await forStudents({ pages: [{ idevices: [{ type: 'guess', html }] }] });
    expect(decodePayload(payloadTextIn(idevicesOf(project)[0].htmlView))).to.eql({
      word: 'sol',
      textAfter: escape('<p>Open</p><p>After</p>'),
    });
  });

  it('keeps a packaged web page whole, and the screenshot only if nothing was withheld', async () => {
    const shot = await bytesOf(
      await (
        await exported(opened({ properties: { pp_title: 'Other' }, pages: [{}] }))
      ).reopened.read('screenshot.png'),
    );
    const more = {
      'content/resources/app/index.html': '<p>App<script>fetch(name + ".json")</script>',
      'content/resources/app/data.json': '{}',
      'screenshot.png': shot,
    };
    const frame = { html: '<iframe src="{{context_path}}/app/index.html"></iframe>' };
    const whole = await forStudents({ pages: [frame] }, more);
    expect(whole.names).to.include.members(Object.keys(more));
    expect(await bytesOf(await whole.reopened.read('screenshot.png'))).to.eql(shot);
    const key = { properties: HIDDEN, html: '<a href="{{context_path}}/app/key.pdf">Key</a>' };
    const cut = await forStudents({ pages: [frame, key] }, { ...more, 'content/resources/app/key.pdf': 'x' });
    expect(cut.names).to.include('content/resources/app/data.json').and.not.include('content/resources/app/key.pdf');
    expect(await bytesOf(await cut.reopened.read('screenshot.png'))).not.to.eql(shot);
  });
});

describe('markup for teachers only', () => {
  it('is cut as this browser parses it', () => {
    const tags = ['b', 'a', 'p', 'div', 'span', 'li', 'table', 'tr', 'td', 'svg', 'h1', 'button'];
    const tokens = tags.flatMap((name) => [`<${name}>`, `<${name} class="teacher-only">`, `</${name}>`, '']);
    const shownIn = (html) => {
      const holder = Object.assign(document.createElement('div'), { innerHTML: html });
      for (const marked of holder.querySelectorAll('.teacher-only')) marked.remove();
      return holder.textContent;
    };
    const property = fc.property(fc.array(fc.constantFrom(...tokens), { maxLength: 14, size: 'max' }), (parts) => {
      const html = parts.map((part, at) => `${part}[${at}]`).join('');
      const kept = withoutWithheld(html, 'fragment');
      expect(kept.match(/\[\d+]/g)?.sort()).to.eql(
        shownIn(html)
          .match(/\[\d+]/g)
          ?.sort(),
      );
    });
    fc.assert(property, { seed: 11, numRuns: 2000 });
  });
});
