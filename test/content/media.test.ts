import { expect } from 'chai';
import { crc32 } from '../../src/archive/crc32.js';
import { elpx, PNG } from '../support/fixtures.js';
import { mockSite } from '../support/mock-site.js';
import {
  click,
  content,
  control,
  find,
  findAll,
  once,
  play,
  press,
  savedBy,
  until,
  visibleText,
} from '../support/player.js';
import { trackResources } from '../support/resources.js';
import { noise } from '../support/zip.js';

const RATE = 48_000;
const PDF =
  '%PDF-1.1\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj 2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj 3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 9 9]>>endobj trailer<</Root 1 0 R>>';

/** A stored entry of silence, so many megabytes long, which a video element plays as it would a film. */
function recording(megabytes) {
  const silence = new Uint8Array(1 << 20);
  const length = megabytes * silence.length;
  const ascii = (word) => new DataView(new TextEncoder().encode(word).buffer).getUint32(0, true);
  const words = [
    ascii('RIFF'),
    length + 36,
    ascii('WAVE'),
    ascii('fmt '),
    16,
    0x20001,
    RATE,
    RATE * 4,
    0x100004,
    ascii('data'),
    length,
  ];
  const header = new Uint8Array(Uint32Array.from(words).buffer);
  let crc = crc32(header);
  for (let at = 0; at < megabytes; at++) crc = crc32(silence, crc);
  const packed = new Blob([header, ...Array(megabytes).fill(new Blob([silence]))]);
  return { packed, size: packed.size, crc, method: 0 };
}

async function expectToPlayAndSeek(media) {
  await until(() => media.readyState);
  await media.play();
  const time = Math.floor(media.duration * 0.6);
  media.currentTime = time;
  await once(media, 'seeked');
  expect(time).to.be.above(0);
  expect(media.currentTime).to.be.at.least(time);
}

describe('audio and video', () => {
  it('open at once at 360 MB, then play and seek', async () => {
    const player = await play(
      '<video src="{{context_path}}/long.wav"></video>',
      {},
      { 'content/resources/long.wav': recording(360) },
    );
    await expectToPlayAndSeek(find(player, 'video'));
  });

  it('take the first source that exists, show subtitles, and stop with the page', async () => {
    const live = trackResources();
    const html =
      '<video poster="a.png"><source src="gone.mp4"><source src="a.wav"><track default kind="subtitles" srclang="es" src="a.srt"></video>';
    const files = {
      'a.wav': recording(2),
      'a.png': PNG,
      'a.srt': '1\r\n00:00:00,000 --> 00:00:09,000\r\nAñade agua\r\n',
    };
    const player = await play({ pages: [{ html }, {}] }, {}, files);
    const video = find(player, 'video');
    await expectToPlayAndSeek(video);
    expect(video.poster).to.match(/^blob:/);
    expect((await until(() => video.textTracks[0].cues?.[0])).text).to.equal('Añade agua');
    await player.next();
    expect([video.paused, live().urls]).to.deep.equal([true, 0]);
  });

  it('are read only when scrolled near', async () => {
    const player = await play(
      '<audio src="a.wav"></audio><p style="height:5000px"></p><audio src="b.wav"></audio>',
      {},
      { 'a.wav': recording(1), 'b.wav': recording(1) },
    );
    const [near, far] = findAll(player, 'audio');
    await until(() => near.readyState);
    expect(far.src).to.equal('');
    far.scrollIntoView();
    await until(() => far.readyState);
  });

  it('wait to be asked before a long download', async () => {
    const site = mockSite();
    const player = await play(
      new URL(await site.put('a.elpx', elpx('<video src="a.wav"></video>', { 'a.wav': recording(30) }))),
    );
    const button = control(player, 'Play (31 MB)');
    expect(find(player, 'video').src).to.equal('');
    // Firefox fails to play sound on a machine with no speaker.
    find(player, 'video').muted = true;
    await click(button);
    await until(() => find(player, 'video').currentTime > 0);
    await site.clear();
  });

  it('offer the file when the browser cannot play it', async () => {
    const player = await play('<video src="old.flv"></video>', {}, { 'old.flv': noise(999) });
    await until(() => visibleText(player).includes('cannot play old.flv'));
    expect((await savedBy(() => click(control(player, 'Download old.flv')))).blob.size).to.equal(999);
  });
});

describe('packaged documents', () => {
  it('are viewable or downloadable from a link, object, embed and iframe, without losing the page', async () => {
    const html =
      '<a href="a.pdf">Guide</a><object data="a.pdf" height="99"><embed src="a.pdf"></object><embed src="a.pdf#page=1" height="99"><iframe src="a.pdf" height="99"></iframe>';
    const player = await play(html, {}, { 'a.pdf': PDF });
    const buttons = findAll(content(player), 'button.elpx-button');
    expect(buttons).to.have.length(3);
    expect(await (await savedBy(() => click(buttons[2]))).blob.text()).to.equal(PDF);
    const openLink = () => click(control(player, 'Guide', 'a'));
    if (navigator.pdfViewerEnabled) {
      await until(() => findAll(player, 'iframe[title="a.pdf"][src^="blob:"]').length === 3);
      await openLink();
      await until(() => find(player, 'dialog[open] iframe[src^="blob:"]'));
    } else expect((await savedBy(openLink)).name).to.equal('a.pdf');
    expect(visibleText(player)).to.include('Guide');
  });

  it('open a linked picture in a dialog that Escape closes', async () => {
    const player = await play('<a href="a.png">Map</a>', {}, { 'a.png': PNG });
    await click(control(player, 'Map', 'a'));
    await until(() => find(player, 'dialog[open] img')?.naturalWidth);
    await press('Escape');
    await until(() => !find(player, 'dialog'));
  });
});
