/** Statistics and spectra of a quantity sampled in time, at even steps or not. */
import type { Statistic } from './spec.ts';

export interface Signal {
  /** s, rising. */
  readonly time: readonly number[];
  readonly values: readonly number[];
}

export interface Spectrum {
  /** Hz */
  readonly frequency: Float64Array;
  /** That of a sine wave at this frequency, in the signal's unit. */
  readonly amplitude: Float64Array;
}

/** The samples that have a value, from a time on: by default the second half, which leaves out the start-up. */
export function signalFrom(time: ArrayLike<number>, values: ArrayLike<number>, from?: number): Signal {
  const start = from ?? (time[0] + time[time.length - 1]) / 2;
  const kept = Array.from(time, (_, k) => k).filter((k) => time[k] >= start && Number.isFinite(values[k]));
  return { time: kept.map((k) => time[k]), values: kept.map((k) => values[k]) };
}

const duration = ({ time }: Signal): number => time[time.length - 1] - time[0];

/** At a time between sample `next` and the one before it. */
function valueAt({ time, values }: Signal, next: number, at: number): number {
  const share = (at - time[next - 1]) / (time[next] - time[next - 1]);
  return values[next - 1] + share * (values[next] - values[next - 1]);
}

/** By the trapezoidal rule. */
function timeMean(signal: Signal, of: (value: number) => number = (value) => value): number {
  const { time, values } = signal;
  let sum = 0;
  for (let k = 1; k < time.length; k++) sum += ((of(values[k - 1]) + of(values[k])) / 2) * (time[k] - time[k - 1]);
  return time.length === 1 ? of(values[0]) : sum / duration(signal);
}

/** The fluctuation at `count` even steps, under a Hann window scaled to keep amplitudes. */
function windowed(signal: Signal, count: number): Float64Array {
  const mean = timeMean(signal);
  let next = 1;
  return Float64Array.from({ length: count }, (_, k) => {
    const at = signal.time[0] + (duration(signal) * k) / count;
    while (signal.time[next] <= at) next++;
    return ((valueAt(signal, next, at) - mean) * (1 - Math.cos((2 * Math.PI * k) / count)) * 2) / count;
  });
}

/** Cooley and Tukey's transform in place, for a length that is a power of two. */
function fourierTransform(real: Float64Array, imaginary: Float64Array): void {
  const count = real.length;
  for (let k = 1, reversed = 0; k < count; k++) {
    let bit = count >> 1;
    for (; reversed & bit; bit >>= 1) reversed ^= bit;
    reversed ^= bit;
    if (k >= reversed) continue;
    for (const part of [real, imaginary]) [part[k], part[reversed]] = [part[reversed], part[k]];
  }
  for (let half = 1; half < count; half *= 2) {
    for (let k = 0; k < half; k++) {
      const cos = Math.cos((Math.PI * k) / half);
      const sin = -Math.sin((Math.PI * k) / half);
      for (let a = k, b = k + half; b < count; a += 2 * half, b += 2 * half) {
        const x = cos * real[b] - sin * imaginary[b];
        const y = cos * imaginary[b] + sin * real[b];
        real[b] = real[a] - x;
        imaginary[b] = imaginary[a] - y;
        real[a] += x;
        imaginary[a] += y;
      }
    }
  }
}

/** Zeros after the signal refine the frequency axis this many times, so that a peak's height and place can be read. */
const PADDING = 4;
const FEWEST_STEPS = 4;

/** Up to the Nyquist frequency of the mean time step. */
export function spectrumOf(signal: Signal): Spectrum {
  const steps = signal.time.length - 1;
  if (steps < FEWEST_STEPS || !(duration(signal) > 0)) {
    return { frequency: new Float64Array(), amplitude: new Float64Array() };
  }
  const length = 2 ** Math.ceil(Math.log2(PADDING * steps));
  const [real, imaginary] = [new Float64Array(length), new Float64Array(length)];
  real.set(windowed(signal, steps));
  fourierTransform(real, imaginary);
  const spacing = steps / (length * duration(signal));
  return {
    frequency: Float64Array.from({ length: length / 2 }, (_, k) => k * spacing),
    amplitude: Float64Array.from({ length: length / 2 }, (_, k) => Math.hypot(real[k], imaginary[k])),
  };
}

/** The highest peak, refined by a parabola through its logarithm. Fewer than one and a half periods are only a drift. */
function dominantFrequency(signal: Signal): number {
  const { frequency, amplitude } = spectrumOf(signal);
  const peak = amplitude.reduce((best, height, k) => (height > amplitude[best] ? k : best), 0);
  const isAboveRoundOff = amplitude[peak] > 1e-12 * Math.abs(timeMean(signal));
  if (!isAboveRoundOff || frequency[peak] * duration(signal) < 1.5) return NaN;
  const [before, middle, after] = [-1, 0, 1].map((offset) => Math.log(amplitude[peak + offset]));
  return frequency[peak] + (frequency[1] * (before - after)) / (2 * (before - 2 * middle + after));
}

/** The last whole number of dominant periods, since part of one would bias a mean. All of it if it has no period. */
function wholePeriods(signal: Signal): Signal {
  const frequency = dominantFrequency(signal);
  const { time, values } = signal;
  const start = time[time.length - 1] - Math.floor(duration(signal) * frequency) / frequency;
  const next = time.findIndex((at) => at > start);
  if (next < 1) return signal;
  return { time: [start, ...time.slice(next)], values: [valueAt(signal, next, start), ...values.slice(next)] };
}

const least = ({ values }: Signal): number => values.reduce((a, b) => Math.min(a, b));
const most = ({ values }: Signal): number => values.reduce((a, b) => Math.max(a, b));

const STATISTIC: Readonly<Record<Statistic, (signal: Signal) => number>> = {
  mean: (signal) => timeMean(wholePeriods(signal)),
  rms(signal) {
    const periods = wholePeriods(signal);
    const mean = timeMean(periods);
    return Math.sqrt(timeMean(periods, (value) => (value - mean) ** 2));
  },
  amplitude: (signal) => (most(signal) - least(signal)) / 2,
  frequency: dominantFrequency,
  min: least,
  max: most,
};

/** NaN if the signal is too short, or has no frequency. */
export const statisticOf = (signal: Signal, statistic: Statistic): number =>
  signal.time.length > 0 ? STATISTIC[statistic](signal) : NaN;
