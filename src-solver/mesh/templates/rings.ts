import type { Template } from './template.ts';

/** One block that goes round and closes on itself; its radii are parameters. */
const ring = (
  inner: string,
  outer: string,
): string => `corners: [[${inner}, 0], [${inner}, 0], [${outer}, 0], [${outer}, 0]]
      edges:
        jmin: { x: ${inner} * cos(2 * pi * s), y: ${inner} * sin(2 * pi * s) }
        jmax: { x: ${outer} * cos(2 * pi * s), y: ${outer} * sin(2 * pi * s) }`;

export const annulus: Template = {
  id: 'annulus',
  title: 'Annulus',
  description: 'Air rising between a warm inner tube and a cool outer one.',
  caseText: () => `format: 1
title: Annulus
parameters:
  inner_radius: 15 mm
  outer_radius: 40 mm
  warm: 30 degC
  cool: 20 degC
  n: 32 # cells across the gap
mesh:
  blocks:
    ring:
      ${ring('inner_radius', 'outer_radius')}
      cells: [4 * n, n]
      grading: [1, { middle: 3 }]
      sides: { jmin: inner, jmax: outer }
fluid: air
physics: { flow: laminar, gravity: [0, -9.81], referenceTemperature: cool }
boundaries:
  inner: { type: wall, temperature: warm }
  outer: { type: wall, temperature: cool }
outputs:
  heat: { heatRate: inner }
`,
};

export const cylinder: Template = {
  id: 'cylinder',
  title: 'Cylinder',
  description:
    'Steady flow past a circular cylinder. Above a Reynolds number of 47 it sheds vortices, and needs a time section.',
  caseText: () => `format: 1
title: Cylinder
parameters:
  diameter: 10 mm
  Re: 40
  rho: 998.2 kg/m^3
  mu: 1.002e-3 Pa s
  radius: diameter / 2
  reach: 40 * diameter # to the far field
  n: 96 # cells round the cylinder
mesh:
  blocks:
    ring:
      ${ring('radius', 'reach')}
      cells: [n, 3 * n / 4]
      grading: [1, { first: 1.5 * diameter / n }]
      sides: { jmin: cylinder, jmax: far }
fluid: { model: liquid, density: rho, viscosity: mu }
physics: { flow: laminar }
boundaries:
  far: { type: far-field, speed: Re * mu / (rho * diameter) }
  cylinder: { type: wall }
outputs:
  cd: { force: cylinder, direction: [1, 0], referenceArea: diameter * 1 m }
`,
};
