import { expect } from 'chai';
import fc from 'fast-check';
import { crc32 } from '../../src/archive/crc32.js';
import { openPackage } from '../../src/format/open-package.js';
import { rejection } from '../support/checks.js';
import {
  ADDRESS,
  fakeClock,
  fakeServer,
  loginPage,
  noConnection,
  noReply,
  opaque,
  paced,
  served,
  status,
} from '../support/fake-server.js';
import { contentXml } from '../support/fixtures.js';
import { bytesOf, noise, zip } from '../support/zip.js';

const XML = contentXml({ pages: [{}] });
const NAMES = ['a', 'b', 'c'];
const MONDAY = 'Mon, 01 Jan 2024 00:00:00 GMT';
const TUESDAY = 'Tue, 02 Jan 2024 00:00:00 GMT';

/** Files that lie apart, and outside the start and the end that opening reads. Versions are of one size. */
async function makePackage(version = 1, padding = 100_000) {
  const files = Object.fromEntries(NAMES.map((name, at) => [name, noise(40_000, 10 * version + at)]));
  const stored = (data) => ({ data, stored: true });
  const spaced = NAMES.flatMap((name) => [
    [`before-${name}`, stored(noise(40_000))],
    [name, stored(files[name])],
  ]);
  const all = { ...Object.fromEntries(spaced), end: stored(noise(padding)), 'content.xml': stored(XML) };
  return { files, bytes: await bytesOf(zip(all)) };
}

