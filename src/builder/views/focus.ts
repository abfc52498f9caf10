/** The element with focus, through shadow roots. */
export function deepFocus(): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

/** A redraw may move or remove the element with focus. The keyboard must keep its place, and its shortcuts. */
export function keepingFocus(root: ShadowRoot, redraw: () => void): void {
  const focused = root.activeElement as HTMLElement | null;
  const tree = focused?.closest('[role=tree]');
  redraw();
  if (!focused || deepFocus() !== document.body) return;
  const stop = tree?.querySelector<HTMLElement>("[role=treeitem][tabindex='0']");
  const candidates = [
    focused,
    stop,
    ...root.querySelectorAll<HTMLElement>('dialog[open], .pane'),
    root.querySelector<HTMLElement>('.shell'),
  ];
  for (const candidate of candidates) if (!root.activeElement) candidate?.focus({ preventScroll: true });
}
