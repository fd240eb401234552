format: 1
title: Hydrogen flame
description: A jet of hydrogen and nitrogen burns in coflowing air, as a steady laminar diffusion flame near Mach 0.001.
parameters:
  U: 0.5 # the mean speed of the fuel, and that of the air
  R: 1 mm # the radius of the fuel tube
  lip: 0.5 mm
  width: 10 mm
  height: 25 mm
  refine: 1
mesh:
  refine: refine
  axisymmetric: true
  blocks:
    jet:
      corners: [[0, 0], [height, 0], [height, R], [0, R]]
      cells: [48, 8]
      grading: [20, 1]
      sides: { imin: fuel, imax: outlet, jmin: axis }
    wake:
      corners: [[0, R], [height, R], [height, R + lip], [0, R + lip]]
      cells: [48, 4]
      grading: [20, 1]
      sides: { imin: lip, imax: outlet }
    coflow:
      corners: [[0, R + lip], [height, R + lip], [height, width], [0, width]]
      cells: [48, 24]
      grading: [20, 8]
      sides: { imin: air, imax: outlet, jmax: side }
fluid: { model: mixture, mechanism: hydrogen-oxygen, species: [H2, H, O, O2, OH, H2O, HO2, H2O2, N2] }
physics: { flow: laminar, referencePressure: 1 atm, referenceTemperature: 300 }
boundaries:
  fuel:
    {
      type: velocity-inlet,
      velocity: [2 * U * (1 - (y / R)^2), 0],
      temperature: 300,
      moleFractions: { H2: 0.5, N2: 0.5 },
    }
  air: { type: velocity-inlet, velocity: [U, 0], temperature: 300, moleFractions: { O2: 0.21, N2: 0.79 } }
  outlet: { type: pressure-outlet, pressure: 0, temperature: 300, moleFractions: { O2: 0.21, N2: 0.79 } }
  lip: { type: wall }
  side: { type: symmetry }
  axis: { type: axis }
# Cold mixing is a steady solution too. Starting from hot products lights the flame.
initial: { velocity: [U, 0], temperature: 2000, moleFractions: { H2O: 0.25, N2: 0.75 } }
outputs:
  t_max: { field: temperature, reduce: max }
  flame_length: { field: temperature, boundary: axis, reduce: position-of-max, along: x }
  mach_max: { field: mach, reduce: max }
