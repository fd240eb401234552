format: 1
title: Periodic channel
description: Poiseuille flow in a short piece of an endless channel, driven by a pressure drop.
parameters:
  n: 40 # cells across
  length: 2
  height: 1
  mu: 0.01
  drop: 0.24
mesh:
  box: { size: [length, height], cells: [n / 5, n], sides: { xmin: inlet, xmax: outlet, ymin: walls, ymax: walls } }
fluid: { model: liquid, density: 1, viscosity: mu }
physics: { flow: laminar, energy: false }
boundaries:
  inlet: { type: periodic, partner: outlet, pressureDrop: drop }
  walls: { type: wall }
outputs:
  u_mean: { field: velocity.x, reduce: mean }
  u_max: { field: velocity.x, line: [[length / 2, 0], [length / 2, height]], reduce: max }
  wall_force: { force: walls, direction: [1, 0] }
  u_mean_exact: { formula: drop * height^2 / (12 * mu * length) }
