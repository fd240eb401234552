format: 1
title: Prolate spheroid at incidence
description: Potential flow turns a slender body broadside on; the exact moment checks forces in 3-D.
parameters:
  incidence: 5 # degrees
  slenderness: 6 # length over diameter; the length is 1 m
  refine: 1
  volume: pi / (6 * slenderness^2)
  # Lamb's added-mass coefficients along and across the axis.
  ecc: sqrt(1 - 1 / slenderness^2)
  shape: 2 * (1 - ecc^2) / ecc^3 * (ln((1 + ecc) / (1 - ecc)) / 2 - ecc)
  k_along: shape / (2 - shape)
  k_across: (2 - shape) / (2 + shape)
mesh:
  refine: refine
  hull:
    length: 1
    radius: sqrt(x * (1 - x)) / slenderness
    cells: [80, 12, 28]
    endCells: 20
    first: 0.002
    ends: 0.001
    farField: 2
fluid: { model: liquid, density: 1 }
physics: { flow: inviscid, energy: false }
boundaries:
  hull: { type: wall }
  waterplane: { type: symmetry }
  default: { type: far-field, speed: 1, angleOfAttack: incidence deg }
outputs:
  # Half the body is meshed, so these are on half its volume.
  moment: { moment: hull, about: [0.5, 0, 0], axis: [0, 0, -1], referenceArea: volume / 2, referenceLength: 1 }
  side_force: { force: hull, direction: [0, 1, 0], referenceArea: volume / 2 }
  moment_exact: { formula: (k_across - k_along) * sin(2 * incidence deg) }
