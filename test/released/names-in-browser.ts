/**
 * The names that the built elements and embed.html are seen to answer to, one line each. Each observer is given
 * `declared`: by tag, the names in a release's manifest, which are the ones to try.
 */
import { build, find, findAll, mount, once, until, use } from '../builder/support.js';
import { elpx } from '../support/fixtures.js';
import { answer, embed, trueOrFalse } from '../support/hosts.js';
import { mockSite } from '../support/mock-site.js';
import { replace } from '../support/resources.js';

const COURSE = {
  pages: [
    { idevices: [{ html: '<a id="out" href="https://outside.invalid/">Out</a>' }, trueOrFalse('quiz')] },
    { html: '<p id="end">End</p>' },
  ],
};
// One whole download, so that its progress is reported.
const served = () => mockSite().put('course.elpx', elpx(COURSE), { ranges: false });
const keysOf = (owner, detail) => Object.keys(detail).map((key) => `${owner}: ${key}`);

/** Notes an element's attributes and members, and from now on its events. `look` notes the parts and slots on show. */
function watch(element, { members, events }) {
  const names = [];
  const { constructor } = element;
  for (const name of constructor.observedAttributes) names.push(`attribute ${name}`);
  for (const [name, kind] of Object.entries(members))
    if (kind === 'method' ? typeof element[name] === 'function' : name in element) names.push(`${kind} ${name}`);
  for (const name of events) {
    element.addEventListener(name, (event) => {
      const traits = ['bubbles', 'composed', 'cancelable'].filter((trait) => event[trait]);
      names.push(...keysOf(`event ${name}`, event.detail), ...traits.map((trait) => `event ${name} (${trait})`));
      event.preventDefault();
    });
  }
  async function look(selector) {
    await until(() => find(element, selector));
    for (const { part } of element.shadowRoot.querySelectorAll('[part]'))
      names.push(...[...part].map((name) => `part ${name}`));
    for (const { name } of element.shadowRoot.querySelectorAll('slot')) names.push(`slot ${name}`);
  }
  return { names, look };
}

/** Whether setting a custom property changes how the interface is drawn. */
function takesEffect(player, name) {
  const properties = ['color', 'background-color', 'border-top-color', 'border-radius', 'font-family', 'width', 'top'];
  const drawn = () =>
    findAll(player, '[part], [part] *')
      .flatMap((element) => properties.map((property) => getComputedStyle(element).getPropertyValue(property)))
      .join();
  const withValue = (value) => {
    player.style.setProperty(name, value);
    for (const animation of player.shadowRoot.getAnimations()) animation.finish();
    return drawn();
  };
  const pairs = [
    ['red', 'blue'],
    ['201px', '202px'],
  ];
  return pairs.some(([one, other]) => withValue(one) !== withValue(other));
}

async function playerNames(declared) {
  const player = mount('elpx-player');
  const { names, look } = watch(player, declared['elpx-player']);
  const { attributes, cssProperties } = declared['elpx-player'];
  for (const name of attributes)
    if (player[name] && typeof player[name] === 'string') names.push(`default ${name}="${player[name]}"`);
  const noteStyles = () => {
    for (const name of cssProperties) if (takesEffect(player, name)) names.push(`style ${name}`);
  };
  const failed = player.load(new Blob(['nonsense'])).catch(() => undefined);
  await look('[part~=error]');
  await failed;
  player.src = await mockSite().put('slow.elpx', elpx(COURSE), { held: true });
  await look('[part~=progress]');
  player.loading = 'click';
  player.src = await served();
  await look('[part~=poster]');
  noteStyles();
  const loaded = once(player, 'elpx-load');
  find(player, '[part~=poster] button').click();
  await loaded;
  find(player, '#out').click();
  await answer(player, 'quiz', true);
  await until(() => ['complete', 'xapi'].every((type) => names.includes(`event elpx-${type} (bubbles)`)));
  await player.goTo('p2#end');
  await player.goTo('p1');
  find(player, '[data-tool=reading]').click();
  await look('[part~=panel]');
  noteStyles();
  return names;
}

