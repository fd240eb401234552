format: 1
title: Reacting nozzle
description: Air at 9,000 K recombines as it expands, under four models of its chemistry.
parameters:
  model: finite-rate # or perfect, equilibrium, vibrational
  rates: 1 # scales the finite rates: 0 freezes the flow, 1e6 keeps it in equilibrium
  L: 1
  R: 0.04 # the radius at the inlet; it doubles along the nozzle
  n: 100
mesh:
  axisymmetric: true
  blocks:
    nozzle:
      corners: [[0, 0], [L, 0], [L, 2 * R], [0, R]]
      cells: [n, ceil(n / 10)]
      edges:
        jmax: { y: R * (1 + sin(pi / 2 * x / L)^2) }
      sides: { imin: inlet, imax: outlet, jmin: axis, jmax: wall }
fluid:
  select: model
  cases:
    perfect: { model: ideal-gas, gamma: 1.4, molarMass: 14.78 g/mol }
    equilibrium:
      model: equilibrium
      composition: { N2: 0.79, O2: 0.21 }
      species: [N2, O2, NO, N, O]
      pressure: [1 kPa, 5 bar]
      temperature: [3000, 11000]
    finite-rate: { model: mixture, mechanism: air-kang-dunn, reverseRates: equilibrium, rateMultiplier: rates }
    vibrational:
      { model: mixture, mechanism: air-kang-dunn, reverseRates: equilibrium, rateMultiplier: rates, vibration: true }
physics: { flow: inviscid, referencePressure: 2 bar, referenceTemperature: 9000 }
boundaries:
  inlet:
    type: supersonic-inlet
    velocity: [3000, 0]
    pressure: 0
    temperature: 9000
    massFractions:
      select: model
      cases:
        perfect:
        equilibrium:
        finite-rate: &hot-air { N2: 0.045559, O2: 0.000016, NO: 0.00106, N: 0.721037, O: 0.232328 } # in equilibrium
        vibrational: *hot-air
  outlet: { type: supersonic-outlet }
  axis: { type: axis }
  wall: { type: wall }
outputs:
  t_exit: { field: temperature, boundary: outlet, reduce: mass-mean }
  u_exit: { field: velocity.x, boundary: outlet, reduce: mass-mean }
  p_exit: { field: absolutePressure, boundary: outlet, reduce: mean }
  mach_exit: { field: mach, boundary: outlet, reduce: mass-mean }
