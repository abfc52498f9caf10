import mermaid from 'mermaid';

let drawn = 0;

// The sanitizer would drop labels that are HTML.
mermaid.initialize({
  startOnLoad: false,
  suppressErrorRendering: true,
  htmlLabels: false,
  journey: { textPlacement: 'tspan' },
  timeline: { textPlacement: 'tspan' },
});

/** Takes the place of `content/diagrams/drawing-frame.ts`: the page is the author's own, so it needs no frame. */
export async function drawDiagram(source: string): Promise<string> {
  return (await mermaid.render(`elpx-diagram-${++drawn}`, source)).svg;
}