async function builderNames(declared) {
  const builder = await build('First');
  const { names, look } = watch(builder, declared['elpx-builder']);
  await builder.load(new Blob(['nonsense'])).catch(() => undefined);
  await builder.load(await served());
  builder.apply({ type: 'rename-page', pageId: 'p1', title: 'Renamed' });
  await look('[part~=sidebar]');
  find(builder, '.course-title').click();
  await look('[part~=inspector]');
  await use(builder, 'Export');
  await look('[part~=dialog]');
  const exported = once(builder, 'elpx-export');
  await use(builder, 'Export');
  await exported;
  return names;
}

const playerIn = ({ frame }) => frame.contentDocument.querySelector('elpx-player');

async function embedMessages() {
  const names = [];
  const page = embed({ origin: location.origin });
  const { send, receive, messages } = page;
  const commands = [
    [{ type: 'elpx-open', source: await served() }, 'elpx-load'],
    [{ type: 'elpx-restore', state: { version: 1, page: 'p2' } }, 'elpx-navigate', ({ pageId }) => pageId === 'p2'],
    [{ type: 'elpx-go-to', target: 'p1#out' }, 'elpx-navigate', ({ anchor }) => anchor === 'out'],
  ];
  await receive('elpx-ready');
  for (const [command, ...reply] of commands) {
    send(command);
    await receive(...reply);
    names.push(...keysOf(`command ${command.type}`, command));
  }
  playerIn(page).addEventListener('elpx-link', (event) => event.preventDefault());
  find(playerIn(page), '#out').click();
  await answer(playerIn(page), 'quiz', true);
  for (const type of ['elpx-complete', 'elpx-xapi', 'elpx-height']) await receive(type);
  send({ type: 'elpx-open', source: new Blob(['nonsense']) });
  await receive('elpx-error');
  return [...names, ...messages.flatMap(({ type, detail }) => keysOf(`message ${type}`, detail))];
}

async function embedParameters(declared) {
  const started = [];
  const api = (version) => {
    const refuse = () => {
      started.push(version);
      return 'false';
    };
    return new Proxy({}, { get: () => refuse });
  };
  replace(window, 'API', api('1.2'));
  replace(window, 'API_1484_11', api('2004'));
  const attributes = Object.fromEntries(declared['elpx-player'].attributes.map((name) => [name, 'on']));
  const given = { ...attributes, src: await served(), page: 'p2', lang: 'en', strict: 'false' };
  const xapi = {
    actor: '{"mbox":"mailto:reader@school.invalid"}',
    registration: '0e6f6c0a-58f3-4c2b-9d0e-1b2a3c4d5e6f',
    'activity-id': 'https://school.invalid/unit',
  };
  const page = embed({ ...given, ...xapi, origin: location.origin, fit: 'frame', scorm: '1.2' });
  const { statement } = await page.receive('elpx-xapi');
  const quiet = embed({ origin: location.origin, scorm: 'off', strict: '' });
  const versions = started.splice(0);
  await quiet.receive('elpx-ready');
  const heeded = {
    ...Object.fromEntries(Object.keys(given).map((name) => [name, playerIn(page).hasAttribute(name)])),
    strict: !playerIn(page).strict && playerIn(quiet).strict,
    origin: page.messages.length > 0,
    'fit=frame': playerIn(page).offsetHeight === page.frame.clientHeight && !page.details('elpx-height').length,
    'scorm=1.2': versions.includes('1.2') && !versions.includes('2004'),
    'scorm=off': !started.length,
    actor: JSON.stringify(statement.actor).includes('reader@school.invalid'),
    registration: statement.context.registration === xapi.registration,
    'activity-id': statement.object.id.startsWith(xapi['activity-id']),
  };
  return Object.keys(heeded).filter((name) => heeded[name]);
}

export const OBSERVERS = {
  '<elpx-player>': playerNames,
  '<elpx-builder>': builderNames,
  'embed.html’s messages': embedMessages,
  'embed.html’s parameters': embedParameters,
  'the player’s script': async () => Object.keys(await import('../../dist/elpx-player.js')),
  'the builder’s script': async () => Object.keys(await import('../../dist/elpx-builder.js')),
};
