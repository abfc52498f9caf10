/** Runs in the drawing frame. It is built as one file, since a host's bundler would tie chunks to the host's own code. */
import mermaid, { type Mermaid } from 'mermaid';

export interface DrawingWindow extends Window {
  /** Set on the frame before this script loads in it. */
  elpxReceiveMermaid?: (mermaid: Mermaid) => void;
}

(window as DrawingWindow).elpxReceiveMermaid?.(mermaid);
