function tracks(sizes: string | null): string {
  const track = (size: string): string =>
    size.includes('*')
      ? `minmax(0,${Number.parseFloat(size) || 1}fr)`
      : `${Number.parseFloat(size) || 0}${size.includes('%') ? '%' : 'px'}`;
  return (sizes ?? '*').split(',').map(track).join(' ');
}

function asGrid(set: Element, page: Document): HTMLElement {
  const grid = page.createElement('div');
  grid.style.cssText = `display:grid;height:100%;grid-template:${tracks(set.getAttribute('rows'))}/${tracks(set.getAttribute('cols'))}`;
  for (const child of set.children) {
    if (child.localName === 'frameset') grid.append(asGrid(child, page));
    if (child.localName !== 'frame') continue;
    const frame = grid.appendChild(page.createElement('iframe'));
    for (const { name, value } of child.attributes)
      if (/^(src|name|title)$/.test(name)) frame.setAttribute(name, value);
    frame.style.cssText = 'width:100%;height:100%;border:0';
  }
  return grid;
}

/** A `<frame>` cannot be given a document to show, so old exercises get the same layout from `<iframe>`s. */
export function replaceFrameset(page: Document): void {
  const { body: set } = page;
  if (set.localName !== 'frameset') return;
  const body = page.createElement('body');
  body.style.cssText = 'position:fixed;inset:0;margin:0';
  body.append(asGrid(set, page));
  set.replaceWith(body);
}
