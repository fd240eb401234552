import * as z from 'zod';
import { labelled, quantity, Quantity, section } from '../../case/fields.ts';
import type { Resolver } from '../../case/resolver.ts';
import type { ConductivityLaw, FormulaLaw, TransportLaws, ViscosityLaw } from '../transport.kernel.ts';

export const STATE = ['p', 'T'] as const;

const sutherland = section(
  {
    value: quantity('viscosity', { title: 'Viscosity', positive: true }),
    temperature: quantity('temperature', { title: 'At temperature', positive: true, default: 273.15 }),
    sutherland: quantity('temperature', { title: 'Sutherland constant', min: 0, default: 110.4 }),
  },
  { title: "Sutherland's law" },
);

const viscosityField = labelled(z.union([quantity('viscosity', { min: 0, variables: STATE }), sutherland]), {
  title: 'Viscosity',
  description: "Dynamic viscosity: a number, a formula of p and T, or Sutherland's law.",
});

export const transportFields = {
  viscosity: viscosityField.optional(),
  conductivity: quantity('conductivity', {
    title: 'Conductivity',
    description: 'A number or a formula of p and T. Give this or the Prandtl number.',
    min: 0,
    variables: STATE,
  }).optional(),
  prandtl: quantity('number', { title: 'Prandtl number', positive: true }).optional(),
};

export type TransportSection = z.output<z.ZodObject<typeof transportFields>>;

/** What the case's physics asks of its fluid. What it does not ask may be left out. */
export interface FluidNeeds {
  readonly viscous?: boolean;
  readonly energy?: boolean;
}

function numberOrFormula(value: Quantity, resolver: Resolver): number | FormulaLaw {
  const formula = resolver.expression(value);
  return typeof formula === 'number' ? formula : { formula };
}

function viscosityLaw(given: z.output<typeof viscosityField>, resolver: Resolver): ViscosityLaw {
  if (given instanceof Quantity) return numberOrFormula(given, resolver);
  const [value, temperature, constant] = [given.value, given.temperature, given.sutherland].map((part) =>
    resolver.number(part),
  );
  return { value, temperature, constant };
}

function conductivityLaw({ conductivity, prandtl }: TransportSection, resolver: Resolver): ConductivityLaw | undefined {
  if (conductivity && prandtl) resolver.fail(prandtl, 'Give the conductivity or the Prandtl number, not both.');
  if (prandtl) return { prandtl: resolver.number(prandtl) };
  return conductivity && numberOrFormula(conductivity, resolver);
}

/** Only the laws that are written, to be laid over a fluid's own. */
export function givenTransport(given: TransportSection, resolver: Resolver): Partial<TransportLaws> {
  const conductivity = conductivityLaw(given, resolver);
  return {
    ...(given.viscosity && { viscosity: viscosityLaw(given.viscosity, resolver) }),
    ...(conductivity !== undefined && { conductivity }),
  };
}

/** Refuses a fluid that lacks a property which the physics needs. */
export function requireTransport(
  has: Partial<Record<keyof TransportLaws, unknown>>,
  where: object,
  resolver: Resolver,
  { viscous, energy }: FluidNeeds,
): void {
  if (viscous && has.viscosity === undefined) {
    resolver.fail(where, 'A viscous flow needs the viscosity of this fluid.', 'Add "viscosity" to the fluid.');
  }
  if (viscous && energy && has.conductivity === undefined) {
    const hint = 'Add "conductivity" or "prandtl" to the fluid.';
    resolver.fail(where, 'The energy equation needs the conductivity of this fluid.', hint);
  }
}

export function resolveTransport(
  given: TransportSection,
  resolver: Resolver,
  needs: FluidNeeds,
  defaults: Partial<TransportLaws> = {},
): TransportLaws {
  const laws = { ...defaults, ...givenTransport(given, resolver) };
  requireTransport(laws, given, resolver, needs);
  return { viscosity: 0, conductivity: 0, ...laws };
}
