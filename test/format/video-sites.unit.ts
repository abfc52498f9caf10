import { expect } from 'chai';
import { playerAddress } from '../../src/idevices/video-sites.js';

const YOUTUBE = 'https://www.youtube-nocookie.com/embed/';

describe('a video site’s player', () => {
  const CASES = [
    ['https://www.youtube.com/watch?v=a_1&list=b', `${YOUTUBE}a_1`],
    ['http://m.youtube.com/watch?v=a&t=1h2m3s', `${YOUTUBE}a?start=3723`],
    ['https://youtu.be/a?t=90', `${YOUTUBE}a?start=90`],
    ['https://www.youtube.com/shorts/a/', `${YOUTUBE}a`],
    ['https://www.youtube.com/embed/videoseries?list=b', `${YOUTUBE}videoseries?list=b`],
    ['https://vimeo.com/12', 'https://player.vimeo.com/video/12'],
    ['https://www.youtube-nocookie.com/watch_popup?v=a', `${YOUTUBE}a`],
    ['https://vimeo.com/groups/a/videos/12', 'https://player.vimeo.com/video/12'],
    ['https://vimeo.com/album/3/video/12', 'https://player.vimeo.com/video/12'],
    ['https://vimeo.com/12/ab34', 'https://player.vimeo.com/video/12?h=ab34'],
    ['https://mediateca.educa.madrid.org/video/abc/', 'https://mediateca.educa.madrid.org/video/abc/fs'],
  ];
  for (const [page, player] of CASES)
    it(`is found for ${page}`, () => expect(playerAddress(new URL(page)).href).to.equal(player));

  it('plays the stretch that the author chose', () => {
    const { href } = playerAddress(new URL('https://youtu.be/a?t=90'), { start: 5.5, end: 9.5 });
    expect(href).to.equal(`${YOUTUBE}a?start=5&end=10`);
  });

  it('is not made up for any other page', () => {
    for (const page of ['https://youtube.com/@a', 'https://youtube.com.example/watch?v=a', 'https://vimeo.com/about'])
      expect(playerAddress(new URL(page)).href).to.equal(page);
  });
});