describe('a package on an unreliable server', () => {
  let first, second;
  before(async () => {
    [first, second] = [await makePackage(1), await makePackage(2)];
  });
  const server = fakeServer();
  const clock = fakeClock();
  const healthy = (request) => served(first.bytes, request, { etag: '"1"' });
  const open = (options) => clock.run(openPackage(ADDRESS, options));
  const read = (opened, name) => clock.run(opened.archive.bytes(name));
  const expectRead = async (opened, name) => expect(crc32(await read(opened, name))).to.equal(crc32(first.files[name]));

  /** Opens the package, and from then on lets the server answer otherwise. */
  async function openThen(answer, before = healthy) {
    server.answer = before;
    const opened = await open();
    Object.assign(server, { answer, requests: [] });
    return opened;
  }

  /** Answers with each fault once, and then well. */
  const after =
    (...faults) =>
    (request) =>
      (faults.shift() ?? healthy)(request);

  it('takes two requests to open on a good day, and one for each file', async () => {
    server.answer = healthy;
    await expectRead(await open(), 'a');
    expect(server.requests).to.have.length(3);
  });

  describe('that is silent', () => {
    it('is asked twice, and given up within 30 seconds', async () => {
      server.answer = noReply;
      const start = Date.now();
      expect(await rejection(open())).to.include({ code: 'network', reason: 'timed-out' });
      expect(Date.now() - start).to.be.within(20_000, 30_000);
      expect(server.requests.map(({ signal }) => signal.aborted)).to.deep.equal([true, true]);
    });

    it('opens when it is merely slow to start, or when the host allows more time', async () => {
      const late = (delay) => (request) => clock.sleep(delay).then(() => healthy(request));
      server.answer = late(15_000);
      await expectRead(await open(), 'a');
      server.answer = late(100_000);
      await expectRead(await open({ limits: { timeout: Infinity } }), 'a');
    });

    it('carries on from where a body stalled', async () => {
      const stalling = async function* (bytes) {
        yield bytes.subarray(0, 1000);
        await noReply();
      };
      await expectRead(await openThen(after((request) => paced(healthy(request), stalling, request))), 'a');
      const [stalled, resumed] = server.requests.map(({ range }) => range.start);
      expect(resumed - stalled).to.equal(1000);
    });

    it('never gives up a download that is slow but moving, nor a request queued behind it', async () => {
      const trickle = async function* (bytes) {
        for (let at = 0; at < bytes.length; at += 1000) yield clock.sleep(5000).then(() => bytes.slice(at, at + 1000));
      };
      const queued = (request) => clock.sleep(200_000).then(() => healthy(request));
      const opened = await openThen(after((request) => paced(healthy(request), trickle, request), queued));
      await clock.run(Promise.all([opened.archive.bytes('a'), opened.archive.bytes('b')]));
      expect(server.requests).to.have.length(2);
    });
  });

  describe('that asks for a wait', () => {
    const inSeconds = (seconds, from = Date.now()) => new Date(from + seconds * 1000).toUTCString();
    for (const [form, code, headers] of [
      ['seconds', 429, () => ({ 'retry-after': '12' })],
      ['a date', 503, () => ({ 'retry-after': inSeconds(12) })],
      ['a date by its own clock', 429, () => ({ date: MONDAY, 'retry-after': inSeconds(12, Date.parse(MONDAY)) })],
    ]) {
      it(`gets it, given as ${form}`, async () => {
        server.answer = after(() => status(code, headers()));
        await open();
        expect(server.requests[1].time - server.requests[0].time).to.equal(12_000);
      });
    }

    it('gets it from every request', async () => {
      const opened = await openThen(after(() => status(429, { 'retry-after': '10' })));
      const later = clock.sleep(1000).then(() => opened.archive.bytes('b'));
      await clock.run(Promise.all([opened.archive.bytes('a'), later]));
      const [refused, ...rest] = server.requests.map(({ time }) => time);
      expect(rest).to.deep.equal([refused + 10_000, refused + 10_000]);
    });

    it('is left alone during a long one, which is not sat out', async () => {
      const opened = await openThen(after(() => status(429, { 'retry-after': '120' })));
      for (const name of NAMES) expect((await rejection(read(opened, name))).reason).to.equal('server-busy');
      expect(server.requests).to.have.length(1);
      await clock.run(clock.sleep(120_000));
      await expectRead(opened, 'a');
    });

    it('is called busy, and not asked for the whole file, when it never relents', async () => {
      server.answer = () => status(429, { 'retry-after': 'soon' });
      expect((await rejection(open())).reason).to.equal('server-busy');
      expect(server.requests).to.have.length(3);
    });

    it('does not hold up cancelling', async () => {
      server.answer = () => status(429, { 'retry-after': '25' });
      const [controller, start] = [new AbortController(), Date.now()];
      setTimeout(() => controller.abort(), 1000);
      expect((await rejection(open({ signal: controller.signal }))).code).to.equal('aborted');
      expect(Date.now() - start).to.equal(1000);
    });
  });

  describe('whose validators differ', () => {
    const serving = (version, etag, date) => (request) =>
      served(version().bytes, request, { ...(etag && { etag }), ...(date && { 'last-modified': date }) });
    const [same, other] = [() => first, () => second];

    it('goes by a strong entity tag before the date, and by the date before a weak tag', async () => {
      await expectRead(await openThen(serving(same, '"1"', TUESDAY), serving(same, '"1"', MONDAY)), 'a');
      expect(server.requests).to.have.length(1);
      await expectRead(await openThen(serving(same, 'W/"2"', MONDAY), serving(same, 'W/"1"', MONDAY)), 'a');
      expect(server.requests).to.have.length(1);
    });

    it('notices another file of the same size, though a lesser validator stays', async () => {
      for (const [before, now] of [
        [serving(same, '"1"', MONDAY), serving(other, '"2"', MONDAY)],
        [serving(same, 'W/"1"', MONDAY), serving(other, 'W/"1"', TUESDAY)],
        [serving(same, 'W/"1"'), serving(other, 'W/"2"')],
      ])
        expect((await rejection(read(await openThen(now, before), 'a'))).reason).to.equal('file-changed');
    });

    it('goes on when the file is the same after all, and checks that only once', async () => {
      const opened = await openThen(serving(same, '"mirror"'));
      await expectRead(opened, 'a');
      server.requests = [];
      await expectRead(opened, 'b');
      expect(server.requests).to.have.length(1);
    });
  });

  describe('that stops honouring ranges', () => {
    it('serves the rest from one download', async () => {
      const opened = await openThen(() => healthy({}));
      for (const name of NAMES) await expectRead(opened, name);
      expect(server.requests).to.have.length(1);
    });

    it('is given a second chance before a long download', async () => {
      const { bytes } = await makePackage(1, 17 << 20);
      const ranged = (request) => served(bytes, request);
      const faults = [() => ranged({})];
      const opened = await openThen((request) => (faults.shift() ?? ranged)(request), ranged);
      for (const name of NAMES) await expectRead(opened, name);
      expect(server.requests).to.have.length(4);
    });

    it('is not believed when the download is another file', async () => {
      const opened = await openThen(() => served(second.bytes, {}));
      expect((await rejection(read(opened, 'a'))).reason).to.equal('file-changed');
    });
  });

  describe('that ends access', () => {
    for (const [how, answer, reason] of [
      ['403', () => status(403), 'address-expired'],
      ['400', () => status(400), 'address-expired'],
      ['410', () => status(410), 'address-expired'],
      ['401', () => status(401), 'login-required'],
      ['a login page', () => loginPage(), 'login-required'],
      ['a login page that honours ranges', loginPage, 'login-required'],
      ['an answer without CORS headers', ({ mode }) => (mode ? opaque() : noConnection()), 'address-expired'],
      ['no connection', noConnection, 'unreachable'],
    ]) {
      it(`with ${how} gives ${reason}, and is read again afterwards`, async () => {
        const opened = await openThen(answer);
        expect(await rejection(read(opened, 'a'))).to.include({ code: 'network', reason });
        server.answer = healthy;
        await expectRead(opened, 'a');
      });
    }
  });

  it('gives the right bytes or a clear error through any faults, and recovers', async () => {
    const cut = (ending) => (request) =>
      paced(
        healthy(request),
        async function* (bytes) {
          yield bytes.subarray(0, bytes.length >> 1);
          await ending();
        },
        request,
      );
    const faults = {
      healthy,
      noConnection,
      noReply,
      loginPage,
      wholeLoginPage: () => loginPage(),
      dropped: cut(noConnection),
      stalled: cut(noReply),
      endedEarly: cut(() => undefined),
      forbidden: () => status(403),
      failing: () => status(503),
      busy: () => status(429, { 'retry-after': '5' }),
      veryBusy: () => status(429, { 'retry-after': '86400' }),
      whole: () => healthy({}),
      mirror: (request) => served(first.bytes, request, { etag: '"mirror"' }),
      wrongRange: ({ range }) => healthy({ range: range && { start: range.start + 1, end: range.end } }),
      otherVersion: (request) => served(second.bytes, request, { etag: '"2"' }),
      otherVersionWhole: () => served(second.bytes, {}),
      smallerFile: (request) => served(noise(500), request),
    };
    const scripts = fc.array(fc.constantFrom(...Object.keys(faults)), { maxLength: 12, size: 'max' });
    const rounds = fc.array(fc.subarray(NAMES, { minLength: 1 }), { minLength: 1, maxLength: 3 });
    const outcomes = new Set();
    const property = fc.asyncProperty(scripts, rounds, async (script, wanted) => {
      const opened = await openThen(after(...script.map((name) => faults[name])));
      for (const names of wanted) {
        // Straight from the source, where no checksum would catch wrong bytes, as when an export copies them.
        const starts = names.map((name) => opened.archive.entries.find((entry) => entry.name === name).offset);
        const reads = await clock.run(Promise.allSettled(starts.map((at) => opened.file.read(at, at + 40_000))));
        for (const [at, { value, reason: error }] of reads.entries()) {
          outcomes.add(error?.reason ?? 'read');
          if (error) expect(error).to.include({ name: 'ElpxError', code: 'network' });
          else expect(crc32(value)).to.equal(crc32(first.bytes.subarray(starts[at], starts[at] + 40_000)));
        }
      }
      server.answer = healthy;
      await clock.run(clock.sleep(300_000));
      for (const name of NAMES) await expectRead(opened, name);
    });
    await fc.assert(property, { seed: 11, numRuns: 300 });
    expect([...outcomes]).to.include.members(['read', 'timed-out', 'file-changed', 'login-required', 'server-busy']);
  });
});

