/** Runs in the drawing frame. It is built as one file, since a host's bundler would tie chunks to the host's own code. */
import { drawDiagram } from './draw.js';

export type Drawing = { readonly svg: string } | { readonly failure: string };

interface PolicyFactory {
  createPolicy(name: string, rules: { createHTML(html: string): string }): unknown;
}

function serve(): void {
  try {
    // The frame inherits a host's demand for Trusted Types, and Mermaid writes markup as text.
    (window as { trustedTypes?: PolicyFactory }).trustedTypes?.createPolicy('default', { createHTML: (html) => html });
  } catch {
    // The host lists the policies that it allows. Diagrams will show their source.
  }
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data: source, ports: [reply] }: MessageEvent<string>) => {
    const answer = (drawing: Drawing): void => reply!.postMessage(drawing);
    drawDiagram(source).then(
      (svg) => answer({ svg }),
      (error: Error) => answer({ failure: String(error.message ?? error) }),
    );
  };
  parent.postMessage('elpx-drawing-frame', '*', [port2]);
}

// A page that loaded this file itself would lose its Trusted Types.
if (location.href === 'about:srcdoc') serve();
