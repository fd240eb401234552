format: 1
title: Liquid-metal loop
description: Heat released in one side of a ring of Pb-17Li drives it round by buoyancy.
parameters:
  heating: 8400 # W/kg
  refine: 1
  inner: 0.01
  outer: 0.02
  T_wall: 300
  rho: 9838
  mu: 2.15e-3
  heat_capacity: 190
  beta: 1.21e-4
  Pr: 0.032
  gravity: 9.81
  # The peak that conduction alone would give in a heated plane gap.
  rise: rho * heating * (outer - inner)^2 / (8 * mu * heat_capacity / Pr)
  diagonal: sqrt(0.5)
mesh:
  refine: refine
  points:
    a: [-inner * diagonal, -inner * diagonal]
    b: [-inner * diagonal, inner * diagonal]
    c: [-outer * diagonal, outer * diagonal]
    d: [-outer * diagonal, -outer * diagonal]
  blocks:
    heated:
      corners: [a, b, c, d]
      cells: [30, 40]
      grading: [1, { middle: 3 }]
      edges: { jmin: { arc: [-inner, 0] }, jmax: { arc: [-outer, 0] } }
      sides: { jmin: inner, jmax: outer }
    rest:
      corners: [b, a, d, c]
      cells: [90, 40]
      grading: [1, { middle: 3 }]
      edges: { jmin: { arc: [inner, 0] }, jmax: { arc: [outer, 0] } }
      sides: { jmin: inner, jmax: outer }
fluid:
  { model: liquid, density: rho, temperature: T_wall, expansion: beta, viscosity: mu, cp: heat_capacity, prandtl: Pr }
physics: { flow: laminar, energy: true, gravity: [0, -gravity], referenceTemperature: T_wall }
boundaries:
  default: { type: wall, temperature: T_wall }
sources:
  heater: { heatPerMass: heating, region: { name: heated } }
outputs:
  t_max: { field: temperature, reduce: max }
  # kg/s for each metre of depth, across the top of the ring; clockwise is positive.
  circulation: { field: massFlux.x, line: [[0, inner], [0, outer]], reduce: integral }
  grashof: { formula: gravity * beta * rise * (outer - inner)^3 * (rho / mu)^2 }
