format: 1
title: Sod's shock tube
description: A burst diaphragm sends out a shock, a contact and an expansion fan.
parameters:
  n: 400 # cells along the tube
  p_left: 1e5
  rho_left: 1
  p_right: 1e4
  rho_right: 0.125
  gas_constant: 287.05
mesh:
  box: { size: [1, 0.05], cells: [n, 1], sides: { xmin: ends, xmax: ends, ymin: sides, ymax: sides } }
fluid: { model: ideal-gas, gamma: 1.4, gasConstant: gas_constant }
physics: { flow: inviscid, referencePressure: p_right }
boundaries:
  ends: { type: wall }
  sides: { type: symmetry }
initial:
  absolutePressure: if(x < 0.5, p_left, p_right)
  temperature: if(x < 0.5, p_left / rho_left, p_right / rho_right) / gas_constant
time:
  scheme: runge-kutta
  end: 0.2 / sqrt(p_left / rho_left)
  saveEvery: 0.01 / sqrt(p_left / rho_left)
outputs:
  # Where the density passes half-way through each jump of the exact solution.
  shock: { field: density - 0.19529, line: [[0, 0.025], [1, 0.025]], reduce: last-zero }
  contact: { field: density - 0.34595, line: [[0, 0.025], [1, 0.025]], reduce: last-zero }
  plateau_pressure: { field: absolutePressure, point: [0.77, 0.025] }
  u_max: { field: velocity.x, reduce: max }
  mass: { field: density, reduce: integral }
  energy: { field: absolutePressure / 0.4 + density * kineticEnergy, reduce: integral }
