format: 1
title: Inside a shock
description: Viscosity and conduction spread a Mach 2 shock over a few mean free paths.
parameters:
  mach: 2
  n: 720 # cells along
  mu: 1.8e-5
  p1: 10
  T1: 300
  rho1: p1 / (287.05 * T1)
  u1: mach * sqrt(1.4 * 287.05 * T1)
  path: mu / rho1 * sqrt(pi / (2 * 287.05 * T1)) # the mean free path ahead
  # Rankine and Hugoniot.
  u2: u1 * (mach^2 + 5) / (6 * mach^2)
  p2: p1 * (7 * mach^2 - 1) / 6
  T2: T1 * p2 * u2 / (p1 * u1)
mesh:
  box:
    size: [90 * path, path]
    origin: [-45 * path, -path / 2]
    cells: [n, 1]
    sides: { xmin: inlet, xmax: outlet, ymin: sides, ymax: sides }
fluid: { model: ideal-gas, gamma: 1.4, gasConstant: 287.05, viscosity: mu, prandtl: 0.75 }
physics: { flow: laminar, referencePressure: p1, referenceTemperature: T1 }
boundaries:
  inlet: { type: supersonic-inlet, mach: mach, temperature: T1 }
  outlet: { type: pressure-outlet, absolutePressure: p2, temperature: T2 }
  sides: { type: symmetry }
initial:
  # A steady shock may stand anywhere, so the start says where.
  velocity: ['if(x < 0, u1, u2)', 0]
  absolutePressure: if(x < 0, p1, p2)
  temperature: if(x < 0, T1, T2)
outputs:
  front:
    { field: velocity.x - 0.9 * u1 - 0.1 * u2, line: [[-45 * path, 0], [45 * path, 0]], reduce: first-zero, along: x }
  back:
    { field: velocity.x - 0.1 * u1 - 0.9 * u2, line: [[-45 * path, 0], [45 * path, 0]], reduce: first-zero, along: x }
  # From 10 % to 90 % of the fall in speed, in mean free paths.
  thickness: { formula: (back - front) / path }
  thickness_exact: { formula: 14 * mu / (9 * rho1 * u1 * path) * (u1 + u2) / (u1 - u2) * ln(9) }
