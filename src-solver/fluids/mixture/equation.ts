import { InputError } from '../../support/errors.ts';
import type { Arrhenius, Side } from './mechanism.ts';

export interface Equation {
  readonly reactants: Side;
  readonly products: Side;
  readonly isReversible: boolean;
  /** `M`, or the species that a fall-off reaction names in `(+ …)`. */
  readonly collider?: string;
  readonly isFalloff: boolean;
}

function readSide(text: string): Record<string, number> {
  const side: Record<string, number> = Object.create(null) as Record<string, number>;
  for (const term of text.trim().split(/\s+\+\s+/)) {
    const [, count = '1', name] = /^(?:(\d*\.?\d+)\s+)?(\S+)$/.exec(term) ?? [];
    if (!name) throw new InputError({ message: `"${term}" is not a species with its coefficient.` });
    side[name] = (side[name] ?? 0) + Number(count);
  }
  return side;
}

/** Reads an equation as Cantera writes it: `2 OH (+M) <=> H2O2 (+M)`. */
export function parseEquation(text: string): Equation {
  const falloff = /\(\+\s*(\S+)\)/g;
  const [left, arrow, right, ...more] = text.replace(falloff, ' ').split(/\s(<=>|=>|=)\s/);
  if (right === undefined || more.length > 0) throw new InputError({ message: 'An equation needs one "<=>" or "=>".' });
  const [{ M: third, ...reactants }, { M: other, ...products }] = [left, right].map(readSide);
  if (third !== other) throw new InputError({ message: 'The third body M must stand on both sides.' });
  const named = falloff.exec(text)?.[1];
  return {
    reactants,
    products,
    isReversible: arrow !== '=>',
    collider: named ?? (third ? 'M' : undefined),
    isFalloff: !!named,
  };
}

export const orderOf = (side: Side): number => Object.values(side).reduce((sum, count) => sum + count, 0);

/** A rate of the given order in SI units, from one whose concentrations are in units of `concentration` mol/m³. */
export const rateInSi = ([A, n, theta]: Arrhenius, order: number, concentration: number): Arrhenius => [
  A * concentration ** (1 - order),
  n,
  theta,
];
