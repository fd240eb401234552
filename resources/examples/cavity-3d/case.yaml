format: 1
title: Lid-driven cube
description: The lid-driven cavity in three dimensions, where the side walls slow the main vortex.
parameters:
  Re: 400 # on the lid's speed and the side
  n: 48 # cells along a side
mesh:
  box: { size: [1, 1, 1], cells: [n, n, n] }
fluid: { model: liquid, density: 1, viscosity: 1 / Re }
physics: { flow: laminar, energy: false }
boundaries:
  ymax: { type: wall, velocity: [1, 0, 0] }
  default: { type: wall }
outputs:
  u_min: { field: velocity.x, line: [[0.5, 0, 0.5], [0.5, 1, 0.5]], reduce: min }
