/** Reads the fixed-column databases of NASA's CEA: `thermo.inp` and `trans.inp`. */
import { InputError } from '../../support/errors.ts';
import { elementSymbol, type Species, type SpeciesData, type TransportFit } from './species.ts';

interface Line {
  readonly text: string;
  readonly line: number;
}

const linesOf = (text: string): Line[] =>
  text
    .split('\n')
    .map((content, index) => ({ text: content, line: index + 1 }))
    .filter((line) => line.text.trim() !== '' && !/^[!#]/.test(line.text));

/** Fortran reads a blank field as zero, and writes exponents as `D+00` or `E 00`. */
function numberAt(file: string, { text, line }: Line, start: number, width: number): number {
  const field = text.slice(start, start + width).trim();
  const value = Number(field.replace(/[DE] /i, 'e+').replace(/D/i, 'e'));
  if (Number.isFinite(value)) return value;
  const hint = 'CEA files have fixed columns; check that nothing on this line has moved.';
  throw new InputError({ file, line, column: start + 1, message: `"${field}" is not a number.`, hint });
}

function readSpecies(file: string, [title, header, ...rest]: Line[]): Species {
  const elements: Record<string, number> = {};
  for (let start = 10; start < 50; start += 8) {
    const [symbol, count] = [header.text.slice(start, start + 2).trim(), numberAt(file, header, start + 2, 6)];
    if (symbol && count !== 0) elements[elementSymbol(symbol)] = count;
  }
  const temperatures = [numberAt(file, rest[0], 0, 11)];
  const pieces: number[][] = [];
  for (let k = 0; k < rest.length; k += 3) {
    temperatures.push(numberAt(file, rest[k], 11, 11));
    const fields = (line: Line, places: number[]): number[] => places.map((at) => numberAt(file, line, 16 * at, 16));
    pieces.push([...fields(rest[k + 1], [0, 1, 2, 3, 4]), ...fields(rest[k + 2], [0, 1, 3, 4])]);
  }
  const molarMass = Number((numberAt(file, header, 52, 13) / 1000).toPrecision(12));
  if (!(molarMass > 0)) throw new InputError({ file, line: header.line, message: 'The molar mass is missing.' });
  return { name: title.text.trim().split(/\s/)[0], elements, molarMass, thermo: { temperatures, pieces } };
}

/** The gases among the products. Condensed phases and reactants are passed over. */
export function readThermo(text: string, file: string): Species[] {
  const lines = linesOf(text);
  const species: Species[] = [];
  let at = /^thermo/i.test(lines[0]?.text ?? '') ? 2 : 0;
  while (at < lines.length && !/^END\b/i.test(lines[at].text)) {
    const header = lines[at + 1];
    if (!header || !/^[ \d]\d /.test(header.text)) {
      const hint = 'Give a thermo.inp file of nine-coefficient fits, as NASA CEA reads.';
      throw new InputError({ file, line: lines[at].line, message: 'A species record should start here.', hint });
    }
    const intervals = numberAt(file, header, 0, 2);
    const length = 2 + (intervals === 0 ? 1 : 3 * intervals);
    if (at + length > lines.length) {
      throw new InputError({ file, line: lines[at].line, message: 'The file ends within this species.' });
    }
    if (intervals > 0 && numberAt(file, header, 50, 2) === 0)
      species.push(readSpecies(file, lines.slice(at, at + length)));
    at += length;
  }
  if (species.length === 0) throw new InputError({ file, message: 'This file holds no gaseous species.' });
  return species;
}

/** From micropoise and from µW/(cm K). */
const LOG_OF_UNIT: Readonly<Record<string, number>> = { V: Math.log(1e-7), C: Math.log(1e-4) };

/** The species, with what `trans.inp` holds for them and for their pairs. */
export function withTransport(species: readonly Species[], text: string, file: string): SpeciesData {
  const fits = new Map<string, Record<string, number[][]>>();
  let current: Record<string, number[][]> = {};
  for (const line of linesOf(text)) {
    const kind = /^ ([VC]) /.exec(line.text)?.[1];
    if (!kind) {
      fits.set(line.text.slice(0, 32).trim().replace(/\s+/, ' '), (current = {}));
      continue;
    }
    const [A, B, C, D] = [20, 35, 50, 65].map((start) => numberAt(file, line, start, 15));
    const range = [numberAt(file, line, 2, 9), numberAt(file, line, 11, 9)];
    (current[kind] ??= []).push([...range, A, B, C, Number((D + LOG_OF_UNIT[kind]).toPrecision(10))]);
  }
  const names = new Set(species.map(({ name }) => name));
  const pairs: Record<string, TransportFit> = {};
  for (const [key, { V }] of fits)
    if (V && key.includes(' ') && key.split(' ').every((name) => names.has(name))) pairs[key] = V;
  const complete = (one: Species): Species => {
    const { V, C } = fits.get(one.name) ?? {};
    return V ? { ...one, transport: { kind: 'fit', viscosity: V, conductivity: C } } : one;
  };
  return { species: species.map(complete), pairs };
}

/** The species, with the transport data that `known` has under their names. */
export function withKnownTransport(species: readonly Species[], known: SpeciesData): SpeciesData {
  const transports = new Map(known.species.map(({ name, transport }) => [name, transport]));
  return { species: species.map((one) => ({ ...one, transport: transports.get(one.name) })), pairs: known.pairs };
}
