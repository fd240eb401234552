import { existsSync, readFileSync } from 'node:fs';
import { it } from 'vitest';
import { parseSection } from '../../../src-solver/case/validate.ts';
import { createFluid } from '../../../src-solver/fluids/create.ts';
import { fluidSchema, resolveFluid } from '../../../src-solver/fluids/schema.ts';
import { stateEvaluator } from '../../../src-solver/fluids/state.kernel.ts';

export const SHARED = '../shared/reference/fluids';

/** A test that reads the reference data, which are not part of the repository. */
export const withShared = (title, test) =>
  existsSync(SHARED) ? it(title, test) : it.skip(`${title} (needs ${SHARED})`, test);

export const sharedText = (name) => readFileSync(`${SHARED}/${name}`, 'utf8');

/** The rows of a plain CSV file, by header. An empty cell is NaN. */
export function sharedRows(name, delimiter = ',') {
  const [header, ...rows] = sharedText(name)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(delimiter));
  return rows.map((row) => Object.fromEntries(header.map((key, k) => [key.trim(), parseFloat(row[k])])));
}

export const fileOf = (name, content) => ({
  name,
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
});

export async function specOf(section, files = {}, needs = {}) {
  const read = async (name) => fileOf(name, files[name]).bytes;
  const { value, resolver } = parseSection(fluidSchema, section, { files: { read, list: async () => undefined } });
  return resolveFluid(value, resolver, needs);
}

/** A function of p, T and z that also gives `cp` and `soundSpeed`. */
export function statesOf(spec) {
  const stateAt = stateEvaluator(createFluid(spec));
  return (p, T, z?) => {
    const state = stateAt(p, T, z);
    return { ...state, cp: state.enthalpyByTemperature, soundSpeed: state.inverseSoundSpeedSquared ** -0.5 };
  };
}

export const error = (found, exact) => Math.abs(found / exact - 1);
