import { expect } from 'chai';
import { PNG } from '../support/fixtures.js';
import { mockSite } from '../support/mock-site.js';
import {
  click,
  content,
  control,
  find,
  findAll,
  mount,
  pause,
  play,
  savedBy,
  until,
  visibleText,
} from '../support/player.js';

const RUN = 'top.ranInHost=true';
const THEME = 'theme/style.css';

/** Every way that markup and CSS have of asking for `url`. */
function fetchers(url) {
  const escaped = `\\75 \\72 l(${url})`;
  const css = `@import url(${url}); @import "${url}"; @font-face{font-family:F;src:url(${url})}
    p{font-family:F;background:url(${url});cursor:url(${url}),auto} h1{--a:${escaped};background:var(--a)}
    li{list-style:image-set("${url}" 1x)} b{--s:"${url}";background:-webkit-image-set(var(--s) 1x)}
    i::before{content:URL( '${url}' )} u{--b:{x:url(${url})};mask:ur/**/l(${url});filter:url(${url}#f)}
    @property --p{syntax:"<image>";inherits:false;initial-value:url(${url})} s{background:var(--p)}
    @keyframes k{to{background:url(${url})}} em{animation:k 1ms both;& a{border-image:url(${url}) 1}}`;
  const html = `<style>${css}</style><link rel="stylesheet" href="${url}"><link rel="prefetch" href="${url}"><base href="${url}">
    <meta http-equiv="refresh" content="0;url=${url}"><p>p</p><ul><li>li</li></ul><b>b</b><i>i</i><u>u</u><s>s</s><em><a>a</a></em>
    <img src="${url}"><img src=" \t${url.replace('http:', '')}"><img srcset="${url} 2x"><picture><source srcset="${url}"><img src="a.png"></picture>
    <video src="${url}" poster="${url}"><track default src="${url}"></video><audio autoplay><source src="${url}"></audio>
    <iframe src="${url}"></iframe><iframe srcdoc="<img src='${url}'>"></iframe><object data="${url}"></object><embed src="${url}">
    <table background="${url}"><tr><td background="${url}">td</td></tr></table><input type="image" src="${url}">
    <div style="background:${escaped}">div</div><div style="background:image-set('${url}' 1x)">div</div>
    <svg><image href="${url}"/><image xlink:href="${url}"/><use href="${url}#a"/><filter id="f"><feImage href="${url}"/></filter>
      <rect width="9" height="9" fill="url(${url}#a)" mask="${escaped}" filter="url(#f)" cursor="url(${url}),auto"/><style>${css}</style></svg>
    <math href="${url}"><mglyph src="${url}"/></math><form action="${url}"><input name="getAttribute"><button>Send</button></form>`;
  return { css, html };
}

