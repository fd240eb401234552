import { lookup, withPartials, type Real } from '../../kernel/real.ts';
import type { Fluid } from '../fluid.ts';
import { hermite, locate, type Position } from '../table/axis.kernel.ts';
import { interpolantOf } from '../table/interpolant.ts';
import { NODE_SIZE, type Surface } from '../table/surface.ts';
import type { PropertyTable } from '../table/table.ts';
import { conductivityAt, viscosityAt, type TransportLaws } from '../transport.kernel.ts';

/** A transport law, where given, takes the place of the table's column. */
export interface TableSpec extends Partial<TransportLaws> {
  readonly model: 'table';
  readonly table: PropertyTable;
}

function valueOn({ nodes, variesWith }: Surface, row: Position, column: Position, rowLength: number): Real {
  if (variesWith === 'nothing') return nodes[0];
  const first = (variesWith === 'both' ? row.index * rowLength + column.index : column.index) * NODE_SIZE;
  const alongT = (offset: number): Real => {
    const [start, end, startSlope, endSlope] = [0, NODE_SIZE, 1, NODE_SIZE + 1].map((part) =>
      lookup(nodes, first + (offset + part)),
    );
    return hermite(column, start, end, startSlope, endSlope);
  };
  if (variesWith === 'temperature') return alongT(0);
  const next = rowLength * NODE_SIZE;
  return hermite(row, alongT(0), alongT(next), alongT(2), alongT(next + 2));
}

/**
 * Bicubic Hermite interpolation. Outside the table it passes smoothly into an ideal gas or a slightly compressible
 * liquid, with constant cp, viscosity and conductivity, so that an iteration may stray there and come back.
 */
export function tabulatedFluid(spec: TableSpec): Fluid {
  const surfaces = interpolantOf(spec.table);
  const { outerCp, outerCompressibility } = surfaces;
  const fades = surfaces.isGas && surfaces.enthalpy.variesWith === 'both';

  const at = (p: Real, T: Real): Record<'density' | 'enthalpy' | 'viscosity' | 'conductivity', () => Real> => {
    const row = locate(surfaces.pressure, surfaces.usesRoot ? Math.sqrt(Math.sqrt(Math.sqrt(p))) : p);
    const column = locate(surfaces.temperature, T);
    const value = (surface: Surface): Real => valueOn(surface, row, column, surfaces.temperature.nodes.length);
    // The floor can act only just outside a table whose values fall steeply towards its edge.
    const positive = (surface?: Surface): Real => {
      if (!surface) return 0;
      const found = value(surface);
      return found + Math.max(0.1 * surface.least - found, 0);
    };
    const compression = (): Real => 1 + outerCompressibility[1] * row.above - outerCompressibility[0] * row.below;
    return {
      density: () => positive(surfaces.density) * (surfaces.isGas ? p / T : compression()),
      enthalpy() {
        const inside = value(surfaces.enthalpy);
        // As a gas cools below the table its density grows as 1/T, so h_p must fade as T for ρ h_p to stay bounded.
        const fading = fades ? (inside - surfaces.enthalpy.least) / surfaces.temperature.nodes[0] : 0;
        return inside + (outerCp[1] * column.above - (outerCp[0] + fading) * column.below);
      },
      viscosity: () => positive(surfaces.viscosity),
      conductivity: () => positive(surfaces.conductivity),
    };
  };

  return {
    properties(p, T) {
      const here = at(p, T);
      const cp = (): Real => withPartials(([temperature]) => [at(p, temperature).enthalpy()], [T]).partials[0][0];
      const viscosity = spec.viscosity === undefined ? here.viscosity() : viscosityAt(spec.viscosity, p, T);
      const conductivity =
        spec.conductivity === undefined ? here.conductivity() : conductivityAt(spec.conductivity, p, T, viscosity, cp);
      return { density: here.density(), enthalpy: here.enthalpy(), viscosity, conductivity };
    },
  };
}
