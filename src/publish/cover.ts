/** The picture that stands for a course that has none: a sketch of its first page. */
import { zlibSync } from 'fflate';
import { crc32 } from '../archive/crc32.js';
import type { Project } from '../format/model.js';
import { visiblePages } from '../format/outline.js';
import { directionOf } from '../i18n/catalogue.js';

export const WIDTH = 1280;
export const HEIGHT = 720;
const PALETTE = ['0b6b74', 'ffffff', 'f4f6f9', 'd9e0e8', '1d2733', '526070', '6cd0d8'];
const [ACCENT, PAPER, TINT, LINE, INK, SOFT_INK, GLOW] = [0, 1, 2, 3, 4, 5, 6] as const;

/** A bar or, where there is a canvas to set it, a line of text of that height. */
interface Shape {
  readonly box: readonly [x: number, y: number, width: number, height: number];
  readonly colour: number;
  readonly text?: string;
}

/** Breaks a title at spaces into lines of about `length` characters. */
function wrapped(title: string, length: number): string[] {
  const found = title.match(new RegExp(`\\S.{0,${length - 1}}(?=\\s|$)|\\S{1,${length}}`, 'gu')) ?? [];
  return found.length > 3 ? [...found.slice(0, 2), `${found[2]}…`] : found;
}

function sketch(project: Project): Shape[] {
  const { title, subtitle, author } = project.metadata;
  const pages = visiblePages(project);
  const heading = wrapped(title || pages[0]!.title, 24);
  const top = 330 - heading.length * 38;
  const below = top + heading.length * 76;
  const words = (text: string, x: number, y: number, width: number, height: number, colour: number): Shape[] =>
    text ? [{ box: [x, y, width, height], colour, text }] : [];
  return [
    { box: [0, 0, WIDTH, HEIGHT], colour: ACCENT },
    { box: [80, top - 44, 88, 8], colour: GLOW },
    ...heading.flatMap((line, at) => words(line, 80, top + at * 76, 700, 56, PAPER)),
    ...words(subtitle, 80, below + 12, 700, 30, PAPER),
    ...words(author, 80, 620, 700, 26, GLOW),
    { box: [850, 0, 430, HEIGHT], colour: TINT },
    ...pages.slice(0, 9).flatMap(({ title: name, depth }, at): Shape[] => {
      const indent = Math.min(depth, 3) * 24;
      const y = 360 - Math.min(pages.length, 9) * 33 + at * 66;
      return [
        ...words(name, 898 + indent, y + 12, 334 - indent, 24, at ? SOFT_INK : INK),
        { box: [898, y + 56, 334, 2], colour: LINE },
      ];
    }),
  ];
}

function chunk(type: string, data: Uint8Array): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(data.length + 12);
  bytes.set(new TextEncoder().encode(type), 4);
  bytes.set(data, 8);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, data.length);
  view.setUint32(bytes.length - 4, crc32(bytes.subarray(4, -4)));
  return bytes;
}

/** With no canvas there are no letters, so each word becomes a bar. */
function bars({ box: [x, y, width, height], colour, text }: Shape): Shape[] {
  if (text === undefined) return [{ box: [x, y, width, height], colour }];
  const step = Math.round(height / 2);
  return [...text.matchAll(/\S+/g)].flatMap(({ index, 0: word }): Shape[] => {
    const length = Math.min(word.length * step, width - index * step);
    return length > 0 ? [{ box: [x + index * step, y + (step >> 1), length, step], colour }] : [];
  });
}

function plotted(shapes: readonly Shape[]): Blob {
  // Each row starts with a zero, for "not filtered".
  const rows = new Uint8Array((WIDTH + 1) * HEIGHT);
  for (const {
    box: [x, y, width, height],
    colour,
  } of shapes.flatMap(bars)) {
    for (let row = y; row < y + height; row++)
      rows.fill(colour, row * (WIDTH + 1) + 1 + x, row * (WIDTH + 1) + 1 + x + width);
  }
  const header = Uint8Array.of(0, 0, WIDTH >> 8, WIDTH & 255, 0, 0, HEIGHT >> 8, HEIGHT & 255, 8, 3, 0, 0, 0);
  const palette = Uint8Array.from(PALETTE.join('').match(/../g)!, (hex) => Number.parseInt(hex, 16));
  const signature = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10);
  const chunks = [
    chunk('IHDR', header),
    chunk('PLTE', palette),
    chunk('IDAT', zlibSync(rows)),
    chunk('IEND', new Uint8Array()),
  ];
  return new Blob([signature, ...chunks]);
}

export function makeCanvas(): OffscreenCanvasRenderingContext2D | undefined {
  return typeof OffscreenCanvas === 'undefined'
    ? undefined
    : (new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d') ?? undefined);
}

function fitted(context: OffscreenCanvasRenderingContext2D, text: string, width: number): string {
  const letters = [...text].slice(0, 120);
  // A line may be squeezed a little before it is cut.
  while (letters.length > 1 && context.measureText(letters.join('')).width > width * 1.15) letters.splice(-2, 2, '…');
  return letters.join('');
}

export async function drawCover(project: Project): Promise<Blob> {
  const shapes = sketch(project);
  const context = makeCanvas();
  if (!context) return plotted(shapes);
  const isRtl = directionOf(project.metadata.language) === 'rtl';
  context.textBaseline = 'top';
  context.direction = isRtl ? 'rtl' : 'ltr';
  for (const {
    box: [x, y, width, height],
    colour,
    text,
  } of shapes) {
    context.fillStyle = `#${PALETTE[colour]}`;
    context.font = `${height > 40 ? 700 : 400} ${height}px system-ui, sans-serif`;
    if (text === undefined) context.fillRect(isRtl ? WIDTH - x - width : x, y, width, height);
    else context.fillText(fitted(context, text, width), isRtl ? WIDTH - x : x, y, width);
  }
  return context.canvas.convertToBlob().catch(() => plotted(shapes));
}
