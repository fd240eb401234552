format: 1
title: Lid-driven cavity
description: A sliding lid stirs the liquid in a square box. The classic test of an incompressible solver.
parameters:
  Re: 1000 # on the lid's speed and the side
  n: 128 # cells along a side
mesh:
  box: { size: [1, 1], cells: [n, n] } # sides xmin, xmax, ymin, ymax
fluid: { model: liquid, density: 1, viscosity: 1 / Re }
physics: { flow: laminar, energy: false }
boundaries:
  ymax: { type: wall, velocity: [1, 0] }
  default: { type: wall }
outputs:
  u_min: { field: velocity.x, line: [[0.5, 0], [0.5, 1]], reduce: min }
