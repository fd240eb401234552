import type { ColourScale } from '../../src-solver/post/scene/colour-scale.ts';
import { legendSvg } from '../../src-solver/post/scene/legend-svg.ts';
import type { Frame, Stage } from './stage.ts';

/** Pixels of the picture for each on the screen: enough for print. */
const MAGNIFICATION = 2;

/** The frame with its legend. */
export async function snapshot(
  stage: Stage,
  frame: Frame,
  ink: string,
  legend?: ColourScale,
): Promise<OffscreenCanvas> {
  const { width, height } = frame.size;
  stage.draw(frame, MAGNIFICATION);
  const canvas = new OffscreenCanvas(stage.canvas.width, stage.canvas.height);
  const context = canvas.getContext('2d')!;
  // At once: the browser clears a WebGL canvas after showing it.
  context.drawImage(stage.canvas, 0, 0);
  stage.draw(frame);
  if (legend) {
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${legendSvg(legend, width, height, ink)}</svg>`;
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
    await image.decode();
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
  }
  return canvas;
}

/** One PNG of pictures laid side by side. */
export function toPng(pictures: readonly (OffscreenCanvas | HTMLCanvasElement)[]): Promise<Blob> {
  const width = pictures.reduce((sum, picture) => sum + picture.width, 0);
  const canvas = new OffscreenCanvas(width, Math.max(...pictures.map(({ height }) => height)));
  const context = canvas.getContext('2d')!;
  pictures.reduce((left, picture) => (context.drawImage(picture, left, 0), left + picture.width), 0);
  return canvas.convertToBlob({ type: 'image/png' });
}
