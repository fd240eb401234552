format: 1
title: Channel with a bump
description: Inviscid flow over a 4.2 % circular arc, from Mach 1e-8 to a transonic shock, on the same settings.
parameters:
  mach: 0.85
  n: 60 # cells along the channel; half as many go across
  H: 2.073 # height, in chords
  ends: round(n / 4) # cells before the bump, and after it
  chord: n - 2 * ends # cells on the bump
  across: round(n / 2)
mesh:
  blocks:
    upstream:
      corners: [[-2, 0], [0, 0], [0, H], [-2, H]]
      cells: [ends, across]
      grading: [1 / 10, 8] # last cell over first
      sides: { imin: inlet, jmin: floor, jmax: top }
    middle:
      corners: [[0, 0], [1, 0], [1, H], [0, H]]
      cells: [chord, across]
      grading: [1, 8]
      edges: { jmin: { arc: [0.5, 0.042] } }
      sides: { jmin: bump, jmax: top }
    downstream:
      corners: [[1, 0], [3, 0], [3, H], [1, H]]
      cells: [ends, across]
      grading: [10, 8]
      sides: { imax: outlet, jmin: floor, jmax: top }
fluid: { model: ideal-gas, gamma: 1.4, gasConstant: 287 }
physics: { flow: inviscid }
boundaries:
  inlet: { type: far-field, mach: mach, temperature: 300 }
  outlet: { type: far-field, mach: mach, temperature: 300 }
  default: { type: wall }
outputs:
  cp_min: { field: cp, boundary: bump, reduce: min }
