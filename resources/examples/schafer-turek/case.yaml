format: 1
title: Cylinder in a channel
description: Schäfer and Turek's steady benchmark 2D-1, at a Reynolds number of 20.
parameters:
  speed: 0.2 # the mean over the inlet
  n: 40 # cells on each quarter of the cylinder
  offset: 0.05 * sqrt(0.5)
mesh:
  points:
    centre: [0.2, 0.2]
    a: [0.2 - offset, 0.2 - offset]
    b: [0.2 + offset, 0.2 - offset]
    c: [0.2 + offset, 0.2 + offset]
    d: [0.2 - offset, 0.2 + offset]
    A: [0, 0]
    B: [0.4, 0]
    C: [0.4, 0.41]
    D: [0, 0.41]
  blocks:
    below:
      corners: [a, b, B, A]
      cells: [n, n]
      grading: [1, 10]
      edges: { jmin: { centre: centre } }
      sides: { jmin: cylinder, jmax: walls }
    behind:
      corners: [b, c, C, B]
      cells: [n, n]
      grading: [1, 10]
      edges: { jmin: { centre: centre } }
      sides: { jmin: cylinder }
    above:
      corners: [c, d, D, C]
      cells: [n, n]
      grading: [1, 10]
      edges: { jmin: { centre: centre } }
      sides: { jmin: cylinder, jmax: walls }
    ahead:
      corners: [d, a, A, D]
      cells: [n, n]
      grading: [1, 10]
      edges: { jmin: { centre: centre } }
      sides: { jmin: cylinder, jmax: inlet }
    wake:
      corners: [B, [2.2, 0], [2.2, 0.41], C]
      cells: [1.5 * n, n]
      grading: [6, 1]
      sides: { imax: outlet, jmin: walls, jmax: walls }
fluid: { model: liquid, density: 1, viscosity: 1e-3 }
physics: { flow: laminar, energy: false }
boundaries:
  inlet: { type: velocity-inlet, speed: 6 * speed * y * (0.41 - y) / 0.41^2 }
  outlet: { type: pressure-outlet }
  default: { type: wall }
outputs:
  drag: { force: cylinder, direction: [1, 0] }
  lift: { force: cylinder, direction: [0, 1] }
  cd: { formula: drag / (0.5 * speed^2 * 0.1) }
  cl: { formula: lift / (0.5 * speed^2 * 0.1) }
  p_front: { field: pressure, boundary: cylinder, point: [0.15, 0.2] }
  p_back: { field: pressure, boundary: cylinder, point: [0.25, 0.2] }
  pressure_difference: { formula: p_front - p_back }
