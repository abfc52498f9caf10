import { expect } from 'chai';
import { elpx, PNG } from '../support/fixtures.js';
import { embed, framed, OTHER_ORIGIN } from '../support/hosts.js';
import { mockSite } from '../support/mock-site.js';
import { pause, until } from '../support/player.js';

const { origin } = location;
const THEME = {
  'theme/style.css': 'html,body{height:100%}.exe-content{min-height:100vh}.box{padding:5vh 0}',
  'a.png': PNG,
};
const COURSE = {
  pages: [
    { html: '<p style="height:2500px">Long</p><img src="a.png" style="width:100%">' },
    { title: 'Short', html: 'Short' },
  ],
};
const served = (course = COURSE) => mockSite().put('a.elpx', elpx(course, THEME), { cors: true });

describe('embed.html', () => {
  it('takes the player’s attributes as parameters, and sends its events out', async () => {
    const { receive, messages, frame } = embed({
      origin,
      src: await served(),
      page: 'short',
      controls: 'minimal',
      resume: 'false',
      'pass-score': 70,
    });
    expect((await receive('elpx-load')).pages).to.have.length(2);
    expect(messages[0]).to.deep.equal({ type: 'elpx-ready', detail: { version: 1 } });
    expect(await receive('elpx-navigate')).to.include({ pageId: 'p2' });
    expect(frame.contentDocument.querySelector('elpx-player')).to.include({
      controls: 'minimal',
      resume: false,
      passScore: 70,
    });
    expect(frame.contentDocument.title).to.equal('Test course');
  });

  for (const [where, options] of [
    ['another origin', { at: OTHER_ORIGIN }],
    ['a sandboxed frame, where storage throws', { sandbox: 'allow-scripts' }],
  ]) {
    it(`obeys its parent from ${where}`, async () => {
      const { receive, send, details } = embed({ origin, resume: '' }, options);
      await receive('elpx-ready');
      send({ type: 'elpx-open', source: new Blob(['nonsense']) });
      expect(await receive('elpx-error')).to.have.keys('code', 'message');
      send({ type: 'elpx-restore', state: { version: 1, page: 'p2', visited: ['p2'] } });
      send({ type: 'elpx-open', source: await served() });
      await receive('elpx-load');
      send({ type: 'elpx-go-to', target: 'p1' });
      await receive('elpx-complete');
      expect(details('elpx-navigate').map(({ pageId }) => pageId)).to.deep.equal(['p2', 'p1']);
      expect(details('elpx-state').at(-1).visited).to.deep.equal(['p2', 'p1']);
    });
  }

  it('says nothing and obeys nobody without the parent’s exact origin', async () => {
    for (const parameters of [{}, { origin: '*' }, { origin: OTHER_ORIGIN }]) {
      const { frame, send, messages } = embed({ ...parameters, src: await served() });
      const player = await until(() => frame.contentDocument.querySelector('elpx-player[page]'));
      send({ type: 'elpx-go-to', target: 'p2' });
      await pause(150);
      expect([messages, player.page]).to.deep.equal([[], 'p1']);
    }
  });

  it('ignores other windows of the right origin, and malformed commands', async () => {
    const { receive, send, details } = embed({ origin, src: await served() }, { name: 'course' });
    await receive('elpx-load');
    const script =
      "parent.frames.course.postMessage({type:'elpx-go-to',target:'p2'},'*');parent.postMessage({type:'sent',detail:1},'*')";
    await framed(await mockSite().put('sibling', `<script>${script}</script>`, { type: 'text/html' })).receive('sent');
    for (const junk of [null, 'elpx-open', { type: 'elpx-open', source: 7 }, { type: 'elpx-restore', state: 'x' }])
      send(junk);
    // Commands are taken in order, so the others have had their chance once this one has been obeyed.
    send({ type: 'elpx-open', source: await served() });
    await until(() => details('elpx-load').length === 2);
    expect(details('elpx-navigate').filter(({ pageId }) => pageId !== 'p1')).to.deep.equal([]);
    expect(details('elpx-error')).to.deep.equal([]);
  });

  it('reports a height that settles, and shrinks on a short page', async () => {
    const { frame, receive, send, details } = embed({ origin, src: await served() });
    addEventListener(
      'message',
      ({ source, data }) =>
        source === frame.contentWindow &&
        data.type === 'elpx-height' &&
        (frame.style.height = `${data.detail.height}px`),
    );
    // A height that fed on itself would never be both in range and at rest.
    const settlesWithin = (least, most) =>
      until(async () => {
        const count = details('elpx-height').length;
        await pause(400);
        const height = frame.offsetHeight;
        const fits = frame.contentDocument.documentElement.scrollHeight === height;
        return count === details('elpx-height').length && fits && height >= least && height <= most;
      });
    await receive('elpx-load');
    await settlesWithin(2500, 4000);
    send({ type: 'elpx-go-to', target: 'p2' });
    await settlesWithin(1, 599);
  });
});
