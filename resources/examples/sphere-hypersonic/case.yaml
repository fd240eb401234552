format: 1
title: Sphere in hypersonic flow
description: The bow shock of a sphere at Mach 8, solved as axisymmetric flow.
parameters:
  mach: 8
  n: 48 # cells round the body, and out from it
  p_inf: 1000 # Pa
  # The mesh leaves room for the shock, whose stand-off follows from Billig's correlation.
  standoff: 0.143 * exp(3.24 / mach^2)
  front: 1 + 2.2 * standoff
  side: 1.5 + 4.5 * standoff
mesh:
  axisymmetric: true
  blocks:
    layer:
      corners: [[-1, 0], [0, 1], [0, side], [-front, 0]]
      cells: [n, n]
      edges:
        jmin: { centre: [0, 0] }
        jmax: { x: -front * (1 - s^2), y: side * s } # a parabola, like the shock
      sides: { imin: axis, imax: outlet, jmin: sphere, jmax: inlet }
fluid: { model: ideal-gas, gamma: 1.4, gasConstant: 287 }
physics: { flow: inviscid, referencePressure: p_inf }
boundaries:
  inlet: { type: supersonic-inlet, mach: mach, pressure: 0, temperature: 250 }
  outlet: { type: supersonic-outlet }
  sphere: { type: wall }
  axis: { type: axis }
outputs:
  stagnation_pressure_ratio: { field: absolutePressure / p_inf, boundary: sphere, reduce: max }
