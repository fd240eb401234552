import {
  interpolateCividis,
  interpolateGreys,
  interpolateInferno,
  interpolateRdBu,
  interpolateTurbo,
  interpolateViridis,
} from 'd3-scale-chromatic';

export const COLOUR_MAPS = {
  viridis: { label: 'Viridis', at: interpolateViridis },
  inferno: { label: 'Inferno', at: interpolateInferno },
  cividis: { label: 'Cividis', at: interpolateCividis },
  diverging: { label: 'Blue to red', at: (share: number): string => interpolateRdBu(1 - share) },
  turbo: { label: 'Turbo', at: interpolateTurbo },
  grey: { label: 'Grey', at: (share: number): string => interpolateGreys(1 - share) },
} as const;

export type ColourMap = keyof typeof COLOUR_MAPS;

export interface ColourScale {
  readonly title: string;
  readonly unit?: string;
  readonly map: ColourMap;
  readonly min: number;
  readonly max: number;
  /** Needs a positive `min`. */
  readonly log?: boolean;
}

export type Rgb = [red: number, green: number, blue: number];

/** Reads `#rrggbb` and `rgb(r, g, b)` as bytes. */
export function parseColour(colour: string): Rgb {
  if (!colour.startsWith('#'))
    return colour
      .match(/[\d.]+/g)!
      .slice(0, 3)
      .map(Number) as Rgb;
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)) as Rgb;
}

export const PALETTE_SIZE = 256;

export const paletteOf = (map: ColourMap): Rgb[] =>
  Array.from({ length: PALETTE_SIZE }, (_, k) => parseColour(COLOUR_MAPS[map].at(k / (PALETTE_SIZE - 1))));

/** Where a value lies on the scale: 0 at `min` and 1 at `max`. A uniform field lies in the middle, and NaN below all. */
export function shareOn({ min, max, log }: ColourScale): (value: number) => number {
  const warp = log ? (value: number): number => Math.log(Math.max(value, min / 1e3)) : (value: number): number => value;
  const [low, span] = [warp(min), warp(max) - warp(min)];
  return (value) => (Number.isNaN(value) ? -1 : span > 0 ? (warp(value) - low) / span : 0.5);
}

export const paletteIndex = (share: number): number => Math.round(Math.max(0, Math.min(1, share)) * (PALETTE_SIZE - 1));

/** 1, 2 or 5 times a power of ten, and no less than `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= least * (1 - 1e-9))!;
}

/** With enough digits to tell apart values that differ by `step`. */
export function tickLabel(value: number, step: number): string {
  if (Math.abs(value) < 1e-6 * step || value === 0) return '0';
  const digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(step)) + 1;
  const rounded = Number(value.toPrecision(Math.max(1, Math.min(15, digits))));
  const isPlain = Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6;
  return (isPlain ? String(rounded) : rounded.toExponential().replace('e+', 'e')).replaceAll('-', '−');
}

export interface Tick {
  readonly share: number;
  readonly label: string;
}

/** Both ends, and round values that keep clear of them. */
export function ticksOf(scale: ColourScale): Tick[] {
  const { min, max, log } = scale;
  if (!(max > min)) return [{ share: 0.5, label: tickLabel(min, Math.abs(min) / 1e4) }];
  const byDecades = log && max > 100 * min;
  const [low, high] = byDecades ? [Math.log10(min), Math.log10(max)] : [min, max];
  const step = byDecades ? Math.ceil((high - low) / 6) : roundStep((high - low) / 6);
  const share = shareOn(scale);
  const tick = (value: number): Tick => ({
    share: share(value),
    label: tickLabel(value, log ? Math.min(value, max - min) / 100 : step / 100),
  });
  const round = Array.from({ length: 7 }, (_, k) => (Math.ceil(low / step) + k) * step);
  const inner = round.map((value) => tick(byDecades ? 10 ** value : value));
  return [tick(min), ...inner.filter((other) => other.share > 0.08 && other.share < 0.92), tick(max)];
}
