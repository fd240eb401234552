format: 1
title: Cavity with a large temperature difference
description: A gas between walls at 960 K and 240 K. Its density varies fourfold at a Mach number below 0.001.
parameters:
  Ra: 1e6 # Rayleigh number, which sets the side
  n: 128 # cells along a side
  grading: 8 # middle cells over wall cells
  Pr: 0.71
  mu: 1.68e-5
  k: mu * 3.5 * 287 / Pr
  p0: 101325
  T0: 600
  dT: 720
  rho0: p0 / (287 * T0)
  L: (Ra * T0 * mu^2 / (Pr * 9.81 * rho0^2 * dT))^(1 / 3)
mesh:
  box:
    size: [L, L]
    cells: [n, n]
    grading: [{ middle: grading }, { middle: grading }]
    sides: { xmin: hot, xmax: cold, ymin: floor, ymax: ceiling }
fluid: { model: ideal-gas, gamma: 1.4, gasConstant: 287, viscosity: mu, conductivity: k }
physics: { flow: laminar, energy: true, gravity: [0, -9.81], referencePressure: p0 }
boundaries:
  hot: { type: wall, temperature: T0 + dT / 2 }
  cold: { type: wall, temperature: T0 - dT / 2 }
  default: { type: wall } # adiabatic
initial: { pressure: 0, temperature: T0 } # the closed box keeps this mass
outputs:
  heat_rate: { heatRate: hot }
  nusselt: { formula: heat_rate / (k * dT) }
  pressure_ratio: { field: absolutePressure / p0, reduce: mean }
