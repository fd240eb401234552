import type { Template } from './template.ts';

export const box: Template = {
  id: 'box',
  title: 'Box',
  description: 'A closed rectangle of water under a sliding lid. A third size and count make it 3-D.',
  caseText: () => `format: 1
title: Box
parameters:
  width: 0.1 m
  height: 0.1 m
  lid_speed: 4 mm/s
  n: 48 # cells each way
mesh:
  box:
    size: [width, height]
    cells: [n, n]
    grading: [{ middle: 3 }, { middle: 3 }]
    sides: { xmin: left, xmax: right, ymin: bottom, ymax: lid }
fluid: { model: liquid, density: 998.2, viscosity: 1.002e-3 }
physics: { flow: laminar }
boundaries:
  lid: { type: wall, velocity: [lid_speed, 0] }
  default: { type: wall }
outputs:
  lid_force: { force: lid, direction: [1, 0] }
`,
};

export const channel: Template = {
  id: 'channel',
  title: 'Channel',
  description: 'Water entering between two parallel walls.',
  caseText: () => `format: 1
title: Channel
parameters:
  length: 0.2 m
  height: 10 mm
  speed: 10 mm/s
  n: 32 # cells across
mesh:
  box:
    size: [length, height]
    cells: [3 * n, n]
    grading: [6, { middle: 3 }]
    sides: { xmin: inlet, xmax: outlet, ymin: walls, ymax: walls }
fluid: { model: liquid, density: 998.2, viscosity: 1.002e-3 }
physics: { flow: laminar }
boundaries:
  inlet: { type: velocity-inlet, speed: speed }
  outlet: { type: pressure-outlet }
  walls: { type: wall }
outputs:
  pressure_drop: { field: pressure, boundary: inlet, reduce: mean }
  mass_flow: { massFlow: outlet }
`,
};

export const step: Template = {
  id: 'step',
  title: 'Step',
  description: 'A channel that widens suddenly, with a separation bubble behind the step.',
  caseText: () => `format: 1
title: Backward-facing step
parameters:
  step: 10 mm # the height of the step
  gap: 10 mm # the height of the channel ahead of it
  ahead: 5 * step
  behind: 30 * step
  speed: 10 mm/s
  n: 20 # cells over the step
mesh:
  blocks:
    entry:
      corners: [[-ahead, 0], [0, 0], [0, gap], [-ahead, gap]]
      cells: [n, n]
      grading: [{ last: step / n }, { middle: 2 }]
      sides: { imin: inlet, jmin: walls, jmax: walls }
    upper:
      corners: [[0, 0], [behind, 0], [behind, gap], [0, gap]]
      cells: [5 * n, n]
      grading: [{ first: step / n }, { middle: 2 }]
      sides: { imax: outlet, jmax: walls }
    lower:
      corners: [[0, -step], [behind, -step], [behind, 0], [0, 0]]
      cells: [5 * n, n]
      grading: [{ first: step / n }, { middle: 2 }]
      sides: { imin: walls, imax: outlet, jmin: floor }
fluid: { model: liquid, density: 998.2, viscosity: 1.002e-3 }
physics: { flow: laminar }
boundaries:
  inlet: { type: velocity-inlet, speed: 6 * speed * y / gap * (1 - y / gap) }
  outlet: { type: pressure-outlet }
  default: { type: wall }
outputs:
  reattachment: { field: wallShear.x, boundary: floor, reduce: last-zero }
`,
};
