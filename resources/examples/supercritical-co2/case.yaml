format: 1
title: Supercritical CO2 in a heated pipe
description: Laminar carbon dioxide is heated through its pseudo-critical point, where cp peaks and the density falls threefold.
parameters:
  p0: 9 MPa # from 8 to 10 MPa
  T_in: 295
  flow: 0.025 g/s
  q: 5 kW/m^2
  R: 0.5 mm
  heated: 0.3 # lengths
  plain: 0.03
  refine: 1
mesh:
  refine: refine
  axisymmetric: true
  blocks:
    entry:
      corners: [[-plain, 0], [0, 0], [0, R], [-plain, R]]
      cells: [16, 24]
      grading: [1, 0.25]
      sides: { imin: inlet, jmin: axis, jmax: insulated }
    heater:
      corners: [[0, 0], [heated, 0], [heated, R], [0, R]]
      cells: [128, 24]
      grading: [1, 0.25]
      sides: { jmin: axis, jmax: heater }
    exit:
      corners: [[heated, 0], [heated + plain, 0], [heated + plain, R], [heated, R]]
      cells: [16, 24]
      grading: [1, 0.25]
      sides: { imax: outlet, jmin: axis, jmax: insulated }
fluid: co2
physics: { flow: laminar, referencePressure: p0, referenceTemperature: T_in }
boundaries:
  inlet: { type: mass-flow-inlet, massFlow: flow, temperature: T_in }
  outlet: { type: pressure-outlet, pressure: 0 }
  axis: { type: axis }
  heater: { type: wall, heatFlux: q }
  insulated: { type: wall }
outputs:
  heat: { heatRate: heater }
  t_out: { field: temperature, boundary: outlet, reduce: mass-mean }
  t_wall_max: { field: temperature, boundary: heater, reduce: max }
  density_out: { field: density, boundary: outlet, reduce: mass-mean }
  pressure_drop: { field: pressure, boundary: inlet, reduce: mean }
