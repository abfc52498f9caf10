import type { Idevice } from '../../format/model.js';
import type { Scope } from '../environment.js';
import * as text from './text.js';

export type IdeviceMode = 'native' | 'sandbox' | 'static';

/** Fills an iDevice's node, and says in which mode. */
export type RenderIdevice = (node: HTMLElement, idevice: Idevice, scope: Scope) => IdeviceMode | Promise<IdeviceMode>;

type Loader = () => { render: RenderIdevice } | Promise<{ render: RenderIdevice }>;

/** The types that are content to read. Every other type is an activity. */
const CONTENT_TYPES = new Map<string, Loader>([
  ['text', () => text],
  ['udl-content', () => text],
  ['download-source-file', () => import('./download-source-file.js')],
  ['external-website', () => import('./external-website.js')],
  ['casestudy', () => import('./casestudy.js')],
  ['image-gallery', () => import('./image-gallery.js')],
  ['magnifier', () => import('./magnifier.js')],
  ['file-attachment', () => import('./file-attachment.js')],
  ['geogebra-activity', () => import('./geogebra-activity.js')],
]);

export function isContentType(type: string): boolean {
  return CONTENT_TYPES.has(type);
}

export async function rendererFor(type: string): Promise<RenderIdevice> {
  return (await (CONTENT_TYPES.get(type)?.() ?? import('../activities/render.js'))).render;
}
