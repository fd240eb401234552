format: 1
title: Taylor-Green vortex
description: Smooth vortices in a periodic box break down into turbulence and decay.
parameters:
  Re: 1600
  n: 64 # cells each way
  duration: 16
mesh:
  box: { size: [2 * pi, 2 * pi, 2 * pi], cells: [n, n, n] }
fluid: { model: liquid, density: 1, viscosity: 1 / Re }
physics: { flow: laminar, energy: false }
boundaries:
  xmin: { type: periodic, partner: xmax }
  ymin: { type: periodic, partner: ymax }
  zmin: { type: periodic, partner: zmax }
initial:
  velocity: [sin(x) * cos(y) * cos(z), -cos(x) * sin(y) * cos(z), 0]
  pressure: (cos(2 * x) + cos(2 * y)) * (cos(2 * z) + 2) / 16
time: { end: duration, step: 6.4 / n, saveEvery: 2 }
outputs:
  kinetic_energy: { field: kineticEnergy, reduce: mean }
  enstrophy: { field: vorticity^2 / 2, reduce: mean }
  dissipation: { formula: 2 * enstrophy / Re }
  peak_dissipation: { history: dissipation, reduce: max, from: 0 }
