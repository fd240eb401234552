format: 1
title: Hydrogen rocket
description: Hydrogen seeps into a chamber, is heated until it dissociates, and leaves through a choked nozzle.
parameters:
  power: 1.25 MW
  feed: 2.4 g/s
  T_feed: 1500
  refine: 1
  chamber: 0.1 # radii
  throat: 0.0028
  exit: 0.014
  convergent: 0.15 # lengths
  divergent: sqrt(exit^2 - throat^2) / tan(10 deg)
  tube: 1
mesh:
  refine: refine
  axisymmetric: true
  blocks:
    chamber:
      corners: [[-convergent - tube, 0], [-convergent, 0], [-convergent, chamber], [-convergent - tube, chamber]]
      cells: [40, 32]
      grading: [{ last: 0.007 }, 0.2]
      sides: { imin: head, jmin: axis, jmax: feed }
    convergent:
      corners: [[-convergent, 0], [0, 0], [0, throat], [-convergent, chamber]]
      cells: [48, 32]
      grading: [{ last: 0.001 }, 0.2]
      edges:
        jmax: { y: throat + (chamber - throat) * sin(pi / 2 * x / convergent)^2 }
      sides: { jmin: axis, jmax: nozzle }
    divergent:
      corners: [[0, 0], [divergent, 0], [divergent, exit], [0, throat]]
      cells: [40, 32]
      grading: [{ first: 0.001 }, 0.2]
      edges:
        jmax: { y: sqrt(throat^2 + (x * tan(10 deg))^2) }
      sides: { imax: exit, jmin: axis, jmax: nozzle }
fluid: hydrogen-equilibrium
physics: { flow: laminar, referencePressure: 10 bar, referenceTemperature: T_feed }
boundaries:
  feed: { type: mass-flow-inlet, massFlow: feed, temperature: T_feed }
  exit: { type: pressure-outlet, absolutePressure: 500 }
  axis: { type: axis }
  default: { type: wall }
sources:
  # The fragments start from the wall, so four times as much heat arrives there as on the axis.
  fission:
    heat: power / (pi * chamber^2 * tube) * (0.4 + 1.2 * (y / chamber)^2)
    region: { name: chamber }
outputs:
  mass_flow: { massFlow: exit }
  thrust: { field: density * velocity.x^2 + absolutePressure, boundary: exit, reduce: integral } # in vacuum
  specific_impulse: { formula: thrust / (9.80665 * mass_flow) }
  mach_min: { field: mach, reduce: min, where: mach > 0 } # not the walls
  mach_max: { field: mach, reduce: max }
  t_max: { field: temperature, reduce: max }
  chamber_pressure: { field: absolutePressure, boundary: head, reduce: mean }
  feed_speed: { field: velocity, boundary: feed, reduce: mean }
