format: 1
title: Backward-facing step
description: A turbulent boundary layer separates at a step and reattaches, at a Reynolds number of 5100.
parameters:
  Re: 5100 # on the step's height and the free stream, which are both 1
  refine: 1
  u_tau: 0.0494 # the friction velocity at the inlet
  delta: 1.17 # the layer's thickness at the inlet; it grows to about 1.2 by x = -3
  plus: Re * u_tau # y+ of y = 1
  dy: 0.006 # the cells on the walls
  dx: 0.02 # the cells at the step
mesh:
  refine: refine
  blocks:
    ahead:
      corners: [[-10, 0], [0, 0], [0, 5], [-10, 5]]
      cells: [48, 40]
      grading: [{ last: dx }, { first: dy }]
      sides: { imin: inlet, jmin: approach, jmax: top }
    upper:
      corners: [[0, 0], [20, 0], [20, 5], [0, 5]]
      cells: [64, 40]
      grading: [{ first: dx, last: 0.9 }, { first: dy }]
      sides: { imax: outlet, jmax: top }
    lower:
      corners: [[0, -1], [20, -1], [20, 0], [0, 0]]
      cells: [64, 40]
      grading: [{ first: dx, last: 0.9 }, { ends: dy }]
      sides: { imin: step, imax: outlet, jmin: floor }
fluid: { model: liquid, density: 1, viscosity: 1 / Re }
physics: { flow: spalart-allmaras, energy: false }
boundaries:
  inlet:
    type: velocity-inlet
    # Reichardt's law of the wall, with a weak wake.
    speed: >-
      min(1, u_tau * (ln(1 + 0.41 * plus * y) / 0.41
      + 7.8 * (1 - exp(-plus * y / 11) - plus * y / 11 * exp(-plus * y / 3))
      + 0.72 * sin(pi / 2 * min(y / delta, 1))^2))
    turbulence: 0.41 * plus * y * max(1 - y / (1.2 * delta), 0)^1.5 + 3 * min(y / delta, 1)^2
  outlet: { type: pressure-outlet }
  top: { type: symmetry }
  default: { type: wall }
outputs:
  reattachment: { field: wallShear.x, boundary: floor, reduce: last-zero }
  cf_approach: { field: 2 * wallShear.x, boundary: approach, point: [-3, 0] }
  y_plus_max: { field: yPlus, boundary: [approach, floor], reduce: max }
