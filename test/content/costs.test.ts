/** What costly input shows. How long it takes is the benchmark's business. */
import { expect } from 'chai';
import { all, codes, one } from '../effects/support.js';
import { COSTLY_COURSES } from '../support/costly-courses.js';
import { click, play, until, visibleText } from '../support/player.js';

function playCostly(name, scale = 1) {
  const [course, files] = COSTLY_COURSES[name](scale);
  return play(course, {}, files);
}

describe('a costly page', () => {
  it('checks each of many anchors', async () => {
    const [course] = COSTLY_COURSES.anchors(0.1);
    course.pages[0].blocks.push({ html: '<a href="#absent">y</a> <a href="#old">z</a><a name="old"></a>' });
    const player = await play(course);
    expect(all(player, '.elpx-dead').map(({ textContent }) => textContent)).to.deep.equal(['y']);
  });

  it('shows a row of dollar signs as text', async () => {
    const player = await playCostly('dollars');
    expect(one(player, '.idevice_node p').textContent).to.equal(`x${'$'.repeat(100_000)}y`);
    expect(all(player, '.elpx-math')).to.deep.equal([]);
  });

  it('marks each picture that has many different namesakes as missing', async () => {
    const player = await playCostly('namesakes', 0.1);
    await until(() => all(player, '.elpx-missing').length === 200);
  });

  it('shows a pasted picture’s game', async () => {
    const player = await playCostly('pasted picture', 0.1);
    expect(one(player, '.idevice_node').dataset.elpxMode).to.equal('native');
  });

  it('shows the text under an address that never closes', async () => {
    expect(visibleText(await playCostly('url spaces', 100))).to.include('x');
  });

  it('applies a rule that follows many comments', async () => {
    const player = await playCostly('comments', 10);
    await until(() => getComputedStyle(one(player, '.idevice_node p')).color === 'rgb(255, 0, 0)');
  });

  it('gives each of many feedback buttons its own feedback', async () => {
    const player = await playCostly('feedback', 0.2);
    await click(all(player, '.feedbackbutton')[70]);
    expect(all(player, '.feedback').flatMap(({ hidden }, at) => (hidden ? [] : [at]))).to.deep.equal([70]);
  });

  it('refuses the iDevice that takes it past the limit on tags, and shows the others', async () => {
    const idevices = [{ html: '<p>Before</p>' }, { html: '<br>'.repeat(200_000) }, { html: '<p>After</p>' }];
    const player = await play({ pages: [{ idevices }] });
    expect(visibleText(player)).to.match(/Before .+ After/);
    expect(player.diagnostics.map(({ message }) => message).join()).to.include('more than 200000 tags');
  });

  it('stops at the limit on iDevices, and says so once', async () => {
    const idevices = Array.from({ length: 4002 }, (_, at) => ({ html: `n${at + 1}` }));
    const player = await play({ pages: [{ idevices }] });
    expect(all(player, '.idevice_node').at(-1).textContent).to.equal('n4000');
    expect(player.diagnostics.filter(({ message }) => message.includes('more than 4000 iDevices'))).to.have.length(1);
  });

  it('refuses an iDevice that leaves thousands of elements unclosed, however it disguises them', async () => {
    const idevices = ['<p>Before</p>', '<div>x</i>'.repeat(6000), '<div/>'.repeat(6000), '<p>After</p>'].map(
      (html) => ({ html }),
    );
    const player = await play({ pages: [{ idevices }] });
    expect(visibleText(player)).to.match(/Before .+ After/);
    expect(player.diagnostics.filter(({ message }) => message.includes('elements unclosed'))).to.have.length(2);
  });

  it('shows the source of a formula that is too long, or whose macros are, and draws the next', async () => {
    const [course] = COSTLY_COURSES.macros(0.01);
    course.pages[0].blocks.push({ html: `\\(${'x'.repeat(20_001)}\\) \\(y\\)` });
    const player = await play(course);
    await until(() => all(player, '.elpx-math-source').length === 2 && one(player, 'math'));
    expect(codes(player)).to.deep.equal(['unrendered-formula', 'unrendered-formula']);
  });

  it('draws formulas until its allowance is spent, says so once, and keeps the rest as source', async () => {
    const formula = `\\(\\text{${'x'.repeat(9000)}}\\)`;
    const player = await play(formula.repeat(30));
    await until(() => player.diagnostics.length);
    expect(codes(player)).to.deep.equal(['unrendered-formula']);
    expect(all(player, 'math')).to.have.length(23);
    expect(all(player, '.elpx-math').at(-1).textContent).to.equal(formula);
  });
});
