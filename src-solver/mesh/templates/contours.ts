import { InputError } from '../../support/errors.ts';
import type { Vector3 } from '../../support/vector.ts';
import { orderOutline } from '../bodies/outline.ts';
import { readPoints } from '../bodies/read-points.ts';
import { listOfPairs, type Template } from './template.ts';

export const aerofoil: Template = {
  id: 'aerofoil',
  title: 'Aerofoil',
  description: 'An O grid round your coordinates or a NACA section, in an inviscid stream of air.',
  points: { title: 'Coordinates', description: 'x and y, in Selig, Lednicer or CSV form.' },
  caseText: (points, source = 'coordinates') => `format: 1
title: Aerofoil
parameters:
  chord: 1 m
  mach: 0.15
  alpha: 2 # degrees
  n: 160 # cells round the aerofoil
mesh:
  # For viscous flow, choose topology C and give the height of the first cell, such as first: 5e-6 * chord.
  aerofoil:
    chord: chord
    topology: O
    cells: [n, 0.4 * n]
    ${points?.trim() ? `coordinates: ${listOfPairs(orderOutline(readPoints(points, source)), 4)}` : "naca: '2412'"}
fluid: air
physics: { flow: inviscid }
boundaries:
  aerofoil: { type: wall }
  default: { type: far-field, mach: mach, angleOfAttack: alpha deg }
outputs:
  cl: { force: aerofoil, direction: [-sin(alpha deg), cos(alpha deg)], referenceArea: chord * 1 m }
  cd: { force: aerofoil, direction: [cos(alpha deg), sin(alpha deg)], referenceArea: chord * 1 m }
  cm: { moment: aerofoil, about: [chord / 4, 0], axis: [0, 0, -1], referenceArea: chord * 1 m, referenceLength: chord }
`,
};

/** A bell-mouthed cone with an area ratio of 4 [m]. */
const CONTOUR = `-0.06 0.03\n-0.05 0.029\n-0.035 0.0235\n-0.02 0.0152\n-0.01 0.0113\n0 0.01
0.01 0.0107\n0.025 0.0131\n0.045 0.0168\n0.065 0.02`;

function readContour(text: string, file: string): Vector3[] {
  const given = readPoints(text, file);
  const points = given[0][0] > given.at(-1)![0] ? given.toReversed() : given;
  const bad = points.find(([x, radius], at) => radius <= 0 || (at > 0 && x <= points[at - 1][0]));
  if (!bad && points.length >= 3) return points;
  throw new InputError({
    file,
    message: bad ? `The point (${bad[0]}, ${bad[1]}) does not fit a contour.` : 'A contour needs three points or more.',
    hint: 'List x and the radius from inlet to exit, with x rising and every radius above 0.',
  });
}

export const nozzle: Template = {
  id: 'nozzle',
  title: 'Nozzle',
  description: 'An axisymmetric nozzle with your contour, fed with air from a reservoir.',
  points: { title: 'Contour', description: 'x and the radius in metres, from inlet to exit.' },
  caseText(points, source = 'contour') {
    const contour = readContour(points?.trim() ? points : CONTOUR, source);
    const [[inletX, inletRadius], [exitX, exitRadius]] = [contour[0], contour.at(-1)!];
    return `format: 1
title: Nozzle
parameters:
  reservoir_pressure: 10 bar # absolute
  reservoir_temperature: 300 K
  back_pressure: 0.2 bar # absolute
  n: 24 # cells from the axis to the wall
mesh:
  axisymmetric: true
  blocks:
    nozzle:
      corners: [[${inletX}, 0], [${exitX}, 0], [${exitX}, ${exitRadius}], [${inletX}, ${inletRadius}]]
      cells: [5 * n, n]
      sides: { imin: inlet, imax: exit, jmin: axis, jmax: wall }
      edges:
        jmax:
          spline: ${listOfPairs(contour.slice(1, -1), 10)}
fluid: air
physics: { flow: inviscid, referencePressure: reservoir_pressure }
boundaries:
  inlet: { type: total-inlet, absoluteTotalPressure: reservoir_pressure, totalTemperature: reservoir_temperature }
  exit: { type: pressure-outlet, absolutePressure: back_pressure }
  axis: { type: axis }
  wall: { type: wall }
outputs:
  mass_flow: { massFlow: exit }
  exit_mach: { field: mach, boundary: exit, reduce: mass-mean }
  thrust: { field: density * velocity.x^2 + absolutePressure - back_pressure, boundary: exit, reduce: integral }
`;
  },
};
