type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;
type Child = Node | string | false | undefined;

/** Builds an element. Strings become text; false and undefined are left out. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes?: Attributes,
  ...children: Child[]
): HTMLElementTagNameMap[Tag];
export function h(tag: string, attributes?: Attributes, ...children: Child[]): HTMLElement;
export function h(tag: string, attributes: Attributes = {}, ...children: Child[]): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) element.setAttribute(name, value === true ? '' : String(value));
  }
  element.append(...children.filter((child): child is Node | string => Boolean(child)));
  return element;
}

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}

/** `replaceChildren`, for content in a shadow root. There, Chromium keeps a removed radio button alive by its name. */
export function replaceContent(parent: ParentNode, ...children: (Node | string)[]): void {
  for (const radio of parent.querySelectorAll('[type=radio]')) radio.removeAttribute('name');
  parent.replaceChildren(...children);
}

/** Removes an attribute and returns what it held. */
export function takeAttribute(element: Element, name: string): string | undefined {
  const value = element.getAttribute(name) ?? undefined;
  element.removeAttribute(name);
  return value;
}

/** Calls `action` once, when the element is on screen or about to be. */
export function whenNear(element: Element, signal: AbortSignal, action: () => void): void {
  const margins = { rootMargin: '400px', scrollMargin: '400px' };
  const observer = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    observer.disconnect();
    action();
  }, margins);
  observer.observe(element);
  signal.addEventListener('abort', () => observer.disconnect());
}

const REVEAL = 'elpx-reveal';

/** Opens every collapsed block, tab and panel around an element. */
export function reveal(element: Element): void {
  element.dispatchEvent(new Event(REVEAL, { bubbles: true }));
  for (let details = element.closest('details'); details; details = details.parentElement?.closest('details') ?? null)
    details.open = true;
}

/** Has `open` called when a link or a search result points inside `panel`. */
export function onReveal(panel: Element, open: () => void): void {
  panel.addEventListener(REVEAL, open);
}
