import { asFlag, asText, readJsonProperties } from '../format/json.js';
import type { Idevice } from '../format/model.js';
import { elementsIn, type StoredElement } from './elements.js';

export interface Magnifier {
  /** HTML. */
  readonly text: string;
  /** Addresses to try, best first. */
  readonly picture: readonly string[];
  /** In pixels. */
  readonly width: number;
  readonly align: 'left' | 'right' | 'none';
  /** As percentages. */
  readonly zoom: number;
  readonly maxZoom: number;
  /** In pixels. */
  readonly lens: number;
}

const SAMPLE_PICTURE = 'idevices/magnifier/hood.jpg';

function within(value: unknown, least: number, most: number, fallback: number): number {
  return Math.min(most, Math.max(least, Number.parseFloat(asText(value)) || fallback));
}

function pictureInView(htmlView: string): StoredElement['attributes'] {
  const isMagnified = ({ name, attributes }: StoredElement): boolean =>
    name === 'img' && ('data-magnifysrc' in attributes || /^magnifier/.test(attributes.id ?? ''));
  return elementsIn(htmlView).findLast(isMagnified)?.attributes ?? {};
}

/** Undefined when it names no picture. */
export function magnifierOf({ htmlView, jsonProperties }: Idevice): Magnifier | undefined {
  const json = readJsonProperties(jsonProperties) ?? {};
  const shown = pictureInView(htmlView);
  const own = [json.imageResource, shown['data-magnifysrc'], shown.src].map(asText).filter(Boolean);
  const picture = asFlag(json.isDefaultImage, false) ? [SAMPLE_PICTURE] : own;
  if (!picture.length) return undefined;
  const zoom = within(json.initialZSize ?? shown['data-zoom'], 100, 1000, 100);
  const align = json.align ?? 'left';
  return {
    text: asText(json.textTextarea),
    picture,
    width: within(json.width ?? shown.width, 200, 1000, 600),
    align: align === 'left' || align === 'right' ? align : 'none',
    zoom,
    maxZoom: within(json.maxZSize, Math.max(zoom, 300), 1000, 600),
    lens: 50 * within(json.glassSize ?? shown['data-size'], 1, 6, 3),
  };
}
