/** Units as headers spell them: `J/mol*K`, `W/mK`, `kg m-3`, `kg_m3`. The dimension expected tells readings apart. */
import { combine, DIMENSIONLESS, sameDimension, UNITS, type Dimension, type Unit } from '../../formula/units.ts';
import { ATMOSPHERE } from '../constants.ts';

const known = (name: string): Unit => UNITS.get(name)!;
const scaled = (name: string, factor: number): Unit => ({ ...known(name), scale: known(name).scale * factor });
const gauge = (name: string): Unit => ({ ...known(name), offset: ATMOSPHERE });

function vocabulary(): Map<string, Unit> {
  const synonyms = { C: 'degC', F: 'degF', R: 'degR', kelvin: 'K', celsius: 'degC', fahrenheit: 'degF', '°K': 'K' };
  const more = {
    psia: 'psi',
    bara: 'bar',
    sec: 's',
    hr: 'h',
    mole: 'mol',
    cc: 'ml',
    P: 'poise',
    liter: 'L',
    litre: 'L',
  };
  return new Map([
    ...UNITS,
    ...Object.entries({ ...synonyms, ...more }).map(([name, same]): [string, Unit] => [name, known(same)]),
    ['uP', scaled('poise', 1e-6)],
    ['lbmol', scaled('mol', 453.59237)],
    ['barg', gauge('bar')],
    ['psig', gauge('psi')],
  ]);
}

let words: Map<string, Unit> | undefined;

/** In the wrong case, `mpa` is megapascal alone, and millipascal in a compound such as a viscosity. */
function unitNamed(name: string, isAlone: boolean): Unit | undefined {
  words ??= vocabulary();
  const alike = [...words].filter(([word]) => word.toLowerCase() === name.toLowerCase());
  return words.get(name) ?? (isAlone ? alike.at(-1) : alike[0])?.[1];
}

const ONE: Unit = { scale: 1, dimension: DIMENSIONLESS };

const times = (a: Unit, b: Unit, power: number): Unit => ({
  scale: a.scale * b.scale ** power,
  dimension: combine(a.dimension, b.dimension, power),
});

/** Every reading of one word: a unit with its power, or two units run together, as in `kgK`. */
function readingsOf(word: string): Unit[] {
  if (word === '1') return [ONE];
  const [, name, power = '1'] = /^(.*?)\^?(-?\d)?$/.exec(word)!;
  const whole = unitNamed(name, false);
  const readings = whole ? [times(ONE, whole, Number(power))] : [];
  for (let cut = 1; cut < name.length; cut++) {
    const [first, second] = [name.slice(0, cut), name.slice(cut)].map((part) => unitNamed(part, false));
    if (first && second) readings.push(times(first, second, Number(power)));
  }
  return readings;
}

function candidates(text: string): Unit[] {
  const plain = text
    .replace(/º/g, '°')
    .replace(/[µμ]|micro/gi, 'u')
    .normalize('NFKC')
    .replace(/−/g, '-')
    .replace(/(deg(?:rees?)?|°)[\s._]*(?=[CFRK]\b)/gi, '°')
    .replace(/lb-?mole?/g, 'lbmol')
    .replace(/\*\*/g, '^')
    .replace(/[\s_]per[\s_]/g, '/')
    .trim();
  const alone = unitNamed(plain, true);
  const split = (part: string): string[] => part.split(/[\s*·⋅.()_/]|-(?!\d)/).filter(Boolean);
  const all = split(plain);
  if (all.length === 0 || all.length > 5) return [];
  // Everything after the first slash divides. Underscores hide the slash, which may then stand anywhere.
  const slashes = plain.includes('/') ? [split(plain.split('/')[0]).length] : all.map((_, k) => all.length - k);
  const compounds = slashes.flatMap((slash) =>
    all.reduce(
      (products, word, k) =>
        products.flatMap((unit) => readingsOf(word).map((next) => times(unit, next, k < slash ? 1 : -1))),
      [ONE],
    ),
  );
  return alone ? [alone, ...compounds] : compounds;
}

/** The reading of `text` that has the dimension given, if any has. */
export const unitWithDimension = (text: string, dimension: Dimension): Unit | undefined =>
  candidates(text).find((unit) => sameDimension(unit.dimension, dimension));
