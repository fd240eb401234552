format: 1
title: Travelling vortex
description: An isentropic vortex crosses a periodic box and should return unchanged, at any Mach number.
parameters:
  mach: 0.3
  n: 64 # cells each way
  steps: 2 * n # in one crossing
  core: 0.08
  p_inf: 1e5
  T_inf: 300
  U: mach * sqrt(1.4 * 287.05 * T_inf)
  swirl: 0.2 * U
  cooling: 0.2 * (0.2 * mach)^2 # the relative drop in temperature at the centre
mesh:
  box: { size: [1, 1], origin: [-0.5, -0.5], cells: [n, n] }
fluid: { model: ideal-gas, gamma: 1.4, gasConstant: 287.05 }
physics: { flow: inviscid, referencePressure: p_inf, referenceTemperature: T_inf }
boundaries:
  xmin: { type: periodic, partner: xmax }
  ymin: { type: periodic, partner: ymax }
initial:
  velocity:
    - U - swirl * y / core * exp(-(x^2 + y^2) / (2 * core^2))
    - swirl * x / core * exp(-(x^2 + y^2) / (2 * core^2))
  temperature: T_inf * (1 - cooling * exp(-(x^2 + y^2) / core^2))
  pressure: p_inf * ((1 - cooling * exp(-(x^2 + y^2) / core^2))^3.5 - 1)
time: { end: 1 / U, step: 1 / (U * steps), saveEvery: 1 / (8 * U) }
outputs:
  # Against the exact vortex, whose centre has moved by U t.
  mean_square_error:
    field: >-
      ((velocity.x - U) / swirl + y / core * exp(-((mod(x - U * t + 0.5, 1) - 0.5)^2 + y^2) / (2 * core^2)))^2
      + (velocity.y / swirl - (mod(x - U * t + 0.5, 1) - 0.5) / core
      * exp(-((mod(x - U * t + 0.5, 1) - 0.5)^2 + y^2) / (2 * core^2)))^2
    reduce: mean
  error: { formula: sqrt(mean_square_error) }
