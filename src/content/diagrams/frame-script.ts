import type { Mermaid } from 'mermaid';

export interface DrawingWindow extends Window {
  /** Set on the frame before this script loads in it. */
  elpxReceiveMermaid?: (mermaid: Promise<Mermaid>) => void;
}

/** This module is loaded twice: by the page, to learn this address, and from there by the drawing frame. */
export const address = import.meta.url;

(window as DrawingWindow).elpxReceiveMermaid?.(import('mermaid').then((loaded) => loaded.default));