describe('a served folder on an unreliable server', () => {
  const server = fakeServer();
  const clock = fakeClock();
  const FILES = { 'content.xml': XML, 'a.png': 'a', 'b.png': 'b' };
  const folder =
    (missing = () => status(404)) =>
    (request) => {
      const file = FILES[request.url.split('/courses/')[1]];
      return file ? served(new TextEncoder().encode(file), request) : missing(request);
    };
  const has = ({ archive }, name) => clock.run(archive.has(name));
  async function open(missing) {
    server.answer = folder(missing);
    const opened = await clock.run(openPackage(new URL('content.xml', ADDRESS)));
    server.requests = [];
    return opened;
  }

  for (const [fault, answer, reason] of [
    ['a 503', () => status(503), 'http-status'],
    ['a lost connection', noConnection, 'unreachable'],
    ['silence', noReply, 'timed-out'],
    ['an ended session', () => status(403), 'address-expired'],
    ['a login page', () => loginPage(), 'login-required'],
  ]) {
    it(`does not take ${fault} for a missing file, and asks again`, async () => {
      const opened = await open();
      server.answer = answer;
      expect((await rejection(has(opened, 'a.png'))).reason).to.equal(reason);
      expect((await rejection(clock.run(opened.read('b.png')))).reason).to.equal(reason);
      server.answer = folder();
      expect(await has(opened, 'a.png')).to.equal(true);
      expect(await (await clock.run(opened.read('b.png'))).text()).to.equal('b');
    });
  }

  for (const [denial, missing] of [
    ['404', () => status(404)],
    ['403', () => status(403)],
    ['its own page', () => loginPage()],
  ]) {
    it(`takes one request to learn of a missing file from a server that answers ${denial}`, async () => {
      const opened = await open(missing);
      expect([await has(opened, 'gone.png'), await has(opened, 'gone.png')]).to.deep.equal([false, false]);
      expect(server.requests).to.have.length(1);
      expect((await rejection(clock.run(opened.read('gone.png')))).reason).to.equal('missing-entry');
    });
  }

  it('notices that access has ended on a server whose missing files are 403 too', async () => {
    const opened = await open(() => status(403));
    await clock.run(clock.sleep(600_000));
    server.answer = () => status(403);
    expect((await rejection(has(opened, 'a.png'))).reason).to.equal('address-expired');
  });
});
