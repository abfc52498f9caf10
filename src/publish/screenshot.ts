import { type Report, warning } from '../format/diagnostics.js';
import type { Project } from '../format/model.js';
import { drawCover, HEIGHT, makeCanvas, WIDTH } from './cover.js';

async function pngSizeOf(picture: Blob): Promise<string | undefined> {
  const start = new DataView(await picture.slice(0, 24).arrayBuffer());
  const isPng = start.byteLength === 24 && start.getUint32(0) === 0x89504e47;
  return isPng ? `${start.getUint32(16)}×${start.getUint32(20)}` : undefined;
}

/** Scales a picture to fill the frame. Of a tall one the top is kept, since that is where a page begins. */
async function fit(picture: Blob, context: OffscreenCanvasRenderingContext2D): Promise<Blob> {
  const bitmap = await createImageBitmap(picture);
  const scale = Math.max(WIDTH / bitmap.width, HEIGHT / bitmap.height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, (WIDTH - bitmap.width * scale) / 2, 0, bitmap.width * scale, bitmap.height * scale);
  bitmap.close();
  return context.canvas.convertToBlob();
}

/** The first usable one of the pictures as a PNG of 1280×720, itself if it already is one; failing all, a drawn one. */
export async function screenshotOf(pictures: readonly Blob[], project: Project, report: Report): Promise<Blob> {
  const warn = (message: string): void => report(warning('bad-screenshot', message, { entry: 'screenshot.png' }));
  for (const picture of pictures) {
    const size = await pngSizeOf(picture);
    if (size === `${WIDTH}×${HEIGHT}`) return picture;
    const context = makeCanvas();
    if (!context && size) {
      warn(`The screenshot is ${size}, not ${WIDTH}×${HEIGHT}, and only a browser can resize it.`);
      return picture;
    }
    const fitted = context && (await fit(picture, context).catch(() => undefined));
    if (fitted) return fitted;
    warn('The screenshot is not a picture that can be read here, and is not used.');
  }
  return drawCover(project);
}
