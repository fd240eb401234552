import { showNumber } from '../../src-solver/support/format.ts';

/** For display only: what is stored is never rounded. */
export function formatNumber(value: number | null | undefined, digits = 5): string {
  if (value === undefined || value === null || Number.isNaN(value)) return '–';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '−∞';
  return showNumber(value, digits);
}

/** Groups digits with narrow spaces, which no locale reads as a decimal mark. */
export function formatCount(count: number): string {
  return count < 10_000 ? String(count) : String(count).replace(/\B(?=(\d{3})+$)/g, '\u202f');
}

export function formatBytes(bytes: number): string {
  const power = Math.max(0, Math.min(4, Math.floor(Math.log10(bytes) / 3)));
  return `${formatNumber(bytes / 1000 ** power, 2)} ${['B', 'kB', 'MB', 'GB', 'TB'][power]}`;
}

export function formatDuration(seconds: number): string {
  if (seconds < 60) return `${seconds.toFixed(seconds < 1 ? 2 : 1)} s`;
  const minutes = Math.floor(seconds / 60);
  return minutes < 60
    ? `${minutes} min ${Math.floor(seconds % 60)} s`
    : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** `1,000` is one in Berlin and a thousand in Boston. */
export const isAmbiguousNumber = (text: string): boolean => /^[+-]?[1-9]\d{0,2},\d{3}$/.test(text.trim());

/** Reads `0.5`, `0,5` and `1e-9`. Anything else, an ambiguous comma included, gives NaN. */
export function parseNumber(text: string): number {
  const plain = text.trim().replace('−', '-').replace(',', '.');
  const isNumber = !isAmbiguousNumber(text) && /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain);
  return isNumber && Number.isFinite(Number(plain)) ? Number(plain) : NaN;
}

/** The time if it is today, and else the date. */
export function formatMoment(moment: number | string): string {
  const date = new Date(moment);
  if (Number.isNaN(date.getTime())) return '';
  const isToday = date.toDateString() === new Date().toDateString();
  return date.toLocaleString(undefined, isToday ? { timeStyle: 'short' } : { dateStyle: 'medium' });
}

/** The sides of a box, such as `2 × 0.5 m`. */
export const formatSize = (sides: readonly number[], unit = 'm'): string =>
  `${sides.map((side) => formatNumber(side, 4)).join(' × ')} ${unit}`.trim();