describe('an untrusted package', () => {
  it('runs no script in the host', async () => {
    const html = `<script>${RUN}</script><img src="a.png" onload="${RUN}"><img src="data:," onerror="${RUN}">
      <svg onload="${RUN}"><script>${RUN}</script><a xlink:href="javascript:${RUN}"><text y="15">one</text><set attributeName="href" to="javascript:${RUN}"/></a></svg>
      <a href=" java\nscript:${RUN}">two</a> <a href="data:text/html,<script>${RUN}</script>">three</a>
      <iframe src="javascript:${RUN}"></iframe><iframe srcdoc="<script>${RUN}</script>"></iframe><object data="data:text/html,<script>${RUN}</script>"></object>
      <embed src="a.svg"><iframe src="a.svg"></iframe><details open ontoggle="${RUN}"></details><form><button formaction="javascript:${RUN}">four</button></form>
      <math><mtext><table><mglyph><style><!--</style><img title="--&gt;&lt;img src=1 onerror=${RUN}&gt;">`;
    const title = `<img src=x onerror="${RUN}">`;
    const files = {
      'a.png': PNG,
      'a.svg': `<svg xmlns="http://www.w3.org/2000/svg" onload="${RUN}"/>`,
      'theme/style.js': RUN,
      [THEME]: 'p{}',
    };
    const player = await play(
      {
        properties: { pp_title: title, footer: html, pp_extraHeadContent: html },
        pages: [{ title, blocks: [{ title, html }] }],
      },
      {},
      files,
    );
    for (const element of findAll(content(player), '.idevice_node :is(a, button)'))
      element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
    await pause(200);
    expect(window.ranInHost).to.equal(undefined);
    expect(findAll(player, 'script, iframe, object, embed, form')).to.deep.equal([]);
    expect(find(player, '.page-title').textContent).to.equal(title);
  });

  it('gets no URL that would open its SVG or HTML with the host’s origin', async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="5" height="5"/>';
    const player = await play(
      '<img src="a.svg"><img src="bare"><a href="a.html" download>Save</a>',
      {},
      { 'a.svg': svg, bare: svg, 'a.html': '<p>' },
    );
    const images = findAll(content(player), 'img');
    expect(images.map(({ src, naturalWidth }) => src.slice(0, 18) + naturalWidth)).to.deep.equal([
      'data:image/svg+xml5',
      'data:image/svg+xml5',
    ]);
    expect((await savedBy(() => click(control(player, 'Save', 'a')))).blob.type).to.equal('application/octet-stream');
  });

  for (const remote of ['ask', 'block']) {
    it(`sends nothing to a third party with remote="${remote}"`, async () => {
      const site = mockSite({ foreign: true });
      const { css, html } = fetchers(site.url('beacon'));
      const properties = { footer: html, pp_extraHeadContent: html, pp_customStyles: css };
      const player = await play(
        { properties, pages: [{ blocks: [{ icon: site.url('icon'), html }] }] },
        { remote },
        { [THEME]: css, 'a.png': PNG },
      );
      await click(control(player, 'Send', 'button'));
      for (const element of findAll(content(player), '.idevice_node > * > *')) element.scrollIntoView();
      await pause(400);
      expect(await site.requests()).to.deep.equal([]);
      expect(visibleText(player)).to.include(site.host);
      expect(Boolean(control(player, 'Load from'))).to.equal(remote === 'ask');
    });
  }

  it('loads from a host after one click, and from that host only', async () => {
    const [asked, other] = [mockSite({ foreign: true }), mockSite()];
    const [picture, background] = await Promise.all(['a.png', 'b.png'].map((name) => asked.put(name, PNG)));
    const html = `<img alt="Moon" src="${picture}"><p style="background:url(${background})">x</p><img src="${other.url('c.png')}">`;
    const player = await play({ pages: [{ html }, { html }] });
    await click(control(player, `Load from ${asked.host}`));
    await until(async () => find(player, 'img[alt=Moon]')?.naturalWidth && (await asked.requests()).length === 2);
    await player.next();
    expect(findAll(player, '.elpx-remote').map(({ textContent }) => textContent.includes(other.host))).to.deep.equal([
      true,
    ]);
    expect(await other.requests()).to.deep.equal([]);
  });

  it('frames an outside page with its own referrer policy, a title and a way out', async () => {
    mount('meta', { name: 'referrer', content: 'no-referrer' });
    const site = mockSite({ foreign: true });
    const url = await site.put('video', '<p>', { type: 'text/html' });
    const player = await play(
      `<iframe src="${url}" referrerpolicy="no-referrer"></iframe><iframe src="${mockSite().url('own')}"></iframe>`,
      { remote: 'allow' },
    );
    const [frame, sameOrigin] = findAll(player, 'iframe');
    expect((await until(async () => (await site.requests())[0])).referrer).to.equal(`${location.origin}/`);
    expect(frame.title).to.include(site.host);
    expect(control(player, `Open ${site.host}`, 'a').href).to.equal(url);
    expect([frame, sameOrigin].map(({ sandbox }) => sandbox.contains('allow-same-origin'))).to.deep.equal([
      true,
      false,
    ]);
  });

  it('cannot style or cover the host page or the toolbar', async () => {
    const cover =
      'position:fixed!important;inset:-500px!important;z-index:2147483647!important;background:red!important;display:block!important';
    const css = `:host,:host(*),:h\\6fst-context(body),::slotted(*),html,body,:root,*,*::before,dialog,::backdrop,[popover]{${cover};contain:none!important}`;
    const html = `<div style="${cover}"><button popovertarget="o" commandfor="d" command="show-modal">Go</button></div><div popover id="o">x</div><dialog id="d">x</dialog>`;
    const neighbour = mount('p');
    neighbour.textContent = 'Host';
    const player = await play(html, { style: 'height:400px' }, { [THEME]: css });
    control(player, 'Go', 'button').click();
    const at = (element, root) => {
      const { left, top } = element.getBoundingClientRect();
      return root.elementFromPoint(left + 5, top + 5);
    };
    expect(at(neighbour, document)).to.equal(neighbour);
    expect(at(find(player, '.title'), player.shadowRoot).className).to.equal('title');
    expect(getComputedStyle(document.body).position).to.equal('static');
    expect(getComputedStyle(content(player).getRootNode().host).position).to.equal('static');
    expect(findAll(player, ':modal, :popover-open')).to.deep.equal([]);
  });
});
