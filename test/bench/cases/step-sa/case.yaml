format: 1
title: The step that OpenFOAM is timed on
description: Unlike the example, it has a uniform inlet. Mesh and conditions are those of the peer's step-sa case.
mesh:
  blocks:
    upstream:
      corners: [[-10, 1], [0, 1], [0, 6], [-10, 6]]
      cells: [48, 40]
      grading: [0.1, 70]
      sides: { imin: inlet, jmin: wall, jmax: top }
    above:
      corners: [[0, 1], [20, 1], [20, 6], [0, 6]]
      cells: [64, 40]
      grading: [20, 70]
      sides: { imax: outlet, jmax: top }
    shear:
      corners: [[0, 0.5], [20, 0.5], [20, 1], [0, 1]]
      cells: [64, 20]
      grading: [20, 1 / 8]
      sides: { imin: wall, imax: outlet }
    below:
      corners: [[0, 0], [20, 0], [20, 0.5], [0, 0.5]]
      cells: [64, 20]
      grading: [20, 8]
      sides: { imin: wall, imax: outlet, jmin: floor }
fluid: { model: liquid, density: 1, viscosity: 1 / 5100 }
physics: { flow: spalart-allmaras, energy: false }
boundaries:
  inlet: { type: velocity-inlet, velocity: [1, 0], turbulence: 3 }
  outlet: { type: pressure-outlet }
  top: { type: symmetry }
  default: { type: wall }
initial: { velocity: [0, 0], turbulence: 3 }
outputs:
  x_reattach: { field: wallShear.x, boundary: floor, reduce: last-zero }
