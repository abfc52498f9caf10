import mermaid from 'mermaid';

mermaid.initialize({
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
});

// Each drawing frame counts anew, and its diagrams may share a page with an earlier one's.
const prefix = `elpx-diagram-${Math.random().toString(36).slice(2, 8)}`;
let drawn = 0;

/** Draws in this very document: the drawing frame, or an exported page, which is the author's own. */
export async function drawDiagram(source: string): Promise<string> {
  return (await mermaid.render(`${prefix}-${++drawn}`, source)).svg;
}
