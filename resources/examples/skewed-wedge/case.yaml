format: 1
title: Skewed wedge
description: A ramp with a swept edge makes a shock that lies across all three directions of the mesh.
parameters:
  mach: 2.8
  angle: 10 # degrees, in the plane normal to the edge
  sweep: 30 # degrees
  refine: 1
  p_inf: 1e4
  width: 1.6
  height: 1.2
  length: 1.8
  setback: width * tan(sweep deg)
  slope: tan(angle deg) * cos(sweep deg)
mesh:
  refine: refine
  points:
    a: [0, 0, 0]
    b: [setback, width, 0]
    c: [0, 0, height]
    d: [setback, width, height]
  blocks:
    ahead:
      corners: [[-0.2, 0, 0], a, b, [-0.2, width, 0], [-0.2, 0, height], c, d, [-0.2, width, height]]
      cells: [12, 24, 32]
      grading: [1, 1, 3]
      sides: { imin: inlet, jmin: sides, jmax: sides, kmin: floor, kmax: top }
    ramp:
      corners:
        - a
        - [length, 0, slope * length]
        - [length, width, slope * (length - setback)]
        - b
        - c
        - [length, 0, height]
        - [length, width, height]
        - d
      cells: [40, 24, 32]
      grading: [1, 1, 3]
      sides: { imax: outlet, jmin: sides, jmax: sides, kmin: ramp, kmax: top }
fluid: { model: ideal-gas, gamma: 1.4 }
physics: { flow: inviscid, referencePressure: p_inf, referenceTemperature: 220 }
boundaries:
  inlet: { type: supersonic-inlet, mach: mach }
  outlet: { type: supersonic-outlet }
  default: { type: wall }
outputs:
  # The plateau: behind the edge, and outside the Mach cones from its two ends.
  pressure_ratio:
    field: absolutePressure / p_inf
    boundary: ramp
    where: abs(y - 0.95) < 0.15 and abs(x - y * setback / width - 0.6) < 0.15
    reduce: mean
