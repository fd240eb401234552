format: 1
title: Turbulent bump in a channel
description: NASA's verification case for the Spalart-Allmaras model on a curved wall, with a pressure gradient.
parameters:
  Re: 3e6 # on 1 m
  mach: 0.2
  refine: 1 # 1 gives 177 × 81 nodes
  p_inf: 101325
  T_inf: 300
  rho: p_inf / (287.05 * T_inf)
  U: mach * sqrt(1.4 * 287.05 * T_inf)
  stagnation: 1 + 0.2 * mach^2
  dx: 0.0066 # the cells at both ends of the wall
  dy: 4e-6 # the cells on the floor
mesh:
  refine: refine
  blocks:
    ahead:
      corners: [[-25, 0], [0, 0], [0, 5], [-25, 5]]
      cells: [48, 80]
      grading: [{ last: dx }, { first: dy }]
      sides: { imin: inlet, jmin: floor, jmax: top }
    bump:
      corners: [[0, 0], [1.5, 0], [1.5, 5], [0, 5]]
      cells: [80, 80]
      grading: [{ ends: dx }, { first: dy }]
      edges:
        jmin: { y: '0.05 * sin(pi * (clamp(x, 0.3, 1.2) - 0.3) / 0.9)^4' }
      sides: { jmin: bump, jmax: top }
    behind:
      corners: [[1.5, 0], [26.5, 0], [26.5, 5], [1.5, 5]]
      cells: [48, 80]
      grading: [{ first: dx }, { first: dy }]
      sides: { imax: outlet, jmin: floor, jmax: top }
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
  floor: { type: symmetry }
  top: { type: symmetry }
  bump: { type: wall }
initial: { velocity: [U, 0], pressure: 0, temperature: T_inf }
outputs:
  lift: { force: bump, direction: [0, 1] }
  drag: { force: bump, direction: [1, 0] }
  # On the nominal stream, as the reference is; the inlet's own speed differs a little.
  cl: { formula: lift / (0.5 * rho * U^2 * 1.5) }
  cd: { formula: drag / (0.5 * rho * U^2 * 1.5) }
