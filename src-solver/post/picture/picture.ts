/** A picture of a run that needs no window, for reports and galleries. */
import { encode } from 'fast-png';
import type { Solution } from '../../solve/solution.ts';
import type { Domain } from '../domain.ts';
import { Flow } from '../fields/flow.ts';
import { fitCamera, ORIENTATIONS, type Size } from '../scene/camera.ts';
import type { ColourScale } from '../scene/colour-scale.ts';
import { colouredParts, dimensionOf, extractionOf, layersOf, scaleOf, subjectOf, windowOf } from '../scene/compose.ts';
import { defaultView, newItem } from '../scene/defaults.ts';
import { Extractor, type Parameters } from '../scene/extractor.ts';
import { escapeXml, LEGEND_WIDTH, legendSvg } from '../scene/legend-svg.ts';
import type { View } from '../scene/view.ts';
import { rasterise } from './raster.ts';

export interface PictureOptions extends Partial<Size> {
  /** Left out: the field that says most about the flow, with streamlines or iso-lines. */
  readonly view?: View;
  /** A field or formula, in place of the view's own. */
  readonly field?: string;
  /** For formulas, in place of the run's own. */
  readonly parameters?: Parameters;
  /** The colour of text and outlines. The default shows on both light and dark pages. */
  readonly ink?: string;
}

export type Pictured = Domain & { readonly solution: Solution; readonly parameters?: Parameters };

const INK = '#747e8f';
const DEFAULT_SIZE = { width: 880, height: 520 };

function viewOf(extractor: Extractor, { view, field }: PictureOptions): View {
  const overview = extractor.overview();
  const isSuited = view?.dimension === overview.dimension;
  const chosen = isSuited ? view : defaultView(overview);
  const isChanged = field !== undefined && field !== chosen.field;
  const reset = { field: field!, unit: undefined, min: undefined, max: undefined, colourMap: 'viridis' } as const;
  const coloured: View = isChanged ? { ...chosen, ...reset } : chosen;
  if (isSuited) return coloured;
  const lines = newItem(
    coloured.field === 'velocity' && overview.dimension === 2 ? 'streamlines' : 'iso-lines',
    overview,
  );
  return { ...coloured, items: [...coloured.items, lines] };
}

function draw(
  run: Pictured,
  options: PictureOptions,
  size: Size,
  margin: number,
): { png: Uint8Array; scale?: ColourScale } {
  const extractor = new Extractor(new Flow(run, run.solution), options.parameters ?? run.parameters);
  const overview = extractor.overview();
  const view = viewOf(extractor, options);
  const dimension = dimensionOf(view, overview);
  const orientation = dimension === 2 ? ORIENTATIONS.z : ORIENTATIONS.oblique;
  const scene = { ...size, width: size.width - margin };
  const camera = view.camera ?? fitCamera(subjectOf(view, overview), orientation, scene);
  const window = windowOf(view, overview, camera, scene);
  const drawings = view.items
    .filter(({ visible }) => visible)
    .map((item) => ({ item, parts: extractor.extract(extractionOf(view, item, window)) }));
  const scale = scaleOf(view, colouredParts(drawings));
  const data = rasterise(layersOf(drawings, scale, options.ink ?? INK), camera, scene, dimension === 3);
  return { png: encode({ ...scene, data, channels: 4 }), scale };
}

const sizeOf = ({ width = DEFAULT_SIZE.width, height = DEFAULT_SIZE.height }: PictureOptions): Size => ({
  width,
  height,
});

/** The field alone, on a clear background. */
export const picturePng = (run: Pictured, options: PictureOptions = {}): Uint8Array =>
  draw(run, options, sizeOf(options), 0).png;

/** The field with its legend, as a self-contained SVG that can also stand inside an HTML page. */
export function pictureSvg(run: Pictured, options: PictureOptions = {}): string {
  const { width, height } = sizeOf(options);
  const { png, scale } = draw(run, options, { width, height }, LEGEND_WIDTH);
  const base64 = btoa(Array.from(png, (byte) => String.fromCharCode(byte)).join(''));
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" ` +
    `role="img" aria-label="${escapeXml(scale?.title ?? 'The mesh')}">` +
    `<image width="${width - LEGEND_WIDTH}" height="${height}" href="data:image/png;base64,${base64}"/>` +
    `${scale ? legendSvg(scale, width, height, options.ink ?? INK) : ''}</svg>\n`
  );
}
