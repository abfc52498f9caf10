import createPurifier, { type Config, type DOMPurify } from 'dompurify';

const CONFIG = {
  RETURN_DOM_FRAGMENT: true,
  // Keeps a leading <style>, which the parser would otherwise put in the head.
  FORCE_BODY: true,
  // Frames are replaced, and every address is judged, before anything leaves the inert document.
  ADD_TAGS: ['iframe', 'object', 'embed', 'param', 'use', 'semantics', 'annotation', 'link'],
  ADD_ATTR: ['data', 'target'],
  ALLOW_UNKNOWN_PROTOCOLS: true,
  // Ids such as "title" are fair anchors. In a shadow root, and with no <form>, a name shadows no property.
  SANITIZE_DOM: false,
  FORBID_TAGS: ['form', 'template', 'animatecolor'],
  // Popovers and dialog commands would draw above the host page with no script at all.
  FORBID_ATTR: [
    'action',
    'autofocus',
    'accesskey',
    'command',
    'commandfor',
    'interestfor',
    'popover',
    'popovertarget',
    'popovertargetaction',
    'exportparts',
    'part',
    'slot',
  ],
} satisfies Config;

/** Attributes that are only ever text, and so may hold an arrow or the name of a tag. */
const TEXT_ATTRIBUTE = /^(alt|title|label|value|placeholder|aria-.*|data-.*)$/;

// Our own instance, so that hooks and settings of a host that also uses DOMPurify have no effect here.
let purifier: DOMPurify | undefined;

/**
 * DOMPurify drops whatever could read as markup if its result were written out and parsed again, and an author's
 * `ice --> water` is such a thing. This takes out what would trip those guards, and returns what puts the text back.
 */
function setTextAside(body: HTMLElement): () => void {
  const texts = new Map<Attr, string>();
  for (const element of body.querySelectorAll(':not(form)')) {
    const tag = element.localName;
    if (tag === 'iframe') element.textContent = '';
    if (tag === 'style') element.textContent = element.textContent.replace(/<!--|<(?=[/\w!])/g, asCss);
    for (const attribute of element.attributes) {
      if (!/[<>]/.test(attribute.value) || !TEXT_ATTRIBUTE.test(attribute.name)) continue;
      texts.set(attribute, attribute.value);
      attribute.value = '';
    }
  }
  const comments = document.createNodeIterator(body, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) (comments.referenceNode as Comment).remove();
  // An attribute that was not allowed belongs to no element by then.
  return () => texts.forEach((text, attribute) => (attribute.value = text));
}

/** Word wraps its styles in a comment, and a `data:` picture may be SVG. */
function asCss(markup: string): string {
  return markup === '<' ? '\\3c ' : '';
}

/**
 * Removes scripts, and the elements that match `unwanted`. The result still holds the package's addresses and CSS, so
 * it must stay in its inert document. It is for use as nodes, and must never be written out as HTML.
 */
export function sanitize(html: string, unwanted?: string): DocumentFragment {
  let restoreText: (() => void) | undefined;
  purifier ??= createPurifier(window);
  purifier.addHook('beforeSanitizeElements', (node) => {
    if (restoreText) return;
    const body = node as HTMLElement;
    // This comes first because an unknown element loses its tags, and so its class, but keeps its content.
    if (unwanted) for (const element of body.querySelectorAll(unwanted)) Element.prototype.remove.call(element);
    restoreText = setTextAside(body);
  });
  try {
    return purifier.sanitize(html, CONFIG) ?? new DocumentFragment();
  } finally {
    purifier.removeAllHooks();
    restoreText?.();
  }
}
