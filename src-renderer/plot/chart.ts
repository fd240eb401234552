/** uPlot set up for curves that each have their own x. */
import uPlot from 'uplot';
import { roundStep, tickLabel } from '../../src-solver/post/scene/colour-scale.ts';
import { isDrawable, type Range, type Series } from './series.ts';

export interface AxisLook {
  readonly label?: string;
  readonly isLog: boolean;
  readonly isReversed?: boolean;
  readonly isWhole?: boolean;
}

/** All that uPlot fixes when a chart is made. */
export interface ChartLook {
  readonly x: AxisLook;
  readonly y: AxisLook;
  readonly curves: readonly { readonly colour: string; readonly style: Series['style'] }[];
  readonly ink: string;
  readonly grid: string;
  readonly font: string;
}

export interface Ranges {
  readonly x: Range;
  readonly y: Range;
}

export interface ChartOwner {
  series(): readonly Series[];
  ranges(): Ranges;
  zoom(ranges: Ranges): void;
}

const MARKER_RADIUS = 2.6;

function pathOf(chart: uPlot, { x, y, style }: Series, look: ChartLook): uPlot.Series.Paths {
  const stroke = new Path2D();
  const radius = MARKER_RADIUS * devicePixelRatio;
  let isJoined = false;
  for (let k = 0; k < x.length; k++) {
    const isShown = isDrawable(x[k], look.x.isLog) && isDrawable(y[k], look.y.isLog);
    if (isShown) {
      const [left, top] = [chart.valToPos(x[k], 'x', true), chart.valToPos(y[k], 'y', true)];
      if (style === 'points' || x.length === 1) {
        stroke.moveTo(left + radius, top);
        stroke.arc(left, top, radius, 0, 2 * Math.PI);
      } else if (isJoined) stroke.lineTo(left, top);
      else stroke.moveTo(left, top);
    }
    isJoined = isShown;
  }
  const clip = new Path2D();
  clip.rect(chart.bbox.left, chart.bbox.top, chart.bbox.width, chart.bbox.height);
  return { stroke, clip };
}

/** At most about `count` round values: whole decades on a logarithmic axis that spans some. */
function ticksOn({ isLog, isWhole }: AxisLook, [min, max]: Range, count: number): number[] {
  const byDecades = isLog && max > 30 * min;
  const [low, high] = byDecades ? [Math.log10(min), Math.log10(max)] : [min, max];
  const step = Math.max(roundStep((high - low) / Math.max(count, 2)), byDecades || isWhole ? 1 : 0);
  const first = Math.ceil(low / step - 1e-9);
  const ticks = Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, k) => (first + k) * step);
  return byDecades ? ticks.map((power) => 10 ** power) : ticks;
}

function axisOf(name: 'x' | 'y', look: ChartLook): uPlot.Axis {
  const count = (chart: uPlot): number => (name === 'x' ? chart.width / 70 : (chart.height - 40) / 30);
  const stepAt = (ticks: number[], k: number): number =>
    look[name].isLog || ticks.length < 2 ? Math.abs(ticks[k]) / 1e6 : (ticks[1] - ticks[0]) / 10;
  return {
    scale: name,
    label: look[name].label,
    labelSize: 18,
    stroke: look.ink,
    font: `11px ${look.font}`,
    labelFont: `500 11.5px ${look.font}`,
    grid: { stroke: look.grid, width: 1 },
    ticks: { show: false },
    // uPlot hides an axis for which none of its own increments fits, though the ticks are ours.
    incrs: (_chart, _axis, min, max) => [roundStep(max - min)],
    space: 1,
    size: (_, labels) => (name === 'x' ? 24 : 14 + 6.6 * Math.max(3, ...(labels ?? []).map(({ length }) => length))),
    splits: (chart, _, min, max) => ticksOn(look[name], [min, max], count(chart)),
    filter: (_, ticks) => ticks,
    values: (_, ticks) => ticks.map((tick, k) => tickLabel(tick, stepAt(ticks, k))),
  };
}

function selectedRanges(chart: uPlot): Ranges {
  const { left, top, width, height } = chart.select;
  const span = (name: string, from: number, length: number): Range =>
    [from, from + length].map((pixel) => chart.posToVal(pixel, name)).sort((a, b) => a - b) as Range;
  return { x: span('x', left, width), y: span('y', top, height) };
}

/** The curves are read from their owner as they are drawn, so uPlot's own data is only a token of each. */
export const placeholders = (look: ChartLook): uPlot.AlignedData =>
  [null, ...look.curves.map(() => [[1], [1]])] as unknown as uPlot.AlignedData;

export function createChart(element: HTMLElement, look: ChartLook, owner: ChartOwner): uPlot {
  const scaleOf = (name: 'x' | 'y'): uPlot.Scale => ({
    time: false,
    distr: look[name].isLog ? 3 : 1,
    dir: look[name].isReversed ? -1 : 1,
    range: () => owner.ranges()[name],
  });
  const curves = look.curves.map(({ colour, style }, index): uPlot.Series => ({
    facets: [{ scale: 'x' }, { scale: 'y' }],
    stroke: colour,
    width: style === 'points' ? 1.2 : 1.7,
    dash: style === 'dashed' ? [6 * devicePixelRatio, 4 * devicePixelRatio] : undefined,
    paths: (chart) => (owner.series()[index] ? pathOf(chart, owner.series()[index], look) : null),
  }));
  const onSelect = (chart: uPlot): void => {
    if (chart.select.width > 4 && chart.select.height > 4) owner.zoom(selectedRanges(chart));
    chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
  };
  const options: uPlot.Options = {
    mode: 2,
    width: element.clientWidth,
    height: element.clientHeight,
    padding: [8, 20, 2, 2],
    legend: { show: false },
    cursor: {
      x: false,
      y: false,
      points: { show: false },
      dataIdx: () => null,
      drag: { x: true, y: true, setScale: false },
    },
    scales: { x: scaleOf('x'), y: scaleOf('y') },
    axes: [axisOf('x', look), axisOf('y', look)],
    series: [{}, ...curves],
    hooks: { setSelect: [onSelect] },
  };
  return new uPlot(options, placeholders(look), element);
}

export interface NearestPoint {
  readonly curve: number;
  readonly index: number;
  /** Pixels from the corner of the plotting area. */
  readonly left: number;
  readonly top: number;
}

const HOVER_REACH = 40;

export function nearestPoint(
  chart: uPlot,
  series: readonly Series[],
  atLeft: number,
  atTop: number,
): NearestPoint | undefined {
  let nearest: NearestPoint | undefined;
  let least = HOVER_REACH;
  series.forEach(({ x, y }, curve) => {
    for (let index = 0; index < x.length; index++) {
      const [left, top] = [chart.valToPos(x[index], 'x'), chart.valToPos(y[index], 'y')];
      const miss = Math.hypot(left - atLeft, top - atTop);
      if (miss < least) [nearest, least] = [{ curve, index, left, top }, miss];
    }
  });
  return nearest;
}
