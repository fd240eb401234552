format: 1
title: Turbulent flat plate
description: NASA's verification case for the Spalart-Allmaras model, at Mach 0.2 and a Reynolds number of 5 million.
parameters:
  Re: 5e6 # on 1 m
  mach: 0.2
  refine: 1 # 1 gives 137 × 97 nodes
  p_inf: 101325
  T_inf: 300
  rho: p_inf / (287.05 * T_inf)
  U: mach * sqrt(1.4 * 287.05 * T_inf)
  stagnation: 1 + 0.2 * mach^2
mesh:
  refine: refine
  box:
    x:
      - { from: -1 / 3, to: 0, cells: 24, grading: { last: 0.004 } }
      - { to: 2, cells: 112, grading: { first: 0.004, last: 0.043 } }
    y: { to: 1, cells: 96, grading: { first: 2e-6 } }
    sides: { xmin: inlet, xmax: outlet, ymin: [ahead, plate], ymax: far }
fluid:
  model: ideal-gas
  gamma: 1.4
  gasConstant: 287.05
  viscosity: { value: rho * U / Re, temperature: T_inf, sutherland: 110.33 }
  prandtl: 0.72
physics: { flow: spalart-allmaras, referencePressure: p_inf, referenceTemperature: T_inf }
boundaries:
  inlet: { type: total-inlet, absoluteTotalPressure: p_inf * stagnation^3.5, totalTemperature: T_inf * stagnation }
  outlet: { type: pressure-outlet }
  far: { type: far-field, mach: mach, temperature: T_inf }
  ahead: { type: symmetry }
  plate: { type: wall }
initial: { velocity: [U, 0], pressure: 0, temperature: T_inf }
outputs:
  cf: { field: cf.x, boundary: plate, point: [0.970084, 0] }
  cd: { force: plate, direction: [1, 0], referenceArea: 2 }
