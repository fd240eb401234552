/** Line charts as SVG, for files and reports where no browser draws for us. */
import { showNumber } from '../support/format.ts';
import { markup, type Markup } from '../support/markup.ts';

export interface Series {
  readonly label?: string;
  readonly points: readonly (readonly [x: number, y: number])[];
  /** `line` if left out. */
  readonly style?: 'line' | 'points' | 'both';
}

export interface Axis {
  readonly label: string;
  readonly log?: boolean;
  /** Names for the values 0, 1, 2, … */
  readonly categories?: readonly string[];
}

export interface Chart {
  readonly title?: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
}

/** Okabe and Ito's colours, which most colour-blind readers tell apart. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];
const [WIDTH, LEFT, RIGHT, TOP, BOTTOM] = [560, 78, 540, 30, 290];
const MOST_POINTS = 2000;

interface Scale {
  readonly ticks: readonly { readonly at: number; readonly label: string }[];
  place(value: number): number;
}

function scaleOf({ log, categories }: Axis, values: readonly number[], from: number, to: number): Scale {
  const measure = (value: number): number => (log ? Math.log10(value) : value);
  const measured = values.length > 0 ? values.map(measure) : [0];
  let [low, high] = [measured.reduce((a, b) => Math.min(a, b)), measured.reduce((a, b) => Math.max(a, b))];
  if (high - low <= 1e-12 * Math.abs(high))
    [low, high] = [low - (Math.abs(low) / 100 || 1), high + (Math.abs(high) / 100 || 1)];
  const rough = (high - low) / 6;
  const tidy = [1, 2, 5, 10]
    .map((factor) => factor * 10 ** Math.floor(Math.log10(rough)))
    .find((size) => size >= rough)!;
  const step = categories ? 1 : log ? Math.max(1, tidy) : tidy;
  const [first, last] = [Math.floor(low / step + 1e-9), Math.ceil(high / step - 1e-9)];
  const position = (value: number): number =>
    Number((from + ((value / step - first) / (last - first || 1)) * (to - from)).toFixed(1));
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step).map((value) => ({
    at: position(value),
    label: categories ? (categories[value] ?? '') : showNumber(log ? 10 ** value : value, 10),
  }));
  return { ticks, place: (value) => position(measure(value)) };
}

function drawSeries({ points, style = 'line' }: Series, colour: string, x: Scale, y: Scale): Markup {
  const stride = Math.ceil(points.length / MOST_POINTS);
  const placed = points
    .filter((_, index) => index % stride === 0 || index === points.length - 1)
    .map(([a, b]) => [x.place(a), y.place(b)]);
  const line = markup`<polyline points="${placed.join(' ')}" fill="none" stroke="${colour}" stroke-width="1.6"/>`;
  const dots = placed.map(
    ([a, b]) => markup`<circle cx="${a}" cy="${b}" r="3" fill="#fff" stroke="${colour}" stroke-width="1.4"/>`,
  );
  return markup`${style !== 'points' && line}${style !== 'line' && dots}\n`;
}

export function chartSvg(chart: Chart): Markup {
  const fits = (value: number, axis: Axis): boolean => Number.isFinite(value) && (!axis.log || value > 0);
  const series = chart.series.map((one) => ({
    ...one,
    points: one.points.filter(([a, b]) => fits(a, chart.x) && fits(b, chart.y)),
  }));
  const all = series.flatMap(({ points }) => points);
  const x = scaleOf(
    chart.x,
    all.map(([a]) => a),
    LEFT,
    RIGHT,
  );
  const y = scaleOf(
    chart.y,
    all.map(([, b]) => b),
    BOTTOM,
    TOP,
  );
  const colourOf = (index: number): string => COLOURS[index % COLOURS.length];
  const labelled = series.flatMap(({ label }, index) => (label ? [{ label, colour: colourOf(index) }] : []));
  const columns = labelled.some(({ label }) => label.length > 18) ? 2 : 3;
  const legend = labelled.map(({ label, colour }, index) => {
    const [left, top] = [
      LEFT + ((index % columns) * (RIGHT - LEFT)) / columns,
      BOTTOM + 58 + 17 * Math.floor(index / columns),
    ];
    return markup`<path d="M${left} ${top - 4}h16" stroke="${colour}" stroke-width="3"/><text x="${left + 22}" y="${top}">${label}</text>`;
  });
  const height = BOTTOM + 50 + 17 * Math.ceil(labelled.length / columns);
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="sans-serif" font-size="12" fill="#222">
<title>${chart.title ?? `${chart.y.label} against ${chart.x.label}`}</title>
<rect width="${WIDTH}" height="${height}" fill="#fff"/>
<text x="${LEFT}" y="18" font-size="13" font-weight="bold">${chart.title}</text>
${x.ticks.map(({ at, label }) => markup`<path d="M${at} ${TOP}V${BOTTOM}" stroke="#e4e4e4"/><text x="${at}" y="${BOTTOM + 16}" text-anchor="middle">${label}</text>`)}
${y.ticks.map(({ at, label }) => markup`<path d="M${LEFT} ${at}H${RIGHT}" stroke="#e4e4e4"/><text x="${LEFT - 6}" y="${at + 4}" text-anchor="end">${label}</text>`)}
<path d="M${LEFT} ${TOP}V${BOTTOM}H${RIGHT}" fill="none" stroke="#666"/>
<text x="${(LEFT + RIGHT) / 2}" y="${BOTTOM + 36}" text-anchor="middle">${chart.x.label}</text>
<text transform="translate(13 ${(TOP + BOTTOM) / 2}) rotate(-90)" text-anchor="middle">${chart.y.label}</text>
${series.map((one, index) => drawSeries(one, colourOf(index), x, y))}${legend}
</svg>\n`;
}
