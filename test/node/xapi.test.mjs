import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { createServer } from 'node:http';
import fc from 'fast-check';
import { after, before, describe, it } from 'mocha';
import puppeteer from 'puppeteer-core';
import sirv from 'sirv';
import { chromiumOptions } from '../tooling/browser.mjs';
import { contentXml } from '../support/fixtures.js';

const { default: validate } = createRequire(import.meta.url)('xapi-validation');

const QUIZ = { questionsData: [{ activityType: 'true-false', baseText: 'Ice floats.', answer: '1' }], isScorm: 1 };
const courseIn = (pp_lang) =>
  contentXml({
    properties: { pp_lang },
    pages: [{ id: 'página 1', idevices: [{ id: 'a/b', type: 'form', json: QUIZ }] }],
  });

const server = createServer(sirv('dist'));
let browser;
let tab;

/** The statements of a visit in which the quiz is answered, and which ends by `pagehide` or by removing the player. */
function visit(xapi, { language = 'en', hides = false } = {}) {
  const inPage = async (xml, xapi, hides) => {
    const player = document.body.appendChild(Object.assign(document.createElement('elpx-player'), { xapi }));
    const statements = [];
    player.addEventListener('elpx-xapi', ({ detail }) => statements.push(detail.statement));
    const told = (verb) =>
      new Promise((resolve) =>
        player.addEventListener('elpx-xapi', ({ detail }) => detail.statement.verb.id.endsWith(verb) && resolve()),
      );
    const [passed, terminated] = [told('passed'), told('terminated')];
    const find = (root, selector) =>
      root.querySelector(selector) ??
      [...root.querySelectorAll('*')].map(({ shadowRoot }) => shadowRoot && find(shadowRoot, selector)).find(Boolean);
    await player.load(new Blob([xml]));
    find(player.shadowRoot, 'input[type=radio]').click();
    find(player.shadowRoot, '[data-action=check]').click();
    await passed;
    const codes = player.diagnostics.map(({ code }) => code);
    if (hides) dispatchEvent(new Event('pagehide'));
    else player.remove();
    await terminated;
    player.remove();
    await undefined;
    return { statements, codes };
  };
  return tab.evaluate(inPage, courseIn(language), xapi, hides);
}

function assertValid(statements) {
  for (const statement of statements) assert.deepEqual(validate(statement), []);
}

describe('xAPI statements', () => {
  before(async () => {
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    browser = await puppeteer.launch(await chromiumOptions());
    tab = await browser.newPage();
    await tab.goto(`http://127.0.0.1:${server.address().port}/embed.html`);
  });
  after(async () => {
    await browser.close();
    server.close();
  });

  for (const hides of [false, true]) {
    it(`a visit ends with one terminated, and its duration, when ${hides ? 'the page' : 'the player'} goes`, async () => {
      const { statements } = await visit(undefined, { hides });
      assertValid(statements);
      assert.deepEqual(
        statements.map(({ verb }) => verb.display['en-US']),
        ['initialized', 'experienced', 'answered', 'completed', 'passed', 'terminated'],
      );
      assert.match(statements.at(-1).result.duration, /^PT\d+(\.\d\d?)?S$/);
    });
  }

  it('a UUID is kept as the registration, and any other name always gives the same one', async () => {
    const uuid = '3f2c1b0a-9d8e-4c7b-a6f5-0123456789ab';
    const registrations = [];
    for (const registration of [uuid, 'attempt-7', 'attempt-7', 'attempt-8']) {
      const { statements } = await visit({ registration });
      assertValid(statements);
      registrations.push(statements[0].context.registration);
    }
    assert.deepEqual([registrations[0], registrations[1], new Set(registrations).size], [uuid, registrations[2], 3]);
  });

  it('an actor is repaired where its meaning is clear, and is otherwise anonymous, with a warning', async () => {
    const repaired = await visit({ actor: { name: ['Reader'], mbox: ['reader@example.test'], role: 'student' } });
    assert.deepEqual(repaired.statements[0].actor, { name: 'Reader', mbox: 'mailto:reader@example.test' });
    const { statements, codes } = await visit({ actor: { name: 'Reader' } });
    assert.equal(statements[0].actor.account.name, 'anonymous');
    assert.ok(codes.includes('invalid-actor'));
  });

  it('statements are valid whatever the host and the package give', async () => {
    const text = fc.oneof(
      fc.string(),
      fc.nat(),
      fc.webUrl(),
      fc.constantFrom('a@example.test', 'urn:x:1', 'https://a.test/é y'),
    );
    const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
    const account = some({ homePage: text, name: text });
    const objectType = fc.constantFrom('Agent', 'Group', 'Person');
    const actor = some({ objectType, name: text, mbox: text, openid: text, account });
    const language = fc.constantFrom('es', 'pt_BR', 'ca@valencia', 'es-ES-x', 'Spanish', 'zh-Hant-TW');
    const property = fc.asyncProperty(
      some({ actor, registration: text, activityId: text }),
      language,
      async (xapi, language) => assertValid((await visit(xapi, { language })).statements),
    );
    await fc.assert(property, { seed: 15, numRuns: 40 });
  });
});
