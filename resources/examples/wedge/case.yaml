format: 1
title: Supersonic wedge
description: An oblique shock on a ramp, with an exact solution.
parameters:
  mach: 2.5
  angle: 15 # degrees
  n: 64 # cells along the ramp, and across the flow
  rise: tan(angle deg)
mesh:
  blocks:
    ahead:
      corners: [[-0.25, 0], [0, 0], [0, 1.5], [-0.25, 1.5]]
      cells: [ceil(n / 4), n]
      sides: { imin: inlet, jmin: floor, jmax: inlet }
    over:
      corners: [[0, 0], [1, rise], [1, 1.5 + rise], [0, 1.5]]
      cells: [n, n]
      sides: { imax: outlet, jmin: ramp, jmax: inlet }
fluid: { model: ideal-gas, gamma: 1.4, gasConstant: 287 }
physics: { flow: inviscid, referencePressure: 101325 }
boundaries:
  inlet: { type: supersonic-inlet, mach: mach, pressure: 0, temperature: 300 }
  outlet: { type: supersonic-outlet }
  default: { type: wall }
outputs:
  pressure_ratio: { field: absolutePressure / 101325, boundary: ramp, where: x > 0.5, reduce: mean }
