format: 1
title: Heated cavity
description: Natural convection of a liquid between a hot and a cold wall, with no Boussinesq term.
parameters:
  Ra: 1e6 # Rayleigh number, which sets the viscosity
  n: 128 # cells along a side
  grading: 8 # middle cells over wall cells; 1 is uniform
  Pr: 0.71
  beta: 1e-4 # 1/K, so that the density varies by 0.1 %
  dT: 10 # K
  mu: 1000 * sqrt(Pr * 9.81 * beta * dT / Ra)
  k: mu * 4000 / Pr
mesh:
  box:
    size: [1, 1]
    cells: [n, n]
    grading: [{ middle: grading }, { middle: grading }]
    sides: { xmin: hot, xmax: cold, ymin: floor, ymax: ceiling }
fluid: { model: liquid, density: 1000, temperature: 300, expansion: beta, viscosity: mu, cp: 4000, conductivity: k }
physics: { flow: laminar, energy: true, gravity: [0, -9.81] }
boundaries:
  hot: { type: wall, temperature: 300 + dT / 2 }
  cold: { type: wall, temperature: 300 - dT / 2 }
  default: { type: wall } # adiabatic
initial: { temperature: 300 }
outputs:
  heat_rate: { heatRate: hot }
  nusselt: { formula: heat_rate / (k * dT) }
