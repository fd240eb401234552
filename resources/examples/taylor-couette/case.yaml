format: 1
title: Taylor-Couette flow
description: Laminar flow between a turning cylinder and a fixed one, solved in a periodic sector.
parameters:
  n: 32 # cells across the gap
  sector: 45 # degrees
  inner: 1
  outer: 2
  omega: 1
  mu: 0.02
  middle: (inner + outer) / 2
  strength: omega * inner^2 / (outer^2 - inner^2)
mesh:
  blocks:
    sector:
      corners:
        - [inner, 0]
        - [outer, 0]
        - [outer * cos(sector deg), outer * sin(sector deg)]
        - [inner * cos(sector deg), inner * sin(sector deg)]
      cells: [n, n]
      edges: { imin: { centre: [0, 0] }, imax: { centre: [0, 0] } }
      sides: { imin: rotor, imax: stator, jmin: start, jmax: end }
fluid: { model: liquid, density: 1, viscosity: mu }
physics: { flow: laminar, energy: false }
boundaries:
  start: { type: periodic, partner: end }
  rotor: { type: wall, rotation: { speed: omega } }
  stator: { type: wall }
outputs:
  sector_torque: { moment: stator }
  torque: { formula: sector_torque * 360 / sector }
  u_middle: { field: velocity, point: [middle * cos(sector deg / 2), middle * sin(sector deg / 2)] }
  torque_exact: { formula: 4 * pi * mu * strength * outer^2 }
  u_middle_exact: { formula: strength * (outer^2 / middle - middle) }
