/** A small software renderer with a depth buffer, for pictures made where there is no window. */
import { project, type Camera, type Size } from '../scene/camera.ts';
import { paletteIndex, paletteOf, parseColour, shareOn, type Rgb } from '../scene/colour-scale.ts';
import { forEachTriangle, type Layer } from '../scene/layer.ts';

/** Samples along each side of a pixel. */
const OVERSAMPLING = 3;

class Canvas {
  /** Red, green and blue, each already multiplied by alpha, and alpha. */
  readonly colours: Uint8ClampedArray;
  private readonly depths: Float32Array;

  constructor(readonly size: Size) {
    this.colours = new Uint8ClampedArray(4 * size.width * size.height);
    this.depths = new Float32Array(size.width * size.height).fill(-Infinity);
  }

  /** Paints what is not behind what is there. */
  paint(x: number, y: number, depth: number, colour: Rgb, light: number, opacity: number): void {
    const pixel = x + this.size.width * y;
    if (depth < this.depths[pixel]) return;
    if (opacity === 1) this.depths[pixel] = depth;
    for (let k = 0; k < 4; k++) {
      const own = k < 3 ? colour[k] * light : 255;
      this.colours[4 * pixel + k] = opacity * own + (1 - opacity) * this.colours[4 * pixel + k];
    }
  }
}

/** The colour of a blend of up to three points. */
type Shader = (a: number, b: number, c: number, u: number, v: number) => Rgb;

function shaderOf({ values, scale, colour = '#808080' }: Layer): Shader {
  const flat = parseColour(colour);
  if (!values || !scale) return () => flat;
  const [palette, share] = [paletteOf(scale.map), shareOn(scale)];
  return (a, b, c, u, v) => palette[paletteIndex(share(u * values[a] + v * values[b] + (1 - u - v) * values[c]))];
}

function fillPolygons(canvas: Canvas, layer: Layer, at: Float64Array, isLit: boolean): void {
  const shade = shaderOf(layer);
  const { width, height } = canvas.size;
  forEachTriangle(layer.polygons!, (a, b, c) => {
    const [x0, y0, z0] = [at[3 * c], at[3 * c + 1], at[3 * c + 2]];
    const [xa, ya, za] = [at[3 * a] - x0, at[3 * a + 1] - y0, at[3 * a + 2] - z0];
    const [xb, yb, zb] = [at[3 * b] - x0, at[3 * b + 1] - y0, at[3 * b + 2] - z0];
    const area = xa * yb - xb * ya;
    if (area === 0) return;
    const light = isLit ? 0.66 + (0.4 * Math.abs(area)) / Math.hypot(area, ya * zb - yb * za, za * xb - zb * xa) : 1;
    const [left, right] = [
      Math.max(0, Math.ceil(x0 + Math.min(0, xa, xb))),
      Math.min(width - 1, x0 + Math.max(0, xa, xb)),
    ];
    const [top, bottom] = [
      Math.max(0, Math.ceil(y0 + Math.min(0, ya, yb))),
      Math.min(height - 1, y0 + Math.max(0, ya, yb)),
    ];
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const u = ((x - x0) * yb - (y - y0) * xb) / area;
        const v = ((y - y0) * xa - (x - x0) * ya) / area;
        if (u < -1e-9 || v < -1e-9 || u + v > 1 + 1e-9) continue;
        canvas.paint(x, y, z0 + u * za + v * zb, shade(a, b, c, u, v), light, layer.opacity ?? 1);
      }
    }
  });
}

function drawLines(canvas: Canvas, layer: Layer, at: Float64Array): void {
  const shade = shaderOf(layer);
  const { width, height } = canvas.size;
  const lines = layer.lines!;
  const radius = ((layer.lineWidth ?? 1) * OVERSAMPLING) / 2;
  // Keeps a line before the surface that it lies on.
  const lift = 2 * OVERSAMPLING + radius;
  for (let k = 0; k < lines.length; k += 2) {
    const [a, b] = [lines[k], lines[k + 1]];
    const [x0, y0, z0] = [at[3 * a], at[3 * a + 1], at[3 * a + 2]];
    const [dx, dy, dz] = [at[3 * b] - x0, at[3 * b + 1] - y0, at[3 * b + 2] - z0];
    const bottom = Math.min(height - 1, y0 + Math.max(0, dy) + radius);
    const right = Math.min(width - 1, x0 + Math.max(0, dx) + radius);
    for (let y = Math.max(0, Math.ceil(y0 + Math.min(0, dy) - radius)); y <= bottom; y++) {
      for (let x = Math.max(0, Math.ceil(x0 + Math.min(0, dx) - radius)); x <= right; x++) {
        const share = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0));
        if ((x - x0 - share * dx) ** 2 + (y - y0 - share * dy) ** 2 > radius ** 2) continue;
        canvas.paint(x, y, z0 + share * dz + lift, shade(a, b, b, 1 - share, 0), 1, layer.opacity ?? 1);
      }
    }
  }
}

function downsample({ colours, size: fine }: Canvas, { width, height }: Size): Uint8ClampedArray {
  const sums = new Float32Array(4 * width * height);
  for (let y = 0; y < fine.height; y++) {
    for (let x = 0; x < fine.width; x++) {
      const pixel = Math.floor(x / OVERSAMPLING) + width * Math.floor(y / OVERSAMPLING);
      for (let k = 0; k < 4; k++) sums[4 * pixel + k] += colours[4 * (x + fine.width * y) + k];
    }
  }
  return new Uint8ClampedArray(
    sums.map((sum, at) => (at % 4 === 3 ? sum / OVERSAMPLING ** 2 : (255 * sum) / sums[at | 3])),
  );
}

/** Red, green, blue and alpha of each pixel, row by row from the top, on a clear background. */
export function rasterise(layers: readonly Layer[], camera: Camera, size: Size, isLit: boolean): Uint8ClampedArray {
  const canvas = new Canvas({ width: OVERSAMPLING * size.width, height: OVERSAMPLING * size.height });
  const opaqueFirst = layers.toSorted((a, b) => (b.opacity ?? 1) - (a.opacity ?? 1));
  for (const layer of opaqueFirst) {
    const projected = project(camera, canvas.size, layer.points);
    if (layer.polygons) fillPolygons(canvas, layer, projected, isLit);
    if (layer.lines) drawLines(canvas, layer, projected);
  }
  return downsample(canvas, size);
}
