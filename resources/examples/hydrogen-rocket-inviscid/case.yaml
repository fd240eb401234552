format: 1
title: Hydrogen rocket, inviscid
description: The rocket's nozzle fed from a uniform chamber, to compare with one-dimensional equilibrium expansion.
parameters:
  p_chamber: 10 bar
  T_chamber: 10000
  refine: 1
  chamber: 0.1 # radii
  throat: 0.0028
  exit: 0.014
  convergent: 0.15 # lengths
  divergent: sqrt(exit^2 - throat^2) / tan(10 deg)
mesh:
  refine: refine
  axisymmetric: true
  blocks:
    convergent:
      corners: [[-convergent, 0], [0, 0], [0, throat], [-convergent, chamber]]
      cells: [48, 20]
      grading: [{ last: 0.001 }, 1]
      edges:
        jmax: { y: throat + (chamber - throat) * sin(pi / 2 * x / convergent)^2 }
      sides: { imin: inlet, jmin: axis, jmax: nozzle }
    divergent:
      corners: [[0, 0], [divergent, 0], [divergent, exit], [0, throat]]
      cells: [40, 20]
      grading: [{ first: 0.001 }, 1]
      edges:
        jmax: { y: sqrt(throat^2 + (x * tan(10 deg))^2) }
      sides: { imax: exit, jmin: axis, jmax: nozzle }
fluid: hydrogen-equilibrium
physics: { flow: inviscid, referencePressure: p_chamber, referenceTemperature: T_chamber }
boundaries:
  inlet: { type: total-inlet, absoluteTotalPressure: p_chamber, totalTemperature: T_chamber }
  exit: { type: pressure-outlet, absolutePressure: 500 }
  axis: { type: axis }
  nozzle: { type: wall }
outputs:
  mass_flow: { massFlow: exit }
  thrust: { field: density * velocity.x^2 + absolutePressure, boundary: exit, reduce: integral } # in vacuum
  specific_impulse: { formula: thrust / (9.80665 * mass_flow) }
  mach_min: { field: mach, reduce: min }
  mach_max: { field: mach, reduce: max }
  t_max: { field: temperature, reduce: max }
