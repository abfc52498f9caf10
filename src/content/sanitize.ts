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

// Our own instance, so that hooks and settings of a host that also uses DOMPurify have no effect here.
let purifier: DOMPurify | undefined;

/** Removes scripts. The result still holds the package's addresses and CSS, so it must stay in its inert document. */
export function sanitize(html: string): DocumentFragment {
  return (purifier ??= createPurifier(window)).sanitize(html, CONFIG) ?? new DocumentFragment();
}
