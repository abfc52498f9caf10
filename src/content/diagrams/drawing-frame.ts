import { address } from 'built:mermaid';
import type { Mermaid, MermaidConfig } from 'mermaid';
import { trusted } from '../../trusted-types.js';
import { h } from '../dom.js';
import type { DrawingWindow } from './frame-script.js';

const CONFIG: MermaidConfig = {
  startOnLoad: false,
  securityLevel: 'strict',
  suppressErrorRendering: true,
  // The sanitizer would drop labels that are HTML.
  htmlLabels: false,
  flowchart: { htmlLabels: false },
  journey: { textPlacement: 'tspan' },
  timeline: { textPlacement: 'tspan' },
  // What a diagram's own directives may not change.
  secure: [
    'secure',
    'securityLevel',
    'startOnLoad',
    'suppressErrorRendering',
    'maxTextSize',
    'maxEdges',
    'htmlLabels',
    'themeCSS',
    'dompurifyConfig',
  ],
};

interface PolicyFactory {
  createPolicy(name: string, rules: { createHTML(html: string): string }): unknown;
}

/**
 * Mermaid draws in a live document in order to measure text, with styles and pictures that the diagram's source
 * chooses. So it gets a document of its own, whose policy lets nothing load or run but our files.
 */
async function openFrame(frame: HTMLIFrameElement): Promise<Mermaid> {
  await new Promise((resolve) => {
    frame.addEventListener('load', resolve);
    document.body.append(frame);
  });
  const page = frame.contentDocument;
  if (!page) throw new Error('This page is too tightly sandboxed to draw diagrams.');
  const inner = frame.contentWindow as DrawingWindow & { trustedTypes?: PolicyFactory };
  const content = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src ${new URL(address()).origin}`;
  page.head.append(h('meta', { 'http-equiv': 'Content-Security-Policy', content }));
  try {
    // The frame inherits a host's demand for Trusted Types, and Mermaid writes markup as text.
    inner.trustedTypes?.createPolicy('default', { createHTML: (html) => html });
  } catch {
    // The host lists the policies that it allows. Diagrams will show their source.
  }
  const mermaid = await new Promise<Mermaid>((resolve, reject) => {
    inner.elpxReceiveMermaid = resolve;
    const script = Object.assign(page.createElement('script'), {
      type: 'module',
      src: trusted().createScriptURL(address()),
    });
    // A script that has run has already answered.
    for (const type of ['error', 'load'])
      script.addEventListener(type, () => reject(new Error('The diagram library could not be loaded.')));
    page.head.append(script);
  });
  mermaid.initialize(CONFIG);
  return mermaid;
}

let open: { frame: HTMLIFrameElement; mermaid: Promise<Mermaid>; users: number } | undefined;
let drawn = 0;

/** A diagram as SVG, which is as untrusted as its source. The frame lasts while diagrams are waiting. */
export async function drawDiagram(source: string): Promise<string> {
  if (!open) {
    const frame = h('iframe', { 'aria-hidden': 'true', tabindex: -1 });
    frame.style.cssText = 'all:initial;position:fixed;top:0;left:0;width:900px;height:600px;visibility:hidden';
    open = { frame, mermaid: openFrame(frame), users: 0 };
  }
  const used = open;
  used.users++;
  try {
    return (await (await used.mermaid).render(`elpx-diagram-${++drawn}`, source)).svg;
  } finally {
    if (!--used.users) {
      used.frame.remove();
      open = undefined;
    }
  }
}
